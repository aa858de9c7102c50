// What `import` is given for a file that runs as CommonJS. If it were given the code, Node would run that with a
// lesser `require`, which has no `cache` and passes no hook. So a relay hands the file to the real one.

import { extname } from "node:path";

const MODULE_API = 'process.getBuiltinModule?.("module") ?? require("module")';

/** CommonJS. The code follows, never to be run, since Node reads the names of the exports from it. */
export function commonJsRelay(path: string, code: string): string {
  const handOver = `return void (${MODULE_API})._extensions[${JSON.stringify(extname(path))}](module, __filename);`;
  return handOver + (code.startsWith("#!") ? `//${code}` : code);
}

/** An ES module, for a file that was written as one: its default export is its own, and not `module.exports`. */
export function moduleRelay(path: string, names: readonly string[]): string {
  const exportOf = (name: string, index: number): string =>
    `const value${index} = all[${JSON.stringify(name)}]; export { value${index} as ${JSON.stringify(name)} };`;
  return [
    'import { createRequire } from "node:module";',
    `const all = createRequire(import.meta.url)(${JSON.stringify(path)});`,
    ...names.map(exportOf),
    ...(names.includes("default") ? [] : ["export default all;"]),
  ].join("\n");
}
