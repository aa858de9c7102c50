import type * as ts from "typescript";
import { countTooLarge, MAX_COUNT, replace, type Range } from "../../runtime/format/format-error.js";
import type { FormatType } from "../../runtime/format/spec.js";
import type { Placeholder } from "../../runtime/format/template.js";
import type { Primitive } from "../plan.js";
import type { StaticType } from "../semantics/index.js";
import { emptyRangeAt, excerpt, rangeOf, unwrap } from "../syntax.js";
import { report, reportProblem, type Context, type Fix } from "./context.js";

const TRAITS: Readonly<Record<FormatType, string>> = {
  "": "Display",
  x: "LowerHex",
  X: "UpperHex",
  o: "Octal",
  b: "Binary",
  e: "LowerExp",
  E: "UpperExp",
};

/** A value and the spec that it is formatted under. */
export interface Subject extends Pick<Placeholder, "spec" | "ranges" | "range"> {
  readonly place: "tag" | "format" | "field";
  readonly types: readonly StaticType[];
  /** The value's expression; undefined for a field, and for a property of `format`'s last argument. */
  readonly expression: ts.Expression | undefined;
}

/** The one primitive that a value can be. */
export function primitiveOf(types: readonly StaticType[]): Primitive | undefined {
  const kinds = ["string", "number", "bigint", "boolean"] as const;
  return kinds.find((kind) => types.length > 0 && types.every((type) => type.kind === kind));
}

const isNullish = ({ kind }: StaticType): boolean => kind === "null" || kind === "undefined";

function supports(type: StaticType, formatType: FormatType): boolean {
  const { kind } = type;
  if (kind === "any" || kind === "number" || kind === "bigint" || type.traits.has(TRAITS[formatType])) return true;
  if (type.isSecret) return false;
  if (/[eE]/.test(formatType) && type.hasToString && !type.traits.has("Display") && kind !== "error") return true;
  if (formatType === "") return kind === "string" || kind === "boolean" || kind === "error" || type.hasToString;
  return kind === "bytes" && (formatType === "x" || formatType === "X");
}

function itemsOrSelf(types: readonly StaticType[], seen = new Set<StaticType>()): readonly StaticType[] {
  return types.flatMap((type) => {
    if (type.joined === undefined) return type;
    return seen.has(type) ? [] : itemsOrSelf(type.joined, new Set(seen).add(type));
  });
}

/** Reports at most one mistake: a type that lacks the spec's trait, or else a flag that means nothing for it. */
export function checkSubject(context: Context, subject: Subject): void {
  const { spec, ranges, place } = subject;
  // An optional field prints `undefined` under any spec, which is right for Debug.
  const types = itemsOrSelf(subject.types).filter((type) => place !== "field" || !isNullish(type));
  if (!context.hasTypes || types.length === 0) return;

  const lacking = spec.debug ? [] : types.filter((type) => !supports(type, spec.type));
  if (lacking.length > 0) {
    const culprit = lacking.find((type) => !isNullish(type)) ?? lacking[0]!;
    const isOptional = isNullish(culprit) && lacking.length < types.length;
    return (spec.type === "" ? reportNoDisplay : reportNoTrait)(context, subject, culprit, isOptional);
  }
  const isAll = (kind: string): boolean => types.every((type) => type.kind === kind);
  const numericFlag = ranges?.plus ?? ranges?.zero ?? ranges?.grouping;
  if (numericFlag && isAll("string")) {
    const flag = numericFlag === ranges?.plus ? "+" : numericFlag === ranges?.zero ? "0" : spec.grouping!;
    const advice = flag === "0" ? `write \`0>${spec.width || ""}\` to fill with zeros` : "remove it, or pass a number";
    report(context, "unsuitableFlag", numericFlag, `\`${flag}\` is for numbers, and this is a string; ${advice}`, {
      fix: flag === "0" ? undefined : removal(numericFlag, `\`${flag}\``),
    });
  } else if (ranges?.precision && !spec.debug && isAll("boolean")) {
    const message = "a precision would cut `true` or `false` short; remove it";
    report(context, "unsuitableFlag", ranges.precision, message, { fix: removal(ranges.precision, "the precision") });
  }
}

function removal(range: Range, what: string): Fix {
  return { title: `Remove ${what}`, edits: [replace(range, "")] };
}

