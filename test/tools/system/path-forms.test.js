const { posix, win32 } = require("node:path");
const { normalize, systemPath } = require("../../../build/cjs/tools/system/path-forms.js");

test.each([
  [win32, "C:\\x\\a.ts", "C:/x/a.ts"],
  [win32, "\\\\server\\share\\x\\a.ts", "//server/share/x/a.ts"],
  [posix, "/x/back\\slash.ts", "/x/back\\slash.ts"],
])("%#: a path goes to the compiler's form, and comes back as the tool gave it", (system, tools, compilers) => {
  expect([normalize(tools, system), normalize(compilers, system)]).toEqual([compilers, compilers]);
  expect(systemPath(compilers, system)).toBe(tools);
});
