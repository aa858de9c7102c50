// All that compiled code calls. Published libraries depend on it, so it only ever grows.

export * from "./core.js";
export { assertEqAs, assertNeAs } from "./extras/assert/assert.js";
export { columnsAs } from "./extras/columns/columns.js";
export { dbgAt } from "./extras/dbg/dbg.js";
export { inspectAs } from "./extras/inspect/inspect.js";
export { toPlainAs } from "./extras/plain/to-plain.js";
