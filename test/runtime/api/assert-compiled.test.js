const { compile, createLoader, PATHS } = require("../../support/compile.js");

const SOURCE = `import { assertCompiled } from "derive-fmt";
import * as api from "derive-fmt";
export function run() {
  const before = 1
  assertCompiled()
  return [before, api.assertCompiled(), typeof assertCompiled()];
}`;

test.each(PATHS)("assertCompiled, %s", (name, path) => {
  const { output, errors } = compile({ "a.ts": SOURCE }, {}, path);
  const { run } = createLoader(output)("a.js");
  expect(errors).toEqual([]);
  if (name === "uncompiled") return expect(run).toThrow(/did not compile this call.*npx derive-fmt init/);
  expect(run()).toEqual([1, undefined, "undefined"]);
  expect(output["a.js"]).not.toContain("assertCompiled");
});
