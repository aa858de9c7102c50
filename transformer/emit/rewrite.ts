import type * as ts from "typescript";
import type { Range } from "../../runtime/format/format-error.js";
import type { CallPlan, Plan } from "../plan.js";
import { mentionsOf } from "../semantics/names.js";
import { isComponent, isModuleSyntax, isPackage, isTypeOnly } from "../syntax.js";
import type { TypeScript } from "../typescript.js";
import { emitClass } from "./class.js";
import { call, source, type Chooser, type Code, type Constant, type Member } from "./code.js";
import { emitWords } from "./hole.js";
import { Module } from "./module.js";
import { emitTemplate } from "./template.js";

/** All that compiling changes in one file. */
export interface Rewrite {
  readonly helpers: string;
  /** The entry that they are imported from. */
  readonly entry: string;
  readonly constants: readonly (Constant | Chooser)[];
  readonly expressions: ReadonlyMap<ts.Node, Code>;
  /** By class. */
  readonly members: ReadonlyMap<ts.Node, Member>;
  /** The classes that an ES module defines inside a call, which is marked as pure. */
  readonly droppable: ReadonlySet<ts.Node>;
  readonly erased: ReadonlySet<ts.Node>;
  /** Imports of this package from which no value is used any more. */
  readonly unusedImports: ReadonlySet<ts.Node>;
}

function emitCall(module: Module, plan: CallPlan, node: ts.CallExpression): Code {
  if (plan.kind === "assertCompiled") return undefined;
  const args = node.arguments.map(source);
  if ("words" in plan) {
    const words = plan.words && emitWords(module, plan.words);
    if (plan.kind === "trustedJoin") return module.call(plan.kind, ...args, words);
    if (plan.kind !== "display") return module.call(`${plan.kind}As`, words, ...args);
    return module.call(
      "displayIn",
      source((node.expression as ts.PropertyAccessExpression).expression),
      ...args,
      words,
    );
  }
  if (plan.kind === "dbg")
    return module.call("dbgAt", plan.location, plan.source, args[0], module.shape(plan.shape), ...args.slice(1));
  if (plan.kind === "builder")
    return call(source(node.expression), ...args, ...plan.shapes.map((shape) => module.shape(shape)));
  const shapes = "shapes" in plan ? plan.shapes.map((shape) => module.shape(shape)) : module.shape(plan.shape);
  return module.call(`${plan.kind}As`, shapes, ...args);
}

/** The parts of the source that name our exports and that compiling drops. */
function dropped(node: ts.Node, plan: Plan): Range[] {
  const within = ({ pos, end }: ts.Node): Range => ({ start: pos, end });
  if (plan.kind === "builder" || plan.kind === "display") return [];
  if (plan.kind !== "class")
    return [within((node as ts.TaggedTemplateExpression).tag ?? (node as ts.CallExpression).expression)];
  return plan.erased.filter(({ expression }) => !plan.deferred.some(({ call }) => call === expression)).map(within);
}

function unusedImports(ts: TypeScript, file: ts.SourceFile, plans: ReadonlyMap<ts.Node, Plan>): ts.Node[] {
  const ranges = [...plans].flatMap(([node, plan]) => dropped(node, plan));
  const isUnused = ({ name }: ts.ImportSpecifier | ts.NamespaceImport): boolean =>
    mentionsOf(ts, file, name.text).every(
      ({ parent, pos }) => parent === name.parent || ranges.some(({ start, end }) => pos >= start && pos < end),
    );
  return file.statements.filter((statement) => {
    const clause =
      ts.isImportDeclaration(statement) && isPackage(statement.moduleSpecifier) ? statement.importClause : undefined;
    const named = clause?.namedBindings;
    if (named === undefined || clause!.name || isTypeOnly(ts, clause!)) return false;
    return ts.isNamespaceImport(named)
      ? isUnused(named)
      : named.elements.every((part) => isTypeOnly(ts, part) || isUnused(part));
  });
}

export function rewriteOf(ts: TypeScript, file: ts.SourceFile, plans: ReadonlyMap<ts.Node, Plan>): Rewrite {
  const isEmbedded = isComponent(file.fileName);
  const module = new Module(file.text, !isEmbedded);
  const expressions = new Map<ts.Node, Code>();
  const members = new Map<ts.Node, Member>();
  for (const [node, plan] of plans) {
    if (plan.kind === "class") members.set(node, emitClass(module, plan));
    else if (plan.kind === "template") expressions.set(node, emitTemplate(module, plan));
    else expressions.set(node, emitCall(module, plan, node as ts.CallExpression));
  }
  return {
    helpers: module.helpers,
    constants: module.constants,
    entry: module.entry,
    expressions,
    members,
    droppable: new Set([...plans].flatMap(([node, plan]) => (plan.kind === "class" && plan.isDroppable ? node : []))),
    erased: new Set([...plans.values()].flatMap((plan) => (plan.kind === "class" ? plan.erased : []))),
    // A component's markup may use what its script imports.
    unusedImports: new Set(isEmbedded ? [] : unusedImports(ts, file, plans)),
  };
}

/**
 * Whether the helpers come by `require`. A namespace import would need TypeScript's `__importStar`, and so tslib
 * under `importHelpers`. Where the module syntax is left as it is, ours follows the file's own.
 */
export function importsByRequire(ts: TypeScript, file: ts.SourceFile, becomesCommonJs: boolean): boolean {
  const isEsm = (statement: ts.Statement): boolean => isModuleSyntax(ts, statement);
  return becomesCommonJs || (!/\.m[jt]s$/.test(file.fileName) && !file.statements.some(isEsm));
}
