import type * as ts from "typescript";
import type { Compilation } from "./compilation.js";
import { namesIn } from "./semantics/names.js";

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
  /** Each class that has one of our decorators, on itself or on a member. */
  readonly classes: Map<ts.ClassLikeDeclaration, DecoratorUse[]>;
}

const BUILDER_METHODS = ["debug", "field", "entry", "entries"];

/** Finds uses by what they refer to: a renamed import is one, and somebody else's `fmt` is not. */
export function findUses({ ts, bindings }: Compilation, file: ts.SourceFile): Uses {
  const uses: Uses = { tags: [], calls: [], methodCalls: [], classes: new Map() };
  for (const node of bindings.mayUseApi(file) ? namesIn(ts, file).applications : []) {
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
    } else if (!ts.isDecorator(node.parent)) {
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
