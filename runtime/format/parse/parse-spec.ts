import { countTooLarge, MAX_COUNT, problem, replace, type Problem } from "../format-error.js";
import { FORMAT_TYPES } from "../format-types.js";
import { createSpec, type Spec } from "../spec.js";
import type { Argument, Counts, ParsedSpec } from "../template.js";
import { Cursor, type Character } from "./cursor.js";
import { explainLeftover, explainNamedCounts } from "./slips.js";

/** What differs between a tag and a Rust format string. */
export interface Dialect {
  /** Takes a width or precision that names an argument, if one comes next. */
  countArgument(cursor: Cursor, isPrecision: boolean): Argument | undefined;
  /** Accept what rustc accepts and ignores: `-`, a lone `.`, and white space before the `}`. */
  readonly lenient: boolean;
  readonly hasHoles?: boolean;
}

type SpecSoFar = { -readonly [Key in keyof Spec]?: Spec[Key] };

class SpecParser {
  problem: Problem | undefined;

  constructor(
    private readonly cursor: Cursor,
    private readonly dialect: Dialect,
  ) {}

  spec(isElement: boolean): ParsedSpec {
    const { cursor } = this;
    const parts: SpecSoFar = {};
    const counts: Counts = {};
    const start = cursor.range(cursor.index);
    const ranges: ParsedSpec["ranges"] = { alternate: start, width: start, type: start };
    const located = (part: keyof ParsedSpec["ranges"], read: () => unknown): void => {
      const from = cursor.index;
      read();
      if (cursor.index > from || part in ranges) ranges[part] = cursor.range(from);
    };

    if (/^[<^>]$/.test(cursor.peek(1)) && /^[^]$/u.test(cursor.peek())) {
      located("fill", () => (parts.fill = cursor.next()));
    }
    parts.align = cursor.take("<", "^", ">");
    located("plus", () => (parts.plus = !!cursor.take("+")));
    if (this.dialect.lenient && !parts.plus) cursor.take("-");
    located("unsignedZero", () => (parts.unsignedZero = !this.comesNamedCount() && !!cursor.take("z")));
    located("alternate", () => (parts.alternate = !!cursor.take("#")));
    // In `{:0$}` the zero is an argument's number.
    located("zero", () => (parts.zero = cursor.peek(1) !== "$" && !!cursor.take("0")));
    located("width", () => this.count("width", parts, counts));
    located("grouping", () => (parts.grouping = cursor.take(",", "_")));
    located("precision", () => this.precision(parts, counts));
    located("type", () => {
      parts.type = cursor.take(...FORMAT_TYPES) ?? "";
      parts.debug = !isElement && /^[xX]?$/.test(parts.type) && !!cursor.take("?");
    });
    if (parts.debug && !parts.type) this.element(parts, counts, ranges);
    return { spec: createSpec(parts), counts: Object.keys(counts).length > 0 ? counts : undefined, ranges };
  }

  /** In Rust's `{:zoom$}`, the `z` begins a name. */
  private comesNamedCount(): boolean {
    const { cursor } = this;
    const from = cursor.index;
    const comes = cursor.peek() === "z" && this.dialect.countArgument(cursor, false) !== undefined;
    cursor.index = from;
    return comes;
  }

  private count(part: "width" | "precision", parts: SpecSoFar, counts: Counts): boolean {
    const { cursor } = this;
    const from = cursor.index;
    const argument = this.dialect.countArgument(cursor, part === "precision");
    if (argument !== undefined) counts[part] = argument;
    else {
      const digits = cursor.takeWhile(/\d/);
      if (digits !== "") parts[part] = Number(digits);
      if (Number(digits) > MAX_COUNT) this.problem ??= countTooLarge(digits, cursor.range(from));
    }
    return cursor.index > from;
  }

  private precision(parts: SpecSoFar, counts: Counts): void {
    const { cursor } = this;
    if (!cursor.take(".") || this.count("precision", parts, counts) || this.dialect.lenient) return;
    const message = "`.` needs a precision after it; write a number, as in `{:.2}`, or a hole";
    this.problem ??= problem("pointWithoutPrecision", cursor.range(cursor.index - 1), message);
  }

  private element(parts: SpecSoFar, counts: Counts, ranges: ParsedSpec["ranges"]): void {
    const { cursor } = this;
    const from = cursor.index;
    // `{:?}<b>` ends at its brace, and `?#` alone is a slip for `#?`.
    if (cursor.peek() === "}" || (cursor.peek() === "#" && cursor.peek(1) === "}")) return;
    const element = this.spec(true);
    if (cursor.index === from) return;
    parts.element = element.spec;
    if (element.counts !== undefined) counts.element = element.counts;
    const misplaced = ranges.plus ?? ranges.unsignedZero ?? ranges.zero ?? ranges.grouping ?? ranges.precision;
    if (misplaced === undefined || cursor.peek() !== "}") return;
    const message = "before an element spec, only fill, alignment, `#` and width apply; move this after the `?`";
    this.problem ??= problem("flagBeforeElementSpec", misplaced, message);
  }
}

/**
 * Parses from just after the `:` through the closing brace; `opening` is the index of the `{`.
 * After a mistake the cursor is left past the spec, so that the rest can still be checked.
 */
export function parseSpec(cursor: Cursor, opening: number, dialect: Dialect): ParsedSpec | Problem {
  const from = cursor.index;
  const parser = new SpecParser(cursor, dialect);
  const parsed = parser.spec(false);
  if (dialect.lenient) cursor.takeWhile(/\s/);
  if (cursor.take("}")) return parser.problem ?? parsed;

  const leftover = cursor.index;
  cursor.takeWhile(/^[^{}\n]+$|^\$\{/);
  if (cursor.peek() !== "}") {
    cursor.index = leftover;
    return unclosed(cursor, opening);
  }
  const explained =
    (dialect.hasHoles && explainNamedCounts(cursor, from)) ||
    (parser.problem ?? explainLeftover(cursor, from, leftover));
  cursor.next();
  return explained;
}

export function unclosed(cursor: Cursor, opening: number): Problem {
  const written = cursor.text(opening);
  const message = `\`${written}\` is not closed; write \`${written}}\`, or escape the brace if it is text`;
  const range = cursor.range(opening);
  return problem("unclosedSpec", range, message, replace({ start: range.end, end: range.end }, "}"));
}

/** The spec of `@debug.format`, which has neither braces nor holes. */
export function parseBareSpec(characters: readonly Character[]): ParsedSpec | Problem {
  const end = characters.at(-1)?.end ?? 0;
  const cursor = new Cursor([...characters, { text: "}", start: end, end, escaped: false }]);
  if (cursor.peek() !== "{" || /^[<^>]$/.test(cursor.peek(1))) {
    const parsed = parseSpec(cursor, 0, { countArgument: () => undefined, lenient: false });
    if (cursor.done) return parsed;
  }
  const message = 'a field\'s spec has no braces; write it as in "#06x"';
  return problem("unknownType", cursor.range(0, characters.length), message);
}
