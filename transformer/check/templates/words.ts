// Checks the text of one `@display`, as a literal `format` is checked.

import { problem, replace, type Problem } from "../../../runtime/format/format-error.js";
import type { Argument } from "../../../runtime/format/template.js";
import type { Words } from "../../marks/read/wordings.js";
import type { WordedText } from "../../plan.js";
import type { StaticType } from "../../semantics/static-type.js";
import { closest } from "../closest.js";
import { report, reportProblem, type Context } from "../context.js";
import { checkHoles } from "./holes.js";

function noSuchProperty(use: Argument, known: readonly string[]): Problem {
  const listed = known.map((key) => `\`{${key}}\``).join(", ");
  const advice = listed ? `write one of ${listed}` : "double the braces to print them";
  if (use.name === undefined) return problem("missingArgument", use, `\`@display\` has no arguments; ${advice}`);
  const [cause, guess] = [`this member has no property \`${use.name}\``, closest(use.name, known)];
  if (guess === undefined) return problem("missingName", use, `${cause}; ${advice}`);
  return problem("missingName", use, `${cause}; did you mean \`${guess}\`?`, replace(use, guess));
}

/** Reports the mistakes in the words of this object type, or of a primitive. `context.file` is the one that has them. */
export function checkWords(
  context: Context,
  { mark, template }: Words,
  type: StaticType | undefined,
  isGeneric = false,
): WordedText | undefined {
  if (template === undefined)
    return void report(context, "idleMark", mark, '`@display` takes one string; write `@display("…")`');
  const { texts, problems, positions, names } = template;
  const missing = [...positions, ...names.filter(({ name }) => type?.property(name!) === undefined)];
  for (const each of problems) reportProblem(context, each);
  for (const use of missing) reportProblem(context, noSuchProperty(use, type?.propertyNames().toSorted() ?? []));
  if (problems.length + missing.length > 0) return undefined;
  const keys = names.map(({ name }) => name!);
  // What a type parameter stands for is checked where the text is printed.
  const isKnown = ({ kind }: StaticType): boolean => !isGeneric || kind !== "unknown";
  const values = keys.map((key) => ({ expression: undefined, types: type!.property(key)!.types.filter(isKnown) }));
  return { texts, keys, holes: checkHoles(context, template, values, "format") };
}
