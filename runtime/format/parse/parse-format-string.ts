import { problem, replace, type Problem, type Range } from "../format-error.js";
import { DISPLAY } from "../spec.js";
import { countArguments, type Argument, type Placeholder, type Template } from "../template.js";
import { unicodePattern } from "../unicode-pattern.js";
import { Cursor, readString, type Character } from "./cursor.js";
import { parseBareSpec, parseSpec, unclosed, type Dialect } from "./parse-spec.js";

const NAME_START = /* @__PURE__ */ unicodePattern("[\\p{ID_Start}_]");
const NAME_PART = /* @__PURE__ */ unicodePattern("\\p{ID_Continue}");
const ACCESS_OR_CALL = /* @__PURE__ */ unicodePattern("^(\\??\\.[\\p{ID_Start}_$#]|\\[|\\()");
export interface FormatString extends Template {
  readonly characters: readonly Character[];
  /** The first use of each positional argument, in order of index. */
  readonly positions: Argument[];
  /** The first use of each name. */
  readonly names: Argument[];
  /** Those of the problems that are an expression in braces, as in `{user.name}`. */
  readonly expressions: readonly Problem[];
}

/** Takes `0` or `name`. */
function takeArgument(cursor: Cursor): Argument | undefined {
  const from = cursor.index;
  const digits = cursor.takeWhile(/\d/);
  if (digits !== "") return { index: Number(digits), ...cursor.range(from) };
  if (!NAME_START().test(cursor.peek())) return undefined;
  return { name: cursor.takeWhile(NAME_PART()), index: -1, ...cursor.range(from) };
}

/** A width or precision in braces of its own, as Python writes it. */
interface NestedCount {
  readonly range: Range;
  readonly argument: Argument;
  readonly isImplicit: boolean;
}

/** Parses one of Rust's own format strings. */
export function parseFormatString(characters: readonly Character[]): FormatString {
  const cursor = new Cursor(characters);
  const texts: string[] = [];
  const placeholders: Placeholder[] = [];
  const problems: Problem[] = [];
  const nested: NestedCount[] = [];
  const expressions: Problem[] = [];
  const implicit: Placeholder[] = [];
  let nextIndex = 0;

  const dialect: Dialect = {
    lenient: true,
    countArgument(_, isPrecision) {
      const from = cursor.index;
      if (isPrecision && cursor.take("*")) return { index: nextIndex++, ...cursor.range(from) };
      const isNested = cursor.take("{") !== undefined;
      const written = takeArgument(cursor);
      if (isNested && cursor.take("}")) {
        const argument = written ?? { index: -1, ...cursor.range(from) };
        nested.push({ range: cursor.range(from), argument, isImplicit: written === undefined });
        return argument;
      }
      if (!isNested && written !== undefined && cursor.take("$")) return written;
      cursor.index = from;
      return undefined;
    },
  };

  function placeholder(opening: number): Placeholder | Problem {
    const explicit = takeArgument(cursor);
    const afterArgument = cursor.index;
    const nestedBefore = nested.length;
    cursor.takeWhile(/\s/);
    let parsed;
    if (cursor.take(":")) parsed = parseSpec(cursor, opening, dialect);
    else if (cursor.take("}")) parsed = { spec: DISPLAY, counts: undefined, ranges: undefined };
    else parsed = malformedArgument(cursor, opening, afterArgument, expressions);
    if ("message" in parsed) {
      nested.length = nestedBefore;
      return parsed;
    }
    const range = cursor.range(opening);
    // Numbered last, because `{:.*}` takes its precision before its value.
    const result = { argument: explicit ?? { index: nextIndex++, ...range }, ...parsed, range };
    if (explicit === undefined && nested.slice(0, nestedBefore).some(({ isImplicit }) => isImplicit))
      implicit.push(result);
    for (const { argument, isImplicit } of nested.slice(nestedBefore)) if (isImplicit) argument.index = nextIndex++;
    return result;
  }

  let text = "";
  while (!cursor.done) {
    const from = cursor.index;
    const character = cursor.next();
    if ((character !== "{" && character !== "}") || cursor.take(character)) text += character;
    else if (character === "}") {
      const range = cursor.range(from);
      problems.push(
        problem("strayClosingBrace", range, "this `}` closes nothing; write `}}` to print it", replace(range, "}}")),
      );
    } else {
      const parsed = placeholder(from);
      if ("message" in parsed) problems.push(parsed);
      else placeholders.push(parsed);
      texts.push(text);
      text = "";
    }
  }
  texts.push(text);
  if (nested.length > 0) problems.push(nestedCounts(characters, placeholders, nested, implicit));
  problems.sort((a, b) => a.start - b.start);
  return { characters, texts, placeholders, problems, expressions, ...numberArguments(placeholders) };
}

