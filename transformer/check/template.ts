import type * as ts from "typescript";
import { readString } from "../../runtime/parse/cursor.js";
import { checkArgumentCount, missingName, parseFormatString } from "../../runtime/parse/format-string.js";
import { countArguments, type Argument, type Template } from "../../runtime/parse/model.js";
import { parseTag } from "../../runtime/parse/tag.js";
import type { Hole, TemplatePlan } from "../plan.js";
import type { StaticType } from "../semantics/index.js";
import { charactersOf, literalKey, rangeOf, unwrap } from "../syntax.js";
import { reportProblem, type Context } from "./context.js";
import { shapeOf } from "./enum-names.js";
import { checkCount, checkSubject } from "./hole.js";
import { isStable } from "./stable.js";

/** One argument of a template. A property of `format`'s last argument may have no expression of its own. */
interface Value {
  readonly expression: ts.Expression | undefined;
  readonly types: readonly StaticType[];
}

function valueOf(context: Context, expression: ts.Expression): Value {
  return { expression, types: context.types.of(expression) };
}

function checkHoles(context: Context, template: Template, values: readonly Value[], place: "tag" | "format"): Hole[] {
  const checkedCounts = new Set<number>();
  return template.placeholders.map((placeholder) => {
    const { argument, counts, spec } = placeholder;
    const value = values[argument.index]!;
    checkSubject(context, { ...placeholder, ...value, place });
    for (const count of countArguments(counts)) {
      const { expression, types } = values[count.index]!;
      if (!checkedCounts.has(count.index))
        checkCount(context, types, expression ? rangeOf(expression) : count, expression);
      checkedCounts.add(count.index);
    }
    const expected = (["string", "number"] as const).find((kind) => value.types.every((type) => type.kind === kind));
    return { ...placeholder, expected, shape: spec.debug ? shapeOf(value.types) : undefined };
  });
}

function readTemplate(context: Context, template: Template): boolean {
  for (const problem of template.problems) reportProblem(context, problem);
  context.specs.push(...template.placeholders.filter(({ ranges }) => ranges !== undefined));
  return template.problems.length === 0;
}

/** Only the operand that is formatted first, and only then, may be one whose evaluation can be told. */
function canInline(
  context: Context,
  { isLazy, holes, operands, sources, lookups }: Omit<TemplatePlan, "canInline">,
): boolean {
  const uses = holes.flatMap(({ argument, counts }) => [argument, ...countArguments(counts)]);
  const order = uses.map(({ index }) => sources[index]);
  const isFirstEvaluatedOnce = !isLazy && order.lastIndexOf(0) === 0;
  return (
    lookups.length === 0 &&
    operands.every((operand, index) => (index === 0 && isFirstEvaluatedOnce) || isStable(context, operand))
  );
}

function planOf(context: Context, parts: Omit<TemplatePlan, "canInline" | "kind">): TemplatePlan {
  const plan = { kind: "template" as const, ...parts };
  return { ...plan, canInline: canInline(context, plan) };
}

export function checkTag(
  context: Context,
  { template }: ts.TaggedTemplateExpression,
  isLazy: boolean,
): TemplatePlan | undefined {
  const { ts, file } = context;
  const spans = ts.isTemplateExpression(template) ? template.templateSpans : [];
  const literals = ts.isTemplateExpression(template)
    ? [template.head, ...spans.map(({ literal }) => literal)]
    : [template];
  // TypeScript reports a template that does not end.
  if (literals.some((literal) => literal.isUnterminated || literal.getWidth() === 0)) return undefined;
  const parsed = parseTag(
    literals.map((literal, index) => {
      const start = literal.getStart() + 1;
      return { start, source: file.text.slice(start, literal.end - (index < spans.length ? "${".length : 1)) };
    }),
  );
  const isSound = readTemplate(context, parsed);
  const operands = spans.map(({ expression }) => expression);
  const holes = checkHoles(
    context,
    parsed,
    operands.map((operand) => valueOf(context, operand)),
    "tag",
  );
  if (!isSound) return undefined;
  return planOf(context, { isLazy, texts: parsed.texts, holes, operands, sources: [...operands.keys()], lookups: [] });
}

/** The properties of an object literal that can be evaluated one by one in its place. */
function plainProperties({ ts }: Context, holder: ts.Expression): Map<string, ts.Expression> | undefined {
  const literal = unwrap(ts, holder);
  if (!ts.isObjectLiteralExpression(literal)) return undefined;
  const properties = new Map<string, ts.Expression>();
  for (const property of literal.properties) {
    const key = property.name && literalKey(ts, property.name);
    const value = ts.isPropertyAssignment(property)
      ? property.initializer
      : ts.isShorthandPropertyAssignment(property) && property.name;
    if (key === undefined || key === "__proto__" || properties.has(key) || !value) return undefined;
    // These take their name from the property.
    if (ts.isFunctionLike(unwrap(ts, value)) || ts.isClassExpression(unwrap(ts, value))) return undefined;
    properties.set(key, value);
  }
  return properties;
}

/** Undefined where the holder's type rules the name out. */
function namedValue(context: Context, holder: ts.Expression, { name }: Argument): Value | undefined {
  const declared = context.types.ofProperty(holder, name!);
  if (declared !== undefined) return { expression: undefined, types: declared };
  const types = context.types.of(holder);
  const indexed = types.flatMap((type) => type.contents().others ?? []);
  const mayHaveIt = ({ kind, contents }: StaticType): boolean =>
    kind === "any" || kind === "unknown" || contents().fields?.has(name!) === true;
  return indexed.length > 0 || types.some(mayHaveIt) || !context.hasTypes
    ? { expression: undefined, types: indexed }
    : undefined;
}

export function checkFormatCall(context: Context, call: ts.CallExpression): TemplatePlan | undefined {
  const { ts } = context;
  const [first, ...args] = call.arguments;
  const literal = first && unwrap(ts, first);
  if (literal === undefined || !ts.isStringLiteralLike(literal)) return undefined;
  const characters = charactersOf(literal);
  const parsed = characters && parseFormatString(characters);
  if (parsed === undefined || !readTemplate(context, parsed) || args.some(ts.isSpreadElement)) return undefined;
  const mismatch = checkArgumentCount(parsed, args.length, (index) => rangeOf(args[index]!));
  if (mismatch !== undefined) return void reportProblem(context, mismatch);

  const holder = parsed.names.length > 0 ? args.pop()! : undefined;
  const properties = holder && plainProperties(context, holder);
  const values = args.map((argument) => valueOf(context, argument));
  for (const use of parsed.names) {
    const expression = properties?.get(use.name!);
    const value = properties ? expression && valueOf(context, expression) : namedValue(context, holder!, use);
    if (value === undefined) return void reportProblem(context, missingName(use.name!, use));
    values.push(value);
  }
  const operands = [...args, ...(properties?.values() ?? (holder ? [holder] : []))];
  return planOf(context, {
    isLazy: false,
    texts: parsed.texts,
    holes: checkHoles(context, parsed, values, "format"),
    operands,
    sources: values.map(({ expression }, index) => (expression ? operands.indexOf(expression) : index + 1)),
    // Parsed again for offsets in the string's value, which is what a FormatError gives.
    lookups: holder && !properties ? parseFormatString(readString(literal.text)).names : [],
  });
}