/** How to ask for Debug here, and the edit that does. */
function debugInstead({ file }: Context, { place, ranges, range, expression }: Subject): { advice: string; fix: Fix } {
  const position = ranges?.type.start ?? (place === "tag" ? range.end : range.end - 1);
  const addition = ranges ? "?" : place === "tag" ? "{:?}" : ":?";
  const spec = file.text.slice(range.start, position) + addition + file.text.slice(position, range.end);
  return {
    advice: place === "tag" ? `\${${excerpt(expression!)}}${spec}` : spec,
    fix: { title: `Add \`${ranges ? "?" : "{:?}"}\``, edits: [replace(emptyRangeAt(position), addition)] },
  };
}

function reportNoDisplay(context: Context, subject: Subject, culprit: StaticType, isOptional: boolean): void {
  const { expression, types } = subject;
  const { advice, fix } = debugInstead(context, subject);
  if (culprit.isSecret) {
    const message = `a Secret has no Display; call \`expose()\` where its value is meant, or write \`${advice}\` for \`<redacted>\``;
    return report(context, "noDisplay", expression ? rangeOf(expression) : subject.range, message, { fix });
  }
  const isItem = types.some((type) => type.joined !== undefined);
  const better = expression && !isItem ? rewrite(context, expression, culprit, isOptional) : undefined;
  const owner = isItem ? "an item" : "this";
  const cause = isOptional
    ? `${owner} may be \`${culprit.kind}\`, which has no Display`
    : `${isItem ? "the items' type " : ""}\`${culprit.text()}\` has no Display`;
  const alternative = better && `\`${subject.place === "tag" ? `\${${better}}` : better}\` or `;
  const message = `${cause}; write ${alternative ?? ""}\`${advice}\``;
  report(context, "noDisplay", expression ? rangeOf(expression) : subject.range, message, { fix });
}

/** What the author more likely meant than Debug. */
function rewrite(
  { ts }: Context,
  expression: ts.Expression,
  { kind }: StaticType,
  isOptional: boolean,
): string | undefined {
  const operand = ts.isLeftHandSideExpression(expression) ? excerpt(expression) : `(${excerpt(expression)})`;
  if (isOptional) return `${operand} ?? "…"`;
  if (kind === "promise") return `await ${operand}`;
  if (kind === "function") return `${operand}()`;
  return kind === "list" || kind === "bytes" ? `join(${excerpt(expression)}, ", ")` : undefined;
}

function reportNoTrait(context: Context, subject: Subject, culprit: StaticType, isOptional: boolean): void {
  const { type } = subject.spec;
  const needs = `\`${type}\` needs a number, a bigint${/x/i.test(type) ? ", bytes" : ""} or a [${TRAITS[type]}] method`;
  let advice = "remove it, or convert the value";
  if (isOptional) advice = "give a default with `??`";
  else if (culprit.kind === "promise") advice = "`await` it";
  else if (culprit.kind === "function") advice = "call it";
  else if (/^(list|bytes|map|object)$/.test(culprit.kind)) {
    const written = context.file.text.slice(subject.range.start, subject.range.end);
    advice = `write \`${written.replace(subject.place === "field" ? /^./ : /:/, "$&?")}\` for the numbers inside it`;
  }
  const owner = subject.types.some((candidate) => candidate.joined) ? "an item" : "this";
  const message = `${needs}, and ${owner} ${subject.types.length > 1 ? "may be" : "is"} \`${culprit.text()}\`; ${advice}`;
  report(context, "noTrait", subject.ranges!.type, message);
}

/** A width or precision that comes from an argument. */
export function checkCount(
  context: Context,
  types: readonly StaticType[],
  range: Range,
  expression?: ts.Expression,
): void {
  const { ts } = context;
  const literal = expression && unwrap(ts, expression);
  if (literal && ts.isNumericLiteral(literal) && Number(literal.text) >= MAX_COUNT + 1) {
    return reportProblem(context, countTooLarge(`${Math.trunc(Number(literal.text))}`, range));
  }
  const culprit = types.find(({ kind }) => kind !== "number" && kind !== "bigint" && kind !== "any");
  if (culprit === undefined || !context.hasTypes) return;
  const advice = isNullish(culprit) ? "give a default with `??`" : "convert it, as with `Number(…)`";
  const verb = types.length > 1 ? "may be" : "is";
  report(
    context,
    "countIsNoNumber",
    range,
    `a width or precision must be a number, and this ${verb} \`${culprit.text()}\`; ${advice}`,
  );
}
