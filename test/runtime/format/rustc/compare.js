const { compile, createLoader } = require("../../../support/compile.js");

const PRELUDE = `import { Debug, Duration, derive, fmt, format, fromFn as by } from "derive-fmt";
@derive(Debug) class Pair { constructor(readonly left: unknown, readonly right: unknown) {} }
@derive(Debug, { style: "tuple" }) class Wrap { constructor(readonly value: unknown) {} }
@derive(Debug) class Unit {}
export const texts: string[][] = [];
`;

/** Runs each case as a tag and as a `format` call, and lists the compile errors and the texts that are not Rust's. */
function mismatches(cases, path) {
  const lines = cases.map(
    ([value, spec]) => `texts.push(((v) => [fmt\`\${v}{:${spec}}\`, format("{:${spec}}", v)])(${value}));`,
  );
  // One function each, or the checker's flow analysis grows with the square of their number.
  const source = PRELUDE + lines.map((line) => `[() => { ${line} }][0]();`).join("\n");
  const { output, errors } = compile({ "cases.ts": source }, { lib: ["es2022"] }, path);
  const { texts } = createLoader(output)("cases.js");
  const wrong = cases.flatMap(([value, spec, rust], index) =>
    texts[index].every((text) => text === rust) ? [] : { value, spec, rust, ours: texts[index] },
  );
  return [...errors, ...wrong];
}

module.exports = { mismatches };
