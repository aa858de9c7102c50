// The errors for a value that cannot take its spec, each with what to write instead. All advice has to compile.

import type * as ts from "typescript";
import { isIdentifier } from "../../../runtime/format/escape.js";
import { replace } from "../../../runtime/format/format-error.js";
import { DISPLAY } from "../../../runtime/format/spec.js";
import { discriminantOf, isDataObject } from "../../semantics/discriminant.js";
import type { StaticType } from "../../semantics/static-type.js";
import { emptyRangeAt, excerpt, operandText, rangeOf, unwrap } from "../../syntax.js";
import { report, type Context, type Fix } from "../context.js";
import { addFallback, UNCUT_FALLBACK, wrapTexts } from "./fallbacks.js";
import { isNullish, isNumeric, itemsOrSelf, lacking, TRAITS, withoutWorded, type Subject } from "./subject.js";

/** A spec to write, and the edit that does. */
interface OtherSpec {
  readonly text: string;
  readonly fix: Fix;
}

/** The subject's spec with a `?` or a `#` more. */
function specWith({ file }: Context, { place, ranges, range, slip }: Subject, flag: "?" | "#"): OtherSpec {
  if (slip?.meant?.isDebug) return { text: slip.meant.text, fix: { title: "Add `:`", edits: slip.edits } };
  const written = ranges?.[flag === "?" ? "type" : "alternate"];
  const position = written?.start ?? (place === "tag" ? range.end : range.end - 1);
  const addition = ranges ? flag : place === "tag" ? `{:${flag}}` : `:${flag}`;
  return {
    text: file.text.slice(range.start, position) + addition + file.text.slice(position, range.end),
    fix: { title: `Add \`${ranges ? flag : `{:${flag}}`}\``, edits: [replace(emptyRangeAt(position), addition)] },
  };
}

/** For the value of `f.display`. */
function asDebugCall(value: ts.Expression): OtherSpec {
  const callee = (value.parent as ts.CallExpression).expression as ts.PropertyAccessExpression;
  const fix = { title: "Change to `debug`", edits: [replace(rangeOf(callee.name), "debug")] };
  return { text: `${excerpt(callee.expression)}.debug(${excerpt(value)})`, fix };
}

function hasDisplay(context: Context, types: readonly StaticType[]): boolean {
  return withoutWorded(context, lacking(itemsOrSelf(types), DISPLAY)).length === 0;
}

export function isCaught({ ts, bindings }: Context, expression: ts.Expression | undefined): boolean {
  const name = expression && unwrap(ts, expression);
  const variable = name && ts.isIdentifier(name) ? bindings.variableOf(name) : undefined;
  if (variable === undefined || !ts.isParameter(variable)) return !!variable && ts.isCatchClause(variable.parent);
  // The parameter of `promise.catch((error) => …)`.
  const call = variable.parent.parent;
  return ts.isCallExpression(call) && ts.isPropertyAccessExpression(call.expression)
    ? call.expression.name.text === "catch"
    : false;
}

/** Whether code outside the type may read the property as `value.name`, and print it in a bare hole. */
export function isPrintableProperty(context: Context, type: StaticType, name: string): boolean {
  const { ts, marks } = context;
  const { fields, hidden } = type.contents();
  if (!fields?.get(name)?.length || !hasDisplay(context, fields.get(name)!) || !isIdentifier(name)) return false;
  const isRestricted = (node: ts.Node): boolean =>
    ((node as ts.PropertyDeclaration).modifiers ?? []).some(
      ({ kind }) => kind === ts.SyntaxKind.PrivateKeyword || kind === ts.SyntaxKind.ProtectedKeyword,
    );
  const isHidden = hidden?.has(name) || marks.ofProperty(type, name)?.isSkipped;
  return !isHidden && !type.property(name)!.declarations().some(isRestricted);
}

function onlyStringProperty(context: Context, type: StaticType): string | undefined {
  const fields = [...(type.contents().fields ?? [])];
  const [only, another] = fields.filter(([, types]) => types.some(({ kind }) => kind === "string"));
  return only && !another && isPrintableProperty(context, type, only[0]) ? only[0] : undefined;
}

/** An expression that has Display, and that the author more likely meant than Debug. `operand` can take a suffix. */
function displayable(context: Context, type: StaticType, operand: string, depth = 0): string | undefined {
  if (type.kind === "object") {
    const name = onlyStringProperty(context, type);
    return name && `${operand}.${name}`;
  }
  // An ArrayBuffer has no items.
  if (type.kind === "bytes") return type.property("length") && `join(${operand}, ", ")`;
  if (type.kind === "list") {
    const items = type.itemTypes();
    if (hasDisplay(context, items)) return `join(${operand}, ", ")`;
    if (
      !hasDisplay(
        context,
        items.filter((item) => !isNullish(item)),
      )
    )
      return undefined;
    return `join(${type.property("map") ? operand : `[...${operand}]`}.map((item) => item ?? "…"), ", ")`;
  }
  const results = depth < 2 ? type.resultTypes() : undefined;
  if (results === undefined) return undefined;
  const result = type.kind === "promise" ? `await ${operand}` : `${operand}()`;
  if (hasDisplay(context, results)) return result;
  const next = type.kind === "promise" ? `(${result})` : result;
  return results.length === 1 ? displayable(context, results[0]!, next, depth + 1) : undefined;
}

