import type * as ts from "typescript";
import { parseTag, type Segment } from "../../../runtime/format/parse/parse-tag.js";
import { countArguments, type Template } from "../../../runtime/format/template.js";
import type { TemplatePlan } from "../../plan.js";
import { isUnterminated } from "../../syntax.js";
import { reportProblem, type Context } from "../context.js";
import { checkHoles, valueOf } from "./holes.js";
import { isStable } from "./stable.js";
import { namesInBraces, slipsIn } from "./tag-slips.js";
import { withWords } from "./worded.js";

export function readTemplate(context: Context, template: Template): boolean {
  for (const problem of template.problems) reportProblem(context, problem);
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

export function planOf(context: Context, parts: Omit<TemplatePlan, "canInline" | "kind">): TemplatePlan {
  const plan = { kind: "template" as const, ...parts };
  return { ...plan, canInline: context.wantsPlans && canInline(context, plan) };
}

function literalsOf({ ts }: Context, template: ts.TemplateLiteral): ts.TemplateLiteralLikeNode[] {
  if (!ts.isTemplateExpression(template)) return [template];
  return [template.head, ...template.templateSpans.map(({ literal }) => literal)];
}

/** The source text around a template's holes. */
export function segmentsOf(context: Context, template: ts.TemplateLiteral): Segment[] {
  return literalsOf(context, template).map((literal, index, { length }) => {
    const start = literal.getStart() + 1;
    return { start, source: context.file.text.slice(start, literal.end - (index < length - 1 ? "${".length : 1)) };
  });
}

export function checkTag(
  context: Context,
  { template }: ts.TaggedTemplateExpression,
  isLazy: boolean,
): TemplatePlan | undefined {
  // TypeScript reports a template that does not end.
  if (literalsOf(context, template).some((literal) => isUnterminated(literal) || literal.getWidth() === 0))
    return undefined;
  const spans = context.ts.isTemplateExpression(template) ? template.templateSpans : [];
  const segments = segmentsOf(context, template);
  const parsed = parseTag(segments);
  const isSound = readTemplate(context, parsed);
  const slips = slipsIn(segments);
  for (const slip of slips) if (slip.meant === undefined) reportProblem(context, slip);
  for (const each of namesInBraces(segments, (name) => context.bindings.isInScope(name, template)))
    reportProblem(context, each);
  const operands = spans.map(({ expression }) => expression);
  const values = operands.map((operand) => valueOf(context, operand));
  const holes = withWords(context, checkHoles(context, parsed, values, "tag", slips), values);
  if (!isSound) return undefined;
  return planOf(context, { isLazy, texts: parsed.texts, holes, operands, sources: [...operands.keys()], lookups: [] });
}
