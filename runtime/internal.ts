// What compiled code calls. Published libraries depend on it, so it only ever grows.

export { lazyText } from "./api/adapters.js";
export { assertEqAs, assertNeAs } from "./extras/assert/assert.js";
export { dbgAt } from "./extras/dbg/dbg.js";
export { namedArgument } from "./api/format.js";
export { inspectAs } from "./extras/inspect/inspect.js";
export { toPlainAs } from "./extras/plain/to-plain.js";
export {
  debug,
  decimal,
  display,
  fixed,
  padNumber,
  padText,
  padZeros,
  percent,
  pretty,
  radix,
  significant,
} from "./api/holes.js";
export {
  trustedBoolean,
  trustedDecimal,
  trustedNumber,
  trustedPad,
  trustedQuote,
  trustedText,
} from "./api/trusted-holes.js";
export { deriveDebug, deriveToString } from "./api/install-record.js";
export { formatValue } from "./api/render.js";
export { DECLARED as declared } from "./shared/record.js";
export { enumNames, shapeTable } from "./shared/shape-table.js";
export { count, createSpec } from "./format/spec.js";
