import type * as ts from "typescript";
import type { Compilation } from "./compilation.js";
import { mentionsOf } from "./semantics/names.js";
import { accessAround, descendantsOfKind } from "./syntax.js";

/** `@derive(…)` or `@debug.…`. */
export interface DecoratorUse {
  readonly api: string;
  readonly node: ts.Decorator;
  /** Undefined where the decorator is not called, as in `@debug.skip`. */
  readonly call: ts.CallExpression | undefined;
}

export interface Uses {
  readonly tags: { readonly api: string; readonly node: ts.TaggedTemplateExpression }[];
  readonly calls: { readonly api: string; readonly node: ts.CallExpression }[];
  /** Calls that may be of a Formatter's or a builder's method, by its name. */
  readonly methodCalls: { readonly name: ts.MemberName; readonly node: ts.CallExpression }[];
  /** Calls of `super()` without arguments, in a class that has a Display method. */
  readonly bareSupers: { readonly node: ts.CallExpression; readonly display: ts.MethodDeclaration }[];
  /** Each class that has one of our decorators, on itself or on a member. */
  readonly classes: Map<ts.ClassLikeDeclaration, DecoratorUse[]>;
}

const BUILDER_METHODS = ["display", "debug", "field", "entry", "entries"];

type Application = ts.CallExpression | ts.TaggedTemplateExpression | ts.Decorator;

/** The calls, tagged templates and decorators that may be uses, in source order. */
function applicationsIn({ ts, bindings }: Compilation, file: ts.SourceFile): Application[] {
  const mentions = [
    ...bindings.possibleMentions(file),
    ...BUILDER_METHODS.flatMap((name) => mentionsOf(ts, file, name)),
  ];
  const found = mentions.flatMap((mention): Application | Application[] => {
    const { parent } = accessAround(ts, mention);
    if (ts.isCallExpression(parent)) return ts.isDecorator(parent.parent) ? parent.parent : parent;
    if (ts.isTaggedTemplateExpression(parent) || ts.isDecorator(parent)) return parent;
    // Beside a trait's method, a call of `super` matters.
    const constructor =
      ts.isComputedPropertyName(parent) &&
      ts.isClassLike(parent.parent.parent) &&
      parent.parent.parent.members.find(ts.isConstructorDeclaration);
    return constructor ? descendantsOfKind<ts.CallExpression>(constructor, ts.SyntaxKind.CallExpression) : [];
  });
  return [...new Set(found)].sort((a, b) => a.pos - b.pos || b.end - a.end);
}

/** Finds uses by what they refer to: a renamed import is one, and somebody else's `fmt` is not. */
export function findUses(compilation: Compilation, file: ts.SourceFile): Uses {
  const { ts, bindings } = compilation;
  const uses: Uses = { tags: [], calls: [], methodCalls: [], bareSupers: [], classes: new Map() };
  for (const node of bindings.mayUseApi(file) ? applicationsIn(compilation, file) : []) {
    if (ts.isTaggedTemplateExpression(node)) {
      const api = bindings.apiName(node.tag);
      if (api === "fmt" || api === "formatArgs") uses.tags.push({ api, node });
    } else if (ts.isDecorator(node)) {
      const call = ts.isCallExpression(node.expression) ? node.expression : undefined;
      const api = bindings.apiName(call?.expression ?? node.expression);
      const owner = ts.findAncestor(node, ts.isClassLike);
      if (owner && api && /^(derive|debug\.(skip|redact|format|with|rename))$/.test(api)) {
        uses.classes.set(owner, [...(uses.classes.get(owner) ?? []), { api, node, call }]);
      }
    } else if (node.expression.kind === ts.SyntaxKind.SuperKeyword) {
      const members = node.arguments.length === 0 ? ts.findAncestor(node, ts.isClassLike)?.members : undefined;
      const isDisplay = ({ name }: ts.MethodDeclaration): boolean =>
        ts.isComputedPropertyName(name) && bindings.apiName(name.expression) === "Display";
      const display = members?.filter(ts.isMethodDeclaration).find(isDisplay);
      if (display) uses.bareSupers.push({ node, display });
    } else {
      const api = bindings.apiName(node.expression);
      const callee = node.expression;
      if (api) uses.calls.push({ api, node });
      else if (
        ts.isPropertyAccessExpression(callee) &&
        BUILDER_METHODS.includes(callee.name.text) &&
        node.arguments.length > 0
      ) {
        // Rebuilding a call in the middle of `a?.b()` would end that chain.
        if (!(node.flags & ts.NodeFlags.OptionalChain)) uses.methodCalls.push({ name: callee.name, node });
      }
    }
  }
  return uses;
}

/** The nodes whose types checking will ask for. */
export function typedNodes({ ts }: Compilation, { tags, calls, classes }: Uses, wantsPlans: boolean): ts.Node[] {
  return [
    ...tags.flatMap(({ node: { template } }) =>
      ts.isTemplateExpression(template) ? template.templateSpans.map(({ expression }) => expression) : [],
    ),
    ...calls.flatMap(({ api, node }) => (/^(format|dbg|inspect|toPlain|assert..)$/.test(api) ? node.arguments : [])),
    ...(wantsPlans ? classes.keys() : []),
  ];
}
