import { FormatError } from "../format/format-error.js";
import { checkArguments, missingNames } from "../format/parse/arguments.js";
import { readString } from "../format/parse/cursor.js";
import { parseFormatString, type FormatString } from "../format/parse/parse-format-string.js";
import { infoOf } from "../value/class-info.js";
import { quietly } from "../value/reflect.js";
import { hasOwn } from "./named-argument.js";
import { checked, render } from "./render.js";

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

function isPlainObject(value: unknown): boolean {
  return typeof value === "object" && value !== null && quietly(() => infoOf(value).chain.length) === 0;
}

/**
 * Formats with one of Rust's own format strings. Named arguments are own properties of the last argument.
 *
 * @example
 * format("{} costs {price:.2}", "tea", { price: 3.5 }); // → tea costs 3.50
 */
export function format(template: string, ...args: unknown[]): string {
  const formatString = templateOf(template);
  const { names, positions } = formatString;
  // A translation may need none of the names that it is given.
  const isLastUnused = args.length > (positions.at(-1)?.index ?? -1) + 1;
  if (names.length === 0 && isLastUnused && isPlainObject(args.at(-1))) args.pop();
  const problem = checkArguments(formatString, {
    count: args.length,
    endsInNames: () => hasOwn(args.at(-1), names[0]!.name),
    locate: () => ({ start: 0, end: template.length }),
  });
  if (problem !== undefined) throw new FormatError(problem);
  if (names.length > 0) {
    const holder = args.pop();
    for (const { name } of names) {
      if (!hasOwn(holder, name)) throw new FormatError(missingNames(names.filter((use) => !hasOwn(holder, use.name))));
      args.push(holder[name!]);
    }
  }
  return render(formatString, args);
}
