import { parseTag } from "../format/parse/parse-tag.js";
import type { Template } from "../format/template.js";
import type { Debug } from "../shared/traits.js";
import { lazyText } from "./adapters.js";
import type { Display } from "./display-trait.js";
import { checked, render } from "./render.js";

const parsed = /* @__PURE__ */ new WeakMap<TemplateStringsArray, Template>();

function templateOf(strings: TemplateStringsArray): Template {
  let template = parsed.get(strings);
  if (template === undefined) {
    if (!Array.isArray((strings as Partial<TemplateStringsArray> | undefined)?.raw)) {
      throw new TypeError('fmt and formatArgs are tags: write fmt`${x}{:?}`, or call format("{:?}", x)');
    }
    let next = 0;
    const segments = strings.raw.map((source) => {
      const start = next;
      next += source.length + "${}".length;
      return { source, start };
    });
    parsed.set(strings, (template = checked(parseTag(segments))));
  }
  return template;
}

/**
 * Formats a template. A spec follows its hole directly.
 *
 * @example
 * fmt`${"tea"}{:<6}|${3.14159}{:>8.2}`; // → tea   |    3.14
 * fmt`${new Map([["a", 1]])}{:?}`; // → Map {"a": 1}
 */
export function fmt(strings: TemplateStringsArray, ...values: unknown[]): string {
  return render(templateOf(strings), values);
}

/**
 * As `fmt`, but the holes are only formatted when the result is.
 *
 * @example
 * const price = formatArgs`${3.5}{:.2} EUR`;
 * fmt`total: ${price}`; // → total: 3.50 EUR
 */
export function formatArgs(
  strings: TemplateStringsArray,
  ...values: unknown[]
): Display & Debug & { toString(): string } {
  const template = templateOf(strings);
  return lazyText(() => render(template, values));
}
