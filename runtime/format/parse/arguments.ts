// Matches a format string with the arguments that follow it.

import { problem, replace, type Problem, type Range } from "../format-error.js";
import type { Argument } from "../template.js";
import type { FormatString } from "./parse-format-string.js";
import { foreignPlaceholders } from "./printf.js";

/** What is known of one call. */
export interface Call {
  /** The arguments after the template. */
  readonly count: number;
  /** Whether the last of them has the template's first name. */
  readonly endsInNames: () => boolean;
  readonly locate: (index: number) => Range;
}

function listed(items: readonly unknown[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${String(items.at(-1))}` : items.join("");
}

function spanOf(ranges: readonly Range[]): Range {
  return { start: Math.min(...ranges.map(({ start }) => start)), end: Math.max(...ranges.map(({ end }) => end)) };
}

export function missingNames(uses: readonly Argument[], advice?: string): Problem {
  const names = uses.map(({ name }) => name!);
  const cause = `no argument is named ${listed(names.map((name) => `\`${name}\``)).replace(" and ", " or ")}`;
  const example = names.map((name) => `${name}: value`).join(", ");
  advice ??= `pass ${names.length > 1 ? "them" : "it"} in the last argument, as in \`{ ${example} }\``;
  return problem("missingName", spanOf(uses), `${cause}; ${advice}`);
}

function subject(indices: readonly number[]): string {
  return indices.length > 1 ? `arguments ${listed(indices)} are` : `argument ${listed(indices)} is`;
}

export function checkArguments(template: FormatString, { count, endsInNames, locate }: Call): Problem | undefined {
  const { positions, names } = template;
  const needed = (positions.at(-1)?.index ?? -1) + 1;
  const given = names.length === 0 ? count : count - 1;
  if (given === needed && positions.length === needed) return undefined;
  if (names.length > 0 && (count === 0 ? needed === 0 : count === needed && !endsInNames())) return missingNames(names);

  const missing = positions.filter(({ index }) => index >= given);
  if (missing.length > 0) {
    const [it, its] = missing.length > 1 ? ["them", "their placeholders"] : ["it", "its placeholder"];
    const advice =
      names.length > 0
        ? `the last argument holds the names, so pass ${it} before that one`
        : `pass ${it}, or remove ${its}`;
    return problem(
      "missingArgument",
      spanOf(missing),
      `${subject(missing.map(({ index }) => index))} missing (counting from 0); ${advice}`,
    );
  }

  const foreign = template.placeholders.length === 0 ? foreignPlaceholders(template.characters) : undefined;
  if (foreign !== undefined) return foreign;
  const used = new Set(positions.map(({ index }) => index));
  const unused = [...Array(given).keys()].filter((index) => !used.has(index));
  const advice =
    unused.length > 1 ? "add placeholders for them, or remove them" : "add a placeholder for it, or remove it";
  const end = template.characters.at(-1)?.end;
  const added = unused.map((index) => ` {${index}:?}`).join("");
  const fix = end === undefined ? undefined : replace({ start: end, end }, added);
  return problem(
    "unusedArgument",
    spanOf(unused.map(locate)),
    `${subject(unused)} never used (counting from 0); ${advice}`,
    fix,
  );
}