const MOST_LISTED = 3;

/** Undefined unless the value is of a discriminated union. */
function whyUnionLacks(context: Context, { expression, types }: Subject, isItem: boolean): string | undefined {
  const printed = expression && !isItem ? context.types.printedAt(expression) : itemsOrSelf(types);
  const members = printed.filter(isDataObject);
  if (discriminantOf(members) === undefined) return undefined;
  const name =
    expression && !isItem
      ? `\`${context.types.printedTextAt(expression)}\``
      : isItem
        ? "the items' union"
        : "this union";
  const lack = withoutWorded(context, lacking(members, DISPLAY))
    .map((type) => `\`${type.text()}\``)
    .sort();
  if (lack.length === members.length)
    return `${name} has no Display; put \`/** @display("…") */\` before each of its members`;
  const more = lack.length > MOST_LISTED ? ` and ${lack.length - MOST_LISTED} more` : "";
  return `${name} has no Display; put \`/** @display("…") */\` before ${lack.slice(0, MOST_LISTED).join(", ")}${more} too`;
}

export function reportNoDisplay(context: Context, subject: Subject, culprit: StaticType, isOptional: boolean): void {
  const { expression, types, place, ranges } = subject;
  const range = expression ? rangeOf(expression) : subject.range;
  const shown = (spec: string, value = expression && excerpt(expression)): string =>
    `\`${place === "tag" ? `\${${value!}}${spec}` : spec || value!}\``;
  const debug = place === "call" ? asDebugCall(expression!) : specWith(context, subject, "?");
  const fail = (message: string, fix = debug.fix): void => report(context, "noDisplay", range, message, { fix });

  if (culprit.isSecret) {
    const advice = `call \`expose()\` where its value is meant, or write ${shown(debug.text)} for \`<redacted>\``;
    return fail(`a Secret has no Display; ${advice}`);
  }
  if (culprit.isAnyValue && isCaught(context, expression) && place !== "call" && !subject.slip?.meant?.isDebug) {
    const chain = specWith(context, subject, "#");
    return fail(`what is caught may be any value; write ${shown(chain.text)} for its message and causes`, chain.fix);
  }
  const isItem = types.some((type) => type.joined !== undefined);
  const ofUnion = isOptional ? undefined : whyUnionLacks(context, subject, isItem);
  if (ofUnion !== undefined) return fail(`${ofUnion}, or write ${shown(debug.text)}`);
  const cause = isOptional
    ? `${isItem ? "an item" : "this"} may be \`${culprit.kind}\`, which has no Display`
    : `${isItem ? "the items' type " : ""}\`${culprit.text()}\` has no Display`;
  if (expression === undefined || isItem) return fail(`${cause}; write ${shown(debug.text)}`);

  const operand = operandText(context.ts, expression, excerpt(expression));
  if (isOptional && ranges?.precision && types.some(isNumeric)) {
    const message = `${cause}; write ${operand} ?? ${UNCUT_FALLBACK}, which the precision does not cut`;
    return fail(message, addFallback(context, expression));
  }
  const better = isOptional ? `${operand} ?? "…"` : types.length === 1 && displayable(context, culprit, operand);
  const kept = place === "tag" ? context.file.text.slice(subject.range.start, subject.range.end) : "";
  // Debug of a promise says nothing of its value.
  const debugged = culprit.kind === "promise" && !better && place === "tag" ? `await ${operand}` : undefined;
  fail(`${cause}; write ${better ? `${shown(kept, better)} or ` : ""}${shown(debug.text, debugged)}`);
}

export function reportNoTrait(context: Context, subject: Subject, culprit: StaticType, isOptional: boolean): void {
  const { spec, expression, types } = subject;
  const { type } = spec;
  const trait = TRAITS[type];
  const others = trait ? `${/x/i.test(type) ? ", bytes" : ""} or a [${trait}] method` : " or a decimal class";
  const needsFallback = trait === undefined && types.some(isNumeric) && (isOptional || culprit.kind === "string");
  let advice = "remove it, or convert the value";
  let fix: Fix | undefined;
  if (needsFallback && expression) {
    advice = isOptional
      ? `give a default with \`??\`, such as ${UNCUT_FALLBACK}`
      : `write the text as in ${UNCUT_FALLBACK}`;
    fix = isOptional ? addFallback(context, expression) : wrapTexts(context, expression);
  } else if (isOptional) advice = "give a default with `??`";
  else if (culprit.kind === "promise") advice = "`await` it";
  else if (culprit.kind === "function") advice = "call it";
  else if (/^(list|bytes|map|object)$/.test(culprit.kind) && !culprit.traits.has("Display")) {
    const written = context.file.text.slice(subject.range.start, subject.range.end);
    advice = `write \`${written.replace(subject.place === "field" ? /^./ : /:/, "$&?")}\` for the numbers inside it`;
  }
  const owner = types.some((candidate) => candidate.joined) ? "an item" : "this";
  const verb = types.length > 1 ? "may be" : "is";
  const message = `\`${type}\` needs a number, a bigint${others}, and ${owner} ${verb} \`${culprit.text()}\`; ${advice}`;
  report(context, "noTrait", subject.ranges!.type, message, { fix });
}
