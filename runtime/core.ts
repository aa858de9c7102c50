// What compiled templates and derived classes call. It loads no extra. Published libraries depend on it, so it only ever grows.

export { joinAs, lazyText } from "./api/adapters.js";
export { deriveDebug, deriveToString } from "./api/derive-in-full.js";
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
export { defineClass } from "./api/install-record.js";
export { namedArgument } from "./api/named-argument.js";
export { formatValue } from "./api/render.js";
export {
  trustedBoolean,
  trustedDecimal,
  trustedDisplay,
  trustedJoin,
  trustedNumber,
  trustedPad,
  trustedQuote,
  trustedText,
  trustedValue,
} from "./api/trusted-holes.js";
export { displayIn } from "./api/worded.js";
export { count, createSpec } from "./format/spec.js";
export { DECLARED as declared } from "./shared/record.js";
export { enumNames, shapeTable } from "./shared/shape-table.js";
export { isObject } from "./value/reflect.js";
