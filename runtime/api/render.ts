import { FormatError } from "../format/format-error.js";
import { count, createSpec, type Spec } from "../format/spec.js";
import type { Counts, Template } from "../format/template.js";
import type { Shape } from "../shared/shape.js";
import { displayText } from "../text/printer.js";
import { quickDebugText } from "../text/quick/quick-text.js";

/** Any value under any spec. */
export function formatValue(value: unknown, spec: Spec, shape?: Shape): string {
  return spec.debug ? quickDebugText(value, spec, shape) : displayText(value, spec);
}

/** The template, if it has no mistakes. */
export function checked<Parsed extends Template>(template: Parsed): Parsed {
  const [problem] = template.problems;
  if (problem !== undefined) throw new FormatError(problem);
  return template;
}

function withCounts(spec: Spec, { width, precision, element }: Counts, values: readonly unknown[]): Spec {
  return createSpec({
    ...spec,
    width: width ? count(values[width.index]) : spec.width,
    precision: precision ? count(values[precision.index]) : spec.precision,
    element: element ? withCounts(spec.element!, element, values) : spec.element,
  });
}

/** Runs a template that was not compiled. */
export function render({ texts, placeholders }: Template, values: readonly unknown[]): string {
  let text = texts[0]!;
  for (let index = 0; index < placeholders.length; index++) {
    const { argument, spec, counts } = placeholders[index]!;
    text += formatValue(values[argument.index], counts ? withCounts(spec, counts, values) : spec) + texts[index + 1]!;
  }
  return text;
}
