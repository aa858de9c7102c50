// What may follow `{:`, in a tag or a format string that is still being typed.

import type * as ts from "typescript";
import { isRadix } from "../../runtime/format/format-types.js";
import { readSource, readString } from "../../runtime/format/parse/cursor.js";
import { parseFormatString } from "../../runtime/format/parse/parse-format-string.js";
import { parseBareSpec } from "../../runtime/format/parse/parse-spec.js";
import type { ParsedSpec } from "../../runtime/format/template.js";
import type { Context } from "../../transformer/check/context.js";
import { namedValue } from "../../transformer/check/templates/format-call.js";
import { checkSubject } from "../../transformer/check/templates/hole.js";
import { findUses } from "../../transformer/find-uses.js";
import type { StaticType } from "../../transformer/semantics/static-type.js";
import { emptyRangeAt, isUnterminated, unwrap } from "../../transformer/syntax.js";
import type { Completion } from "./completion.js";
import { sampleOf } from "./sample.js";
import { innerSortOf, sortOf, type Sort } from "./sort.js";
import { openPlaceholderAt } from "./word-completions.js";

interface Offer {
  readonly text: string;
  readonly word: string;
  /** Where it is of use. The compiler's own check then rules out what would be a mistake. */
  readonly suits: readonly Sort[] | "any sort" | "numbers inside";
  /** Whether it only makes sense at the start of a spec. */
  readonly opens?: true;
}

const NUMBERS: readonly Sort[] = ["number", "bigint"];
const WHOLE: readonly Sort[] = [...NUMBERS, "bytes", "own"];
const TEXTS: readonly Sort[] = [...NUMBERS, "string", "boolean", "error", "own", "value"];

const OFFERS: readonly Offer[] = [
  { text: "?", word: "Debug", suits: "any sort" },
  { text: "#?", word: "pretty Debug", suits: ["error", "bytes", "list", "map", "own", "value"] },
  { text: "#", word: "with its causes", suits: ["error", "value"] },
  { text: ".2", word: "two decimals", suits: ["number"] },
  { text: ",", word: "thousands", suits: NUMBERS },
  { text: ".1%", word: "percentage", suits: NUMBERS },
  { text: ".3g", word: "significant digits", suits: NUMBERS },
  { text: "x", word: "hexadecimal", suits: WHOLE },
  { text: "#x", word: "hexadecimal with 0x", suits: WHOLE },
  { text: "X", word: "upper-case hexadecimal", suits: WHOLE },
  { text: "b", word: "binary", suits: WHOLE },
  { text: "o", word: "octal", suits: WHOLE },
  { text: "e", word: "exponent", suits: NUMBERS },
  { text: "+", word: "sign", suits: NUMBERS },
  { text: "010", word: "zeros in front", suits: NUMBERS, opens: true },
  { text: ".3", word: "first three characters", suits: ["string"] },
  { text: "<10", word: "aligned left", suits: TEXTS, opens: true },
  { text: ">10", word: "aligned right", suits: TEXTS, opens: true },
  { text: "^10", word: "centred", suits: TEXTS, opens: true },
  { text: "?.2", word: "Debug, two decimals each", suits: "numbers inside" },
  { text: "?x", word: "Debug, each in hexadecimal", suits: "numbers inside" },
];

/** A spec that begins at `start`, just after its colon, and has not ended before the cursor. */
interface OpenSpec {
  readonly start: number;
  readonly types: readonly StaticType[];
}

function isInside(literal: ts.LiteralLikeNode, position: number): boolean {
  return (
    literal.getStart() < position && (position < literal.end || (position === literal.end && isUnterminated(literal)))
  );
}

function openInTag(
  context: Context,
  { template }: ts.TaggedTemplateExpression,
  position: number,
): OpenSpec | undefined {
  const spans = context.ts.isTemplateExpression(template) ? template.templateSpans : [];
  const span = spans.find(({ literal }) => isInside(literal, position));
  const typed = span && context.file.text.slice(span.literal.getStart() + 1, position);
  if (!typed?.startsWith("{:") || typed.includes("}")) return undefined;
  return { start: position - typed.length + "{:".length, types: context.types.of(span!.expression) };
}

