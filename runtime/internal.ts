// What compiled code calls. Published libraries depend on it, so it only ever grows.

export { lazyText } from "./adapters.js";
export { assertEqAs, assertNeAs } from "./assert.js";
export { dbgAt } from "./dbg.js";
export { enumNames } from "./debug/shape.js";
export { deriveDebug, deriveToString } from "./derive/install.js";
export { namedArgument } from "./format.js";
export { debug, decimal, display, fixed, padNumber, padText, padZeros, pretty, radix } from "./holes.js";
export { inspectAs } from "./inspect.js";
export { formatValue } from "./render.js";
export { count, createSpec } from "./spec.js";
