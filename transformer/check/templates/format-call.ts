import type * as ts from "typescript";
import { replace } from "../../../runtime/format/format-error.js";
import { checkArguments, missingNames } from "../../../runtime/format/parse/arguments.js";
import { readString } from "../../../runtime/format/parse/cursor.js";
import { parseFormatString, type FormatString } from "../../../runtime/format/parse/parse-format-string.js";
import type { Argument } from "../../../runtime/format/template.js";
import type { TemplatePlan } from "../../plan.js";
import type { StaticType } from "../../semantics/static-type.js";
import { charactersOf, excerpt, literalKey, rangeOf, unwrap } from "../../syntax.js";
import { noteSpec, report, reportProblem, type Context, type Fix } from "../context.js";
import { insert } from "../imports.js";
import { asTag } from "./as-tag.js";
import { checkHoles, valueOf, type Value } from "./holes.js";
import { planOf, readTemplate } from "./template.js";
import { withWords } from "./worded.js";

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
export function namedValue(context: Context, holder: ts.Expression, name: string): Value | undefined {
  const types = context.types.of(holder);
  const declared = types.map((type) => type.property(name));
  if (declared.every((property) => property !== undefined)) {
    return { expression: undefined, types: declared.flatMap((property) => property.types) };
  }
  const indexed = types.flatMap((type) => type.contents().others ?? []);
  const mayHaveIt = (type: StaticType): boolean =>
    type.kind === "any" || type.kind === "unknown" || type.contents().fields?.has(name) === true;
  return indexed.length > 0 || types.some(mayHaveIt) || !context.hasTypes
    ? { expression: undefined, types: indexed }
    : undefined;
}

/** Names that are variables here only need passing: Rust would have captured them. */
function reportMissingNames(
  context: Context,
  call: ts.CallExpression,
  uses: readonly Argument[],
  holder?: ts.Expression,
): void {
  const { ts, bindings } = context;
  const literal = holder && unwrap(ts, holder);
  const object = literal && ts.isObjectLiteralExpression(literal) ? literal : undefined;
  if (!uses.every(({ name }) => bindings.isInScope(name!, call)) || (holder && !object)) {
    return reportProblem(context, missingNames(uses));
  }
  const list = uses.map(({ name }) => name).join(", ");
  const last = object?.properties.at(-1);
  const edit = last
    ? insert(last.end, `, ${list}`)
    : object
      ? replace(rangeOf(object), `{ ${list} }`)
      : insert(call.arguments.at(-1)!.end, `, { ${list} }`);
  const advice = object ? `add \`${list}\` to the last argument` : `add \`{ ${list} }\` as the last argument`;
  const problem = missingNames(uses, `a template captures no variables, so ${advice}`);
  report(context, problem.name, problem, problem.message, { fix: { title: `Pass \`${list}\``, edits: [edit] } });
}

/** A plain object may be typed as a class, and then has as its own what the class inherits. */
function isSurelyInstance({ ts, bindings }: Context, holder: ts.Expression): boolean {
  const node = unwrap(ts, holder);
  const initializer = ts.isIdentifier(node) ? bindings.variableOf(node)?.initializer : node;
  return (
    initializer === undefined ||
    (!ts.isAssertionExpression(initializer) &&
      !ts.isObjectLiteralExpression(unwrap(ts, initializer)) &&
      !ts.isAssertionExpression(holder))
  );
}

/** Reports names that the holder only inherits, which would throw when the call runs. */
function reportInherited(context: Context, { names }: FormatString, holder: ts.Expression): boolean {
  const { ts } = context;
  const types = context.types.of(holder);
  const isInherited = ({ name }: Argument): boolean => types.every((type) => type.property(name!)?.isNeverOwn());
  const use = types.length > 0 && context.hasTypes ? names.find(isInherited) : undefined;
  if (use === undefined || !isSurelyInstance(context, holder)) return false;

  const keys = names.map(({ name }) => name!);
  const isRepeatable =
    ts.isIdentifier(holder) || holder.kind === ts.SyntaxKind.ThisKeyword || ts.isPropertyAccessExpression(holder);
  const spelt = (source: string): string => `{ ${keys.map((key) => `${key}: ${source}.${key}`).join(", ")} }`;
  const picked = `{ ${keys.join(", ")} }`;
  const text = isRepeatable ? spelt(holder.getText()) : `((${picked}) => (${picked}))(${holder.getText()})`;
  const fix: Fix = { title: "Pass the properties one by one", edits: [replace(rangeOf(holder), text)] };
  const message = `\`${use.name!}\` is a getter or inherited, and names are own properties; pass \`${spelt(isRepeatable ? excerpt(holder) : "value")}\``;
  report(context, "missingName", use, message, { fix });
  return true;
}

export function checkFormatCall(context: Context, call: ts.CallExpression): TemplatePlan | undefined {
  const { ts } = context;
  const [first, ...args] = call.arguments;
  const literal = first && unwrap(ts, first);
  if (literal === undefined || !ts.isStringLiteralLike(literal)) return undefined;
  const characters = charactersOf(literal);
  const parsed = characters && parseFormatString(characters);
  if (parsed === undefined) return undefined;
  for (const placeholder of parsed.placeholders) noteSpec(context, { ...placeholder, place: "format" });

  const [expression] = parsed.expressions;
  if (expression !== undefined) {
    // One tag mends them all.
    const fix = asTag(context, call, parsed, args.length > 0 ? plainProperties(context, args.at(-1)!) : undefined);
    return void report(context, expression.name, expression, expression.message, { fix });
  }
  if (!readTemplate(context, parsed) || args.some(ts.isSpreadElement)) return undefined;
  const mismatch = checkArguments(parsed, {
    count: args.length,
    endsInNames: () => context.types.of(args.at(-1)!).some((type) => type.property(parsed.names[0]!.name!)),
    locate: (index) => rangeOf(args[index]!),
  });
  if (mismatch?.name === "missingName") return void reportMissingNames(context, call, parsed.names);
  if (mismatch !== undefined) return void reportProblem(context, mismatch);

  const holder = parsed.names.length > 0 ? args.pop()! : undefined;
  const properties = holder && plainProperties(context, holder);
  const named = parsed.names.map(({ name }) => {
    const value = properties?.get(name!);
    return properties ? value && valueOf(context, value) : namedValue(context, holder!, name!);
  });
  const missing = parsed.names.filter((_, index) => named[index] === undefined);
  if (missing.length > 0) return void reportMissingNames(context, call, missing, holder);
  if (holder && !properties && reportInherited(context, parsed, holder)) return undefined;

  const values = [...args.map((argument) => valueOf(context, argument)), ...(named as Value[])];
  const operands = [...args, ...(properties?.values() ?? (holder ? [holder] : []))];
  return planOf(context, {
    isLazy: false,
    texts: parsed.texts,
    holes: withWords(context, checkHoles(context, parsed, values, "format"), values),
    operands,
    sources: values.map(({ expression }, index) => (expression ? operands.indexOf(expression) : index + 1)),
    // Parsed again for offsets in the string's value, which is what a FormatError gives.
    lookups: holder && !properties ? parseFormatString(readString(literal.text)).names : [],
  });
}
