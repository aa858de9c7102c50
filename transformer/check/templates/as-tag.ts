import type * as ts from "typescript";
import { replace } from "../../../runtime/format/format-error.js";
import type { FormatString } from "../../../runtime/format/parse/parse-format-string.js";
import { operandText, rangeOf, tagText } from "../../syntax.js";
import type { Context, Fix } from "../context.js";
import { importing } from "../imports.js";

/** The fix that turns a call of `format` with expressions in its braces into a tag; undefined unless each one is clear. */
export function asTag(
  context: Context,
  call: ts.CallExpression,
  { characters, placeholders, problems, expressions }: FormatString,
  properties: ReadonlyMap<string, ts.Expression> | undefined,
): Fix | undefined {
  const { ts, bindings } = context;
  const isSimple = problems.length === expressions.length && placeholders.every(({ counts }) => !counts);
  if (!isSimple || call.arguments.some(ts.isSpreadElement)) return undefined;
  const textOf = (start: number, end: number): string =>
    characters
      .flatMap((character) => (character.start >= start && character.end <= end ? character.text : []))
      .join("");
  const literal = (start: number, end: number): string => tagText(textOf(start, end).replace(/([{}])\1/g, "$1"));
  const operand = (node: ts.Expression | undefined): string | undefined =>
    node && operandText(ts, node, node.getText());

  let body = "";
  let position = 0;
  for (const { start, end } of [...problems, ...placeholders.map(({ range }) => range)].sort(
    (a, b) => a.start - b.start,
  )) {
    const [, root, path, spec] = /^\{([\p{ID_Continue}]*)([^:]*)(:.*)?\}$/u.exec(textOf(start, end)) ?? [];
    const argument = placeholders.find(({ range }) => range.start === start)?.argument;
    const value =
      argument && argument.name === undefined
        ? operand(call.arguments[argument.index + 1])
        : (operand(properties?.get(root!)) ?? (root && bindings.isInScope(root, call) ? root : undefined));
    if (value === undefined) return undefined;
    body += `${literal(position, start)}\${${value}${path!.trim()}}${spec ? `{${spec}}` : ""}`;
    position = end;
  }
  const { names, edits } = importing(context, "fmt");
  const tag = `${names[0]!}\`${body}${literal(position, Infinity)}\``;
  return { title: "Change to a `fmt` tag", edits: [...edits, replace(rangeOf(call), tag)] };
}
