// What compiled code calls. Published libraries depend on it, so it only ever grows.

export { lazyText } from "./api/adapters.js";
export { assertEqAs, assertNeAs } from "./api/assert.js";
export { dbgAt } from "./api/dbg.js";
export { enumNames } from "./shared/shape.js";
export { deriveDebug, deriveToString } from "./derive/install.js";
export { namedArgument } from "./api/format.js";
export { debug, decimal, display, fixed, padNumber, padText, padZeros, pretty, radix } from "./compiled/holes.js";
export { inspectAs } from "./print/inspect.js";
export { formatValue } from "./print/render.js";
export { count, createSpec } from "./spec/spec.js";
