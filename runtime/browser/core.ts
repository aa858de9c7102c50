// `derive-fmt/internal/core` under the condition `browser`.

export * from "../core.js";
export { deriveDebug } from "../api/derive-for-browser.js";
export { debug, formatValue, pretty } from "./holes.js";
