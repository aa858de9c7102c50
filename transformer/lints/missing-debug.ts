import type * as ts from "typescript";
import { addDerive } from "../check/classes/add-derive.js";
import { classNameOf, methodFor } from "../check/classes/class-fields.js";
import { report, type Context } from "../check/context.js";
import type { Lint } from "../check/lint.js";
import type { Uses } from "../find-uses.js";
import { hasModifier, rangeOf, unwrap } from "../syntax.js";
import type { TypeScript } from "../typescript.js";

function exportedClasses(ts: TypeScript, statements: readonly ts.Statement[]): ts.ClassLikeDeclaration[] {
  const exportedNames = statements.flatMap((statement): ts.Node[] => {
    if (ts.isExportAssignment(statement)) return [statement.expression];
    const isLocalList = ts.isExportDeclaration(statement) && !statement.moduleSpecifier && !statement.isTypeOnly;
    const clause = isLocalList ? statement.exportClause : undefined;
    return clause && ts.isNamedExports(clause)
      ? clause.elements.map((element) => element.propertyName ?? element.name)
      : [];
  });
  const isExported = (node: ts.NamedDeclaration): boolean =>
    !hasModifier(ts, node, ts.ModifierFlags.Ambient) &&
    (hasModifier(ts, node, ts.ModifierFlags.Export) ||
      exportedNames.some((name) => name.getText() === node.name?.getText()));
  const asClass = (value: ts.Expression | undefined): ts.ClassExpression[] =>
    value ? [unwrap(ts, value)].filter(ts.isClassExpression) : [];

  return statements.flatMap((statement): ts.ClassLikeDeclaration[] => {
    if (ts.isClassDeclaration(statement)) return isExported(statement) ? [statement] : [];
    if (ts.isExportAssignment(statement)) return asClass(statement.expression);
    if (ts.isVariableStatement(statement)) {
      return statement.declarationList.declarations
        .filter(isExported)
        .flatMap(({ initializer }) => asClass(initializer));
    }
    const body = ts.isModuleDeclaration(statement) && isExported(statement) ? statement.body : undefined;
    return body && ts.isModuleBlock(body) ? exportedClasses(ts, body.statements) : [];
  });
}

function checkExportedClasses(context: Context, uses: Uses): void {
  const { ts, bindings, types, file } = context;
  const mentionsDebug = (call: ts.CallExpression | undefined): boolean =>
    call?.arguments.some((argument) => bindings.apiName(argument) !== "ToString") ?? true;
  const derivedByCall = uses.calls.flatMap(({ api, node }) =>
    api === "derive" && mentionsDebug(node) && ts.isCallExpression(node.parent) ? node.parent.arguments : [],
  );
  for (const node of exportedClasses(ts, file.statements)) {
    const name = classNameOf(context, node);
    // A field decorator without `@derive` has an error of its own.
    if (uses.classes.get(node)?.some(({ api, call }) => api !== "derive" || mentionsDebug(call))) continue;
    if (methodFor(context, node, "Debug") || types.instanceOf(node)?.traits.has("Debug")) continue;
    if (derivedByCall.some((target) => target.getText() === name)) continue;
    const message = `the exported class \`${name ?? "default"}\` has no Debug; add \`@derive(Debug)\` or a \`[Debug](f)\` method`;
    const place = node.name ?? node.getChildren().find(({ kind }) => kind === ts.SyntaxKind.ClassKeyword)!;
    report(context, "missingDebug", rangeOf(place), message, { fix: addDerive(context, node) });
  }
}

/** Reports each exported class that neither derives nor writes Debug. */
export const missingDebug: Lint = () => (context, uses) => {
  checkExportedClasses(context, uses);
  return false;
};
