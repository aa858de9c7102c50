import type * as ts from "typescript";
import { analyze } from "../analyze.js";
import type { CallPlan, Plan } from "../plan.js";
import type { TypeScript } from "../typescript.js";
import { emitClass } from "./class.js";
import { Module } from "./module.js";
import { emitTemplate } from "./template.js";

function emitCall(module: Module, plan: CallPlan, call: ts.CallExpression): ts.Expression {
  const args = call.arguments.map(module.visit);
  if (plan.kind === "dbg")
    return module.call("dbgAt", plan.location, plan.source, args[0], module.sharedShape(plan.shape));
  if (plan.kind === "inspect") return module.call("inspectAs", module.sharedShape(plan.shape), ...args);
  return module.call(
    `${plan.kind}As`,
    plan.shapes.map((shape) => module.sharedShape(shape)),
    ...args,
  );
}

function emitFile(
  ts: TypeScript,
  context: ts.TransformationContext,
  file: ts.SourceFile,
  plans: ReadonlyMap<ts.Node, Plan>,
): ts.SourceFile {
  const erased = new Set([...plans.values()].flatMap((plan) => (plan.kind === "class" ? [...plan.erased] : [])));
  // Only the paths that lead to a use are walked.
  const onPath = new Set<ts.Node>();
  for (let node of [...plans.keys(), ...erased]) for (; node && !onPath.has(node); node = node.parent) onPath.add(node);

  const module = new Module(ts, context, (node) => visit(node) as typeof node);

  function visit(node: ts.Node): ts.Node | undefined {
    // Another transformer may have run first.
    const original = ts.getOriginalNode(node);
    if (erased.has(original)) return undefined;
    if (original.pos >= 0 && !onPath.has(original)) return node;
    const plan = plans.get(original);
    if (plan === undefined) return ts.visitEachChild(node, visit, context);
    if (plan.kind === "class") {
      const visited = ts.visitEachChild(node, visit, context);
      return ts.isClassLike(visited) ? emitClass(module, plan, visited) : visited;
    }
    // Plans hold the original operands, so a use that was rewritten inside stays uncompiled, which is still right.
    if (node !== original) return ts.visitEachChild(node, visit, context);
    const compiled =
      plan.kind === "template" ? emitTemplate(module, plan) : emitCall(module, plan, node as ts.CallExpression);
    return ts.setCommentRange(ts.setSourceMapRange(compiled, node), node);
  }

  return module.finish(ts.visitEachChild(file, visit, context));
}

/** The transformer that every host runs. A file with nothing to compile comes back as the same object. */
export function createTransformer(ts: TypeScript, program: ts.Program): ts.TransformerFactory<ts.SourceFile> {
  return (context) => (file) => {
    const original = program.getSourceFile(file.fileName);
    const plans = original && analyze(ts, program, original).plans;
    return plans?.size ? emitFile(ts, context, file, plans) : file;
  };
}
