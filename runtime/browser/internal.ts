// `derive-fmt/internal` under the condition `browser`.

export * from "../internal.js";
export { deriveDebug } from "../api/derive-for-browser.js";
export { debug, formatValue, pretty } from "./holes.js";
