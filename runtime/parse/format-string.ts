import { problem, replace, type Problem, type Range } from "../spec/format-error.js";
import { DISPLAY } from "../spec/spec.js";
import { Cursor, type Character } from "./cursor.js";
import { countArguments, type Argument, type Placeholder, type Template } from "./model.js";
import { parseSpec, unclosed, type Dialect } from "./spec.js";

export interface FormatString extends Template {
  /** The first use of each positional argument, in order of index. */
  readonly positions: Argument[];
  /** The first use of each name. */
  readonly names: Argument[];
}

/** Takes `0` or `name`. */
function takeArgument(cursor: Cursor): Argument | undefined {
  const from = cursor.index;
  const digits = cursor.takeWhile(/\d/);
  if (digits !== "") return { index: Number(digits), ...cursor.range(from) };
  if (!/[\p{ID_Start}_]/u.test(cursor.peek())) return undefined;
  return { name: cursor.takeWhile(/\p{ID_Continue}/u), index: -1, ...cursor.range(from) };
}

/** Parses one of Rust's own format strings. */
export function parseFormatString(characters: readonly Character[]): FormatString {
  const cursor = new Cursor(characters);
  const texts: string[] = [];
  const placeholders: Placeholder[] = [];
  const problems: Problem[] = [];
  let nextIndex = 0;

  const dialect: Dialect = {
    lenient: true,
    countArgument(_, isPrecision) {
      const from = cursor.index;
      if (isPrecision && cursor.take("*")) return { index: nextIndex++, ...cursor.range(from) };
      const argument = takeArgument(cursor);
      if (argument !== undefined && cursor.take("$")) return argument;
      cursor.index = from;
      return undefined;
    },
  };

  function placeholder(opening: number): Placeholder | Problem {
    const explicit = takeArgument(cursor);
    const afterArgument = cursor.index;
    cursor.takeWhile(/\s/);
    let parsed;
    if (cursor.take(":")) parsed = parseSpec(cursor, opening, dialect);
    else if (cursor.take("}")) parsed = { spec: DISPLAY, counts: undefined, ranges: undefined };
    else parsed = malformedArgument(cursor, opening, afterArgument);
    if ("message" in parsed) return parsed;
    const range = cursor.range(opening);
    // Numbered last, because `{:.*}` takes its precision before its value.
    return { argument: explicit ?? { index: nextIndex++, ...range }, ...parsed, range };
  }

  let text = "";
  while (!cursor.done) {
    const from = cursor.index;
    const character = cursor.next();
    if ((character !== "{" && character !== "}") || cursor.take(character)) text += character;
    else if (character === "}") {
      const range = cursor.range(from);
      problems.push(problem(77012, range, "this `}` closes nothing; write `}}` to print it", replace(range, "}}")));
    } else {
      const parsed = placeholder(from);
      if ("message" in parsed) problems.push(parsed);
      else placeholders.push(parsed);
      texts.push(text);
      text = "";
    }
  }
  texts.push(text);
  return { texts, placeholders, problems, ...numberArguments(placeholders) };
}

function malformedArgument(cursor: Cursor, opening: number, leftover: number): Problem {
  cursor.takeWhile(/[^{}]/);
  if (!cursor.take("}")) {
    cursor.index = leftover;
    return unclosed(cursor, opening);
  }
  const message = `\`${cursor.text(opening)}\` is not a placeholder; write \`{}\`, \`{0}\`, \`{name}\` or \`{:spec}\`, or double the braces to print them`;
  return problem(77013, cursor.range(opening), message);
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

export function missingName(name: string, range: Range): Problem {
  const message = `no argument is named \`${name}\`; pass it in the last argument, as in \`{ ${name}: value }\``;
  return problem(77016, range, message);
}

/** Matches a template with the number of arguments that follow it. `locate` says where an unused one is. */
export function checkArgumentCount(
  { positions, names }: FormatString,
  total: number,
  locate: (index: number) => Range,
): Problem | undefined {
  const [firstName] = names;
  const needed = (positions.at(-1)?.index ?? -1) + 1;
  if (firstName !== undefined && total === needed) return missingName(firstName.name!, firstName);
  const given = firstName === undefined ? total : Math.max(0, total - 1);
  const missing = positions.find(({ index }) => index >= given);
  if (missing !== undefined) {
    const message = `argument ${missing.index} is missing (counting from 0); pass it, or remove its placeholder`;
    return problem(77014, missing, message);
  }
  if (positions.length === given) return undefined;
  let unused = 0;
  while (positions[unused]?.index === unused) unused++;
  const message = `argument ${unused} is never used (counting from 0); add a placeholder for it, or remove it`;
  return problem(77015, locate(unused), message);
}
