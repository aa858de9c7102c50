const { assertEq, fmt, inspect, toPlain } = require("derive-fmt");
const { PATHS } = require("../../support/compile.js");
const { holds } = require("../../support/seed.js");
const { loadClasses, recipe, SECRET } = require("../../support/values.js");

function failureText(value) {
  try {
    assertEq(value, Symbol());
  } catch (error) {
    expect(error.name).toBe("AssertionError");
    return error.message;
  }
}

test.each(PATHS)("Debug of any value is well-formed, has no control character, and keeps its secret, %s", (_, path) => {
  const classes = loadClasses(path);
  holds(2500, recipe, (make) => {
    const value = make(classes);
    const oneLine = [fmt`${value}{:?}`, fmt`${value}{:>9.2x?}`];
    const manyLines = [fmt`${value}{:#?}`, inspect(value, { width: 30 }), failureText(value)];
    for (const text of [...oneLine, ...manyLines.map((lines) => lines.replaceAll("\n", ""))]) {
      expect(text).not.toMatch(/[\p{Cc}\p{Cs}\u2028\u2029]/u);
      expect(text).not.toContain(SECRET);
    }
    const plain = toPlain(value);
    expect(JSON.stringify(plain)).not.toContain(SECRET);
    expect(JSON.parse(JSON.stringify(plain))).toEqual(plain);
    expect(fmt`${value} ${value}{:#} ${value}{:x}`).not.toContain(SECRET);
  });
});
