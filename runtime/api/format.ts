import { readString } from "../parse/cursor.js";
import { checkArgumentCount, missingName, parseFormatString, type FormatString } from "../parse/format-string.js";
import { checked, render } from "../print/render.js";
import { FormatError } from "../spec/format-error.js";
import { isObject } from "../values/reflect.js";

const MAX_CACHED_TEMPLATES = 256;
const MAX_CACHED_LENGTH = 2048;
const parsed = /* @__PURE__ */ new Map<string, FormatString>();

function templateOf(source: string): FormatString {
  let template = parsed.get(source);
  if (template === undefined) {
    if (typeof source !== "string") throw new TypeError('format takes a string first, as in format("{:?}", x)');
    template = checked(parseFormatString(readString(source)));
    if (source.length <= MAX_CACHED_LENGTH) {
      if (parsed.size === MAX_CACHED_TEMPLATES) parsed.delete(parsed.keys().next().value!);
      parsed.set(source, template);
    }
  }
  return template;
}

/** An own property of `format`'s last argument. `start` is where the template first uses the name. */
export function namedArgument(holder: unknown, name: string, start: number): unknown {
  if (isObject(holder) && Object.hasOwn(holder, name)) return (holder as Record<string, unknown>)[name];
  throw new FormatError(missingName(name, { start, end: start + name.length }));
}

/** Formats with one of Rust's own format strings. Named arguments are own properties of the last argument. */
export function format(template: string, ...args: unknown[]): string {
  const formatString = templateOf(template);
  const problem = checkArgumentCount(formatString, args.length, () => ({ start: 0, end: template.length }));
  if (problem !== undefined) throw new FormatError(problem);
  if (formatString.names.length > 0) {
    const holder = args.pop();
    for (const { name, start } of formatString.names) args.push(namedArgument(holder, name!, start));
  }
  return render(formatString, args);
}
