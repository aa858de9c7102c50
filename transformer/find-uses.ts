import type * as ts from "typescript";
import type { Checker } from "./semantics/index.js";
import type { TypeScript } from "./typescript.js";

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
  /** Each class that has one of our decorators, on itself or on a member. */
  readonly classes: Map<ts.ClassLikeDeclaration, DecoratorUse[]>;
}

/** Finds uses by symbol: a renamed import is one, and somebody else's `fmt` is not. */
export function findUses(ts: TypeScript, { bindings }: Checker, file: ts.SourceFile): Uses {
  const uses: Uses = { tags: [], calls: [], classes: new Map() };

  function visit(node: ts.Node): void {
    if (ts.isTaggedTemplateExpression(node)) {
      const api = bindings.apiName(node.tag);
      if (api === "fmt" || api === "formatArgs") uses.tags.push({ api, node });
    } else if (ts.isCallExpression(node) && !ts.isDecorator(node.parent)) {
      const api = bindings.apiName(node.expression);
      if (api) uses.calls.push({ api, node });
    } else if (ts.isDecorator(node)) {
      const call = ts.isCallExpression(node.expression) ? node.expression : undefined;
      const api = bindings.apiName(call?.expression ?? node.expression);
      const owner = ts.findAncestor(node, ts.isClassLike);
      if (owner && api && /^(derive|debug\.(skip|redact|format|rename))$/.test(api)) {
        uses.classes.set(owner, [...(uses.classes.get(owner) ?? []), { api, node, call }]);
      }
    }
    if (!ts.isTypeNode(node) || ts.isExpressionWithTypeArguments(node)) ts.forEachChild(node, visit);
  }

  if (bindings.mayUseApi(file)) visit(file);
  return uses;
}
