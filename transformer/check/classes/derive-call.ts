import type * as ts from "typescript";
import { DERIVE_DISPLAY, NOT_DERIVABLE, OPTION_NAMES, readOptions } from "../../../runtime/api/derive-options.js";
import { replace } from "../../../runtime/format/format-error.js";
import type { MistakeName } from "../../../runtime/format/mistakes.js";
import type { Spec } from "../../../runtime/format/spec.js";
import type { ClassRecord } from "../../../runtime/shared/record.js";
import type { StaticType } from "../../semantics/static-type.js";
import { charactersOf, literalKey, rangeOf, unwrap } from "../../syntax.js";
import { closest } from "../closest.js";
import { report, type Context } from "../context.js";
import { checkSpecOfField } from "../templates/hole.js";

/** What one call of `derive` asks for. */
export interface Derivation {
  readonly call: ts.CallExpression;
  readonly debug: ts.Expression | undefined;
  readonly toString: ts.Expression | undefined;
  /** Undefined where the options are only known when the code runs. */
  readonly record: ClassRecord | undefined;
  readonly style: ts.Node | undefined;
}

/** The fields that options may name; undefined where they cannot all be known. */
export type KnownFields = ReadonlyMap<string, readonly StaticType[]> | undefined;

/** Options as far as they are written out, and the nodes that each part came from. */
class WrittenOptions {
  isComplete = true;
  readonly value: unknown;
  private readonly parts = new Map<string, { key: ts.Node; value: ts.Expression }>();

  constructor(
    private readonly context: Context,
    node: ts.Expression,
  ) {
    this.value = this.read(node, []);
  }

  at(...path: readonly PropertyKey[]): { key: ts.Node; value: ts.Expression } | undefined {
    return this.parts.get(JSON.stringify(path));
  }

  private read(expression: ts.Expression, path: readonly PropertyKey[], key: ts.Node = expression): unknown {
    const { ts } = this.context;
    const node = unwrap(ts, expression);
    const found = (value: unknown): unknown => {
      this.parts.set(JSON.stringify(path), { key, value: node });
      return value;
    };
    if (ts.isStringLiteralLike(node)) return found(node.text);
    if (ts.isNumericLiteral(node)) return found(Number(node.text));
    if (node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword) {
      return found(node.kind === ts.SyntaxKind.TrueKeyword);
    }
    if (ts.isArrayLiteralExpression(node))
      return found(node.elements.map((item, index) => this.read(item, [...path, index])));
    if (path.length === 2 && path[0] === "with") {
      // It stands in for the function, so that the field's name is still checked.
      this.isComplete = false;
      return found(() => undefined);
    }
    if (!ts.isObjectLiteralExpression(node)) return void (this.isComplete = false);
    const entries = node.properties.flatMap((property) => {
      const name = property.name && literalKey(ts, property.name);
      if (name !== undefined && ts.isPropertyAssignment(property)) {
        return [[name, this.read(property.initializer, [...path, name], property.name)]];
      }
      this.isComplete = false;
      return [];
    });
    return found(Object.fromEntries(entries));
  }
}

/** Parses a field's spec where it is written, so that a mistake is underlined inside the string. */
export function checkFieldSpec(
  context: Context,
  literal: ts.StringLiteralLike,
  types: readonly StaticType[],
): Spec | undefined {
  const characters = charactersOf(literal);
  return characters && checkSpecOfField(context, characters, rangeOf(literal), types);
}

/** The function of `with`. TypeScript's own check of it cannot see `private` fields. */
export function checkMask(
  context: Context,
  instance: StaticType | undefined,
  name: string,
  mask: ts.Expression,
  use: ts.Node,
): void {
  const field = context.hasTypes ? instance?.property(name) : undefined;
  if (field === undefined || field.fits(mask)) return;
  const type = [...new Set(field.types.map((alternative) => alternative.text()))].sort().join(" | ");
  const message = `this function cannot take \`${name}\`, which is \`${type}\`; give its parameter that type`;
  report(context, "unfitMask", rangeOf(mask), message, { replaces: rangeOf(use) });
}

