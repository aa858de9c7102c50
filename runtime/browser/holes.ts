// Debug without the quick path, which gives the same text sooner and is a sixth of a page's download.

import { DEBUG, PRETTY, type Spec } from "../format/spec.js";
import type { Shape } from "../shared/shape.js";
import { debugText, displayText } from "../text/printer.js";

export function debug(value: unknown, shape?: Shape): string {
  return debugText(value, DEBUG, shape);
}

export function pretty(value: unknown, shape?: Shape): string {
  return debugText(value, PRETTY, shape);
}

export function formatValue(value: unknown, spec: Spec, shape?: Shape): string {
  return spec.debug ? debugText(value, spec, shape) : displayText(value, spec);
}
