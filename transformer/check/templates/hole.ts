import type * as ts from "typescript";
import { countTooLarge, MAX_COUNT, replace, type Range } from "../../../runtime/format/format-error.js";
import type { Character } from "../../../runtime/format/parse/cursor.js";
import { parseBareSpec } from "../../../runtime/format/parse/parse-spec.js";
import type { Spec } from "../../../runtime/format/spec.js";
import type { Primitive } from "../../plan.js";
import type { StaticType } from "../../semantics/static-type.js";
import { unwrap } from "../../syntax.js";
import { noteSpec, report, reportProblem, type Context, type Fix } from "../context.js";
import { checkCutText } from "./fallbacks.js";
import { reportNoDisplay, reportNoTrait } from "./no-display.js";
import { isNullish, itemsOrSelf, lacking, takesWords, withoutWorded, type Subject } from "./subject.js";

/** The one primitive that a value can be. */
export function primitiveOf(types: readonly StaticType[]): Primitive | undefined {
  const kinds = ["string", "number", "bigint", "boolean"] as const;
  return kinds.find((kind) => types.length > 0 && types.every((type) => type.kind === kind));
}

/** `{:8>}` fills with `8`, to no width. */
export function checkFill(
  context: Context,
  { spec, counts, ranges }: Pick<Subject, "spec" | "counts" | "ranges">,
): void {
  if (!ranges?.fill || spec.width > 0 || counts?.width || !/^[1-9]$/.test(spec.fill)) return;
  const { fill, width, type } = ranges;
  const { text } = context.file;
  const meant = text.slice(fill.end, width.start) + spec.fill + text.slice(width.end, type.end);
  const message = `this \`${spec.fill}\` is a fill, and there is no width to fill; write \`{:${meant}}\``;
  const fix = { title: "Make it the width", edits: [replace(fill, ""), replace(width, spec.fill)] };
  report(context, "widthAsFill", fill, message, { fix });
}

/** Reports at most one mistake: a type that lacks the spec's trait, or else a flag that means nothing for it. */
export function checkSubject(context: Context, subject: Subject): void {
  const { spec, ranges, place } = subject;
  // An optional field prints `undefined` under any spec, which is right for Debug.
  const types = itemsOrSelf(subject.types).filter((type) => place !== "field" || !isNullish(type));
  if (!context.hasTypes || types.length === 0) return;

  const unable = lacking(types, spec);
  const unfit = takesWords(spec) && place !== "field" ? withoutWorded(context, unable) : unable;
  if (unfit.length > 0) {
    const culprit = unfit.find((type) => !isNullish(type)) ?? unfit[0]!;
    const isOptional = isNullish(culprit) && unfit.length < types.length;
    return (spec.type === "" ? reportNoDisplay : reportNoTrait)(context, subject, culprit, isOptional);
  }
  const isAll = (kind: string): boolean => types.every((type) => type.kind === kind);
  const numericFlag = ranges?.plus ?? ranges?.unsignedZero ?? ranges?.zero ?? ranges?.grouping;
  if (numericFlag && isAll("string")) {
    const flag = spec.plus ? "+" : spec.unsignedZero ? "z" : spec.zero ? "0" : spec.grouping!;
    const advice = flag === "0" ? `write \`0>${spec.width || ""}\` to fill with zeros` : "remove it, or pass a number";
    report(context, "unsuitableFlag", numericFlag, `\`${flag}\` is for numbers, and this is a string; ${advice}`, {
      fix: flag === "0" ? undefined : removal(numericFlag, `\`${flag}\``),
    });
  } else if (ranges?.precision && !spec.debug && isAll("boolean")) {
    const message = "a precision would cut `true` or `false` short; remove it";
    report(context, "unsuitableFlag", ranges.precision, message, { fix: removal(ranges.precision, "the precision") });
  } else checkCutText(context, subject, types);
}

/** The spec of `@debug.format`, on a field or a property. Undefined if it does not parse. */
export function checkSpecOfField(
  context: Context,
  characters: readonly Character[],
  range: Range,
  types: readonly StaticType[],
): Spec | undefined {
  const parsed = parseBareSpec(characters);
  if ("message" in parsed) return void reportProblem(context, parsed);
  noteSpec(context, { ...parsed, range, place: "field", types: () => types });
  checkFill(context, parsed);
  checkSubject(context, { ...parsed, range, place: "field", types, expression: undefined });
  return parsed.spec;
}

function removal(range: Range, what: string): Fix {
  return { title: `Remove ${what}`, edits: [replace(range, "")] };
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