function reportMisspelt(
  context: Context,
  mistake: MistakeName,
  node: ts.Node,
  cause: string,
  names: readonly string[],
): void {
  const { ts } = context;
  const guess = closest((node as ts.Identifier).text, names);
  const choices = names.length === 0 ? "remove it" : `write one of ${names.join(", ")}`;
  const text = guess && (ts.isIdentifier(node) && /^\w+$/.test(guess) ? guess : JSON.stringify(guess));
  report(context, mistake, rangeOf(node), `${cause}; ${guess ? `did you mean \`${guess}\`?` : choices}`, {
    fix: text ? { title: `Change to \`${guess}\``, edits: [replace(rangeOf(node), text)] } : undefined,
    replaces: rangeOf(ts.findAncestor(node, ts.isCallExpression)!),
  });
}

function checkOptions(
  context: Context,
  call: ts.CallExpression,
  written: WrittenOptions,
  fields: KnownFields,
  instance: StaticType | undefined,
): ClassRecord {
  const { ts } = context;
  const options = (written.value ?? {}) as Record<string, object | undefined>;
  const { record, problems } = readOptions(options);
  for (const { name: mistake, message, path } of problems) {
    const part = written.at(...path);
    const isSpec = path.length === 2 && path[0] === "format" && part && ts.isStringLiteralLike(part.value);
    if (part === undefined || isSpec) continue;
    if (mistake !== "unknownOption")
      report(context, mistake, rangeOf(part.value), message, { replaces: rangeOf(call) });
    else reportMisspelt(context, mistake, part.key, `\`${String(path[0])}\` is not an option of derive`, OPTION_NAMES);
  }
  for (const option of ["skip", "redact", "format", "with", "rename"]) {
    if (problems.some(({ path }) => path.length === 1 && path[0] === option)) continue;
    const isList = Array.isArray(options[option]);
    for (const [key, item] of Object.entries(options[option] ?? {}) as [string, unknown][]) {
      const part = written.at(option, isList ? Number(key) : key);
      const name = isList ? item : key;
      if (part === undefined || typeof name !== "string") continue;
      if (fields?.has(name) === false) {
        reportMisspelt(context, "unknownField", part.key, `the class has no field \`${name}\``, [...fields.keys()]);
      } else if (option === "with") checkMask(context, instance, name, part.value, call.parent);
      else if (option === "format" && ts.isStringLiteralLike(part.value)) {
        checkFieldSpec(context, part.value, fields?.get(name) ?? []);
      }
    }
  }
  return record;
}

/** Undefined where the call is a mistake, or its traits are not written out. */
export function checkDeriveCall(
  context: Context,
  call: ts.CallExpression,
  fields: KnownFields,
  instance: StaticType | undefined,
): Derivation | undefined {
  const { ts, bindings } = context;
  const args = [...call.arguments];
  const named = (api: string): ts.Expression | undefined => args.find((argument) => bindings.apiName(argument) === api);
  const reject = (mistake: MistakeName, node: ts.Node, message: string): undefined =>
    void report(context, mistake, rangeOf(node), message, { replaces: rangeOf(call.parent) });
  const isOptions = (node: ts.Expression): boolean =>
    ts.isObjectLiteralExpression(unwrap(ts, node)) ||
    (args.length > 1 &&
      bindings.apiName(node) === undefined &&
      !ts.isSpreadElement(node) &&
      context.types.of(node).every(({ kind }) => kind === "object" || kind === "any"));

  const display = named("Display");
  if (display !== undefined) return reject("derivedDisplay", display, DERIVE_DISPLAY);
  const options = args.length > 0 && isOptions(args.at(-1)!) ? args.pop() : undefined;
  const other = args.find((argument) => !/^(Debug|ToString)$/.test(bindings.apiName(argument) ?? ""));
  if (other !== undefined) {
    const mayBeTrait =
      ts.isSpreadElement(other) || context.types.of(other).some(({ kind }) => kind === "symbol" || kind === "any");
    return mayBeTrait && bindings.apiName(other) === undefined
      ? undefined
      : reject("notDerivable", other, NOT_DERIVABLE);
  }
  const debug = named("Debug");
  if (args.length === 0 || (options && !debug)) return reject("notDerivable", options ?? call, NOT_DERIVABLE);

  const written = options && new WrittenOptions(context, options);
  const record = written ? checkOptions(context, call, written, fields, instance) : {};
  return {
    call,
    debug,
    toString: named("ToString"),
    record: written?.isComplete === false ? undefined : record,
    style: written?.at("style")?.value,
  };
}