/** A count that gets a number no longer takes its turn, so the placeholders after it need their numbers too. */
function nestedCounts(
  characters: readonly Character[],
  placeholders: readonly Placeholder[],
  nested: readonly NestedCount[],
  later: readonly Placeholder[],
): Problem {
  const edits = [
    ...nested.map(({ range, argument }) => replace(range, `${argument.name ?? argument.index}$`)),
    ...later.map(({ range: { start }, argument }) =>
      replace({ start: start + 1, end: start + 1 }, `${argument.index}`),
    ),
  ];
  const { range } = placeholders.find(({ range }) => range.end > nested[0]!.range.start)!;
  const mended = characters.flatMap(({ start, end, text }) => {
    const edit = edits.find((candidate) => candidate.start <= start && end <= candidate.end);
    return start < range.start || end > range.end ? [] : edit ? (edit.start === start ? edit.text : []) : text;
  });
  const message = `a width or precision from an argument has no braces of its own; write \`${mended.join("")}\``;
  return problem("nestedBraces", nested[0]!.range, message, ...edits.sort((a, b) => a.start - b.start));
}

function malformedArgument(cursor: Cursor, opening: number, leftover: number, expressions: Problem[]): Problem {
  cursor.takeWhile(/[^{}]/);
  if (!cursor.take("}")) {
    cursor.index = leftover;
    return unclosed(cursor, opening);
  }
  const range = cursor.range(opening);
  const written = cursor.text(opening);
  const name = cursor.text(opening + 1, leftover);
  const rest = cursor.text(leftover, cursor.index - 1);

  if (!("message" in parseBareSpec(readString(rest)))) {
    const message = `a spec comes after a colon; write \`{${name}:${rest}}\``;
    return problem("malformedPlaceholder", range, message, replace(cursor.range(leftover, leftover), ":"));
  }
  if (/^\D/.test(name) && /^\s*=\s*(:|$)/.test(rest)) {
    const labelled = `${name}={${name}${/:.*/.exec(rest)?.[0] ?? ":?"}}`;
    const message = `a placeholder does not print its own name; call \`dbg(${name})\`, or write \`${labelled}\``;
    return problem(
      "malformedPlaceholder",
      range,
      message,
      /["'`\\]/.test(labelled) ? undefined : replace(range, labelled),
    );
  }
  if (/^\D/.test(name) && ACCESS_OR_CALL().test(rest)) {
    const hole = `\${${name}${rest.replace(/(:.*)?$/, (spec) => (spec ? `}{${spec}` : ""))}}`;
    const message = `a placeholder takes a name, not an expression; write a tag: fmt\`${hole}\``;
    expressions.push(problem("malformedPlaceholder", range, message));
    return expressions.at(-1)!;
  }
  const message = `\`${written}\` is not a placeholder; write \`{}\`, \`{0}\`, \`{name}\` or \`{:spec}\`, or double the braces to print them`;
  return problem("malformedPlaceholder", range, message);
}

function numberArguments(placeholders: readonly Placeholder[]): Pick<FormatString, "positions" | "names"> {
  const uses = placeholders.flatMap(({ argument, counts }) => [argument, ...countArguments(counts)]);
  const positions = new Map<number, Argument>();
  const names = new Map<string, Argument>();
  for (const use of uses) if (use.name === undefined && !positions.has(use.index)) positions.set(use.index, use);
  for (const use of uses) {
    if (use.name === undefined) continue;
    use.index = names.get(use.name)?.index ?? positions.size + names.size;
    if (!names.has(use.name)) names.set(use.name, use);
  }
  return { positions: [...positions.values()].sort((a, b) => a.index - b.index), names: [...names.values()] };
}
