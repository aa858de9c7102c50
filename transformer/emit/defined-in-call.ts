import type * as ts from "typescript";
import { hasModifier } from "../syntax.js";
import type { TypeScript } from "../typescript.js";

/** `let A = _fmt.defineClass("A", () => { class A {} return A; });`, with the call marked as pure, and then A's export. */
export function definedInCall(
  ts: TypeScript,
  factory: ts.NodeFactory,
  node: ts.ClassDeclaration,
  helpers: string,
): ts.Statement[] {
  const { SyntaxKind, ModifierFlags } = ts;
  const { text } = node.name!;
  const name = (): ts.Identifier => factory.createIdentifier(text);
  const modifiers = node.modifiers?.filter(
    ({ kind }) => kind !== SyntaxKind.ExportKeyword && kind !== SyntaxKind.DefaultKeyword,
  );
  const inner = factory.createClassDeclaration(
    modifiers,
    node.name,
    node.typeParameters,
    node.heritageClauses,
    node.members,
  );
  const body = factory.createBlock([ts.setSourceMapRange(inner, node), factory.createReturnStatement(name())], true);
  const call = factory.createCallExpression(
    factory.createPropertyAccessExpression(factory.createIdentifier(helpers), "defineClass"),
    undefined,
    [
      factory.createStringLiteral(text),
      factory.createArrowFunction(undefined, undefined, [], undefined, undefined, body),
    ],
  );
  ts.addSyntheticLeadingComment(call, SyntaxKind.MultiLineCommentTrivia, " @__PURE__ ");
  const declaration = factory.createVariableDeclaration(name(), undefined, undefined, call);
  const variable = factory.createVariableStatement(
    undefined,
    factory.createVariableDeclarationList([declaration], ts.NodeFlags.Let),
  );
  ts.setCommentRange(variable, node);
  if (!hasModifier(ts, node, ModifierFlags.Export)) return [variable];

  // Of `export let`, TypeScript may make a property of `exports`, while the file's other code still names a variable.
  const exportedName = hasModifier(ts, node, ModifierFlags.Default) ? "default" : undefined;
  const specifier = factory.createExportSpecifier(false, exportedName && name(), exportedName ?? name());
  return [variable, factory.createExportDeclaration(undefined, false, factory.createNamedExports([specifier]))];
}