function openInCall(context: Context, call: ts.CallExpression, position: number): OpenSpec | undefined {
  const [first, ...args] = call.arguments;
  const literal = first && unwrap(context.ts, first);
  if (!literal || !context.ts.isStringLiteralLike(literal) || !isInside(literal, position)) return undefined;
  const offset = literal.getStart() + 1;
  const typed = context.file.text.slice(offset, position);
  const afterColon = typed.indexOf(":", typed.lastIndexOf("{")) + 1;
  if (afterColon === 0 || typed.includes("}", afterColon)) return undefined;
  // Closed at its colon, the parser says whether it is a placeholder, and which value it takes.
  const last = parseFormatString(readSource(`${typed.slice(0, afterColon)}}`, offset, [])).placeholders.at(-1);
  if (last?.range.end !== offset + afterColon + 1) return undefined;
  const { name, index } = last.argument;
  const value = name === undefined ? args[index] : args.at(-1);
  const types = value && (name === undefined ? context.types.of(value) : namedValue(context, value, name)?.types);
  return { start: offset + afterColon, types: types ?? [] };
}

function openInWords(context: Context, position: number): OpenSpec | undefined {
  const open = openPlaceholderAt(context, position);
  const colon = open?.typed.indexOf(":") ?? -1;
  if (open === undefined || colon < 0) return undefined;
  return { start: open.start + colon + 1, types: open.member.property(open.typed.slice(0, colon))?.types ?? [] };
}

function openSpecAt(context: Context, position: number): OpenSpec | undefined {
  const { tags, calls } = findUses(context, context.file);
  return [
    ...tags.map(({ node }) => openInTag(context, node, position)),
    ...calls.map(({ api, node }) => (api === "format" ? openInCall(context, node, position) : undefined)),
    openInWords(context, position),
  ].find((found) => found !== undefined);
}

function suits({ suits: sorts }: Offer, types: readonly StaticType[]): boolean {
  if (sorts === "any sort" || types.every(({ kind }) => kind === "any")) return true;
  const sort = sortOf(types);
  if (sorts !== "numbers inside") return sorts.includes(sort);
  return sort === "bytes" || ((sort === "list" || sort === "map") && NUMBERS.includes(innerSortOf(types)));
}

function isMistake(context: Context, parsed: ParsedSpec, { start, types }: OpenSpec): boolean {
  const trial: Context = { ...context, findings: [] };
  checkSubject(trial, { ...parsed, range: emptyRangeAt(start), place: "tag", types, expression: undefined });
  return trial.findings.length > 0;
}

/** Undefined where the cursor is in no spec. */
export function completeSpec(context: Context, position: number): Completion[] | undefined {
  const open = openSpecAt(context, position);
  if (open === undefined) return undefined;
  const { start, types } = open;
  const typed = context.file.text.slice(start, position);
  const rest = /^[^\s{`"']*\}/.exec(context.file.text.slice(position, position + 40))?.[0];
  // Where the spec ends here, its brace is written anew, so that the caret comes to stand after it.
  const [end, brace] = rest === "}" ? [position + 1, "}"] : [position, rest === undefined ? "}" : ""];
  // What has been typed comes first, or Enter would replace it.
  const asTyped = OFFERS.find(({ text }) => text === typed) ?? { text: typed, word: "as typed", suits: "any sort" };
  const offers: readonly Offer[] = typed === "" ? OFFERS : [asTyped, ...OFFERS.filter((offer) => offer !== asTyped)];
  return offers.flatMap((offer) => {
    const isBegun = offer.text.startsWith(typed);
    const label = isBegun ? offer.text : typed + offer.text;
    // After `#`, the offer `x` would repeat the offer `#x`.
    if (!isBegun && OFFERS.some(({ text }) => text === label)) return [];
    const parsed = parseBareSpec(readString(label));
    if ("message" in parsed) return [];
    const completion = { start, end, label, text: label + brace, word: offer.word, sample: sampleOf(parsed, types) };
    if (label === typed) return suits(offer, types) ? completion : { ...completion, word: "as typed" };
    if ((offer.opens && !isBegun) || !suits(offer, types) || isMistake(context, parsed, open)) return [];
    // A radix ignores a precision.
    return isRadix(parsed.spec.type) && parsed.spec.precision !== undefined ? [] : completion;
  });
}
