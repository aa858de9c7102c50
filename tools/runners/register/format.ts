// Whether a file runs as an ES module or as CommonJS.

import { dirname, extname } from "node:path";
import type * as ts from "typescript";
import { isModuleSyntax } from "../../../transformer/syntax.js";
import type { TypeScript } from "../../../transformer/typescript.js";
import { engineFor } from "../../engines/choose-engine.js";
import { nearest, readManifest } from "../../system/paths.js";
import { readText } from "../../system/text-file.js";

/** What CommonJS declares around a file. */
const WRAPPER_NAMES = ["exports", "require", "module", "__filename", "__dirname"];

export function declaredType(path: string): unknown {
  const byExtension = { ".mts": "module", ".mjs": "module", ".cts": "commonjs" }[extname(path)];
  const manifest = nearest("package.json", dirname(path));
  return byExtension ?? (manifest && readManifest(manifest).type);
}

export function awaits(ts: TypeScript, node: ts.Node): boolean {
  const { AwaitUsing } = ts.NodeFlags;
  if (ts.isAwaitExpression(node) || (ts.isForOfStatement(node) && node.awaitModifier)) return true;
  if (ts.isVariableDeclarationList(node) && AwaitUsing && (node.flags & AwaitUsing) === (AwaitUsing as number))
    return true;
  // Of a function, only a computed name is evaluated outside it.
  if (ts.isFunctionLike(node)) return node.name !== undefined && awaits(ts, node.name);
  return node.forEachChild((child) => awaits(ts, child)) ?? false;
}

function readsImportMeta(ts: TypeScript, node: ts.Node): boolean {
  if (ts.isMetaProperty(node)) return node.keywordToken === ts.SyntaxKind.ImportKeyword;
  return node.forEachChild((child) => readsImportMeta(ts, child)) ?? false;
}

function redeclaresWrapperName(ts: TypeScript, statement: ts.Statement): boolean {
  if (!ts.isVariableStatement(statement) || !(statement.declarationList.flags & ts.NodeFlags.BlockScoped)) return false;
  const isAmbient = statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword);
  return (
    !isAmbient && statement.declarationList.declarations.some(({ name }) => WRAPPER_NAMES.includes(name.getText()))
  );
}

/**
 * As Node decides, but for one case. In a package without a `type`, `import` and `export` alone do not make an ES
 * module, since `tsc` lets such a file use `require` too. `wantsOwnInstance` is for a URL with a query, which only
 * an ES module can honour. `needsImport` says whether the file imports what `require` cannot load.
 */
export function formatOf(path: string, wantsOwnInstance: boolean, needsImport: () => boolean): "esnext" | "commonjs" {
  const type = declaredType(path);
  if (type === "module" || type === "commonjs") return type === "module" ? "esnext" : type;
  const engine = engineFor(dirname(path));
  const { ts } = engine;
  const file = engine.parse([{ path, text: readText(path) ?? "" }])[0]!;
  const isModule = (statement: ts.Statement): boolean =>
    redeclaresWrapperName(ts, statement) || (wantsOwnInstance && isModuleSyntax(ts, statement));
  const mustBeModule = awaits(ts, file) || readsImportMeta(ts, file) || file.statements.some(isModule);
  return mustBeModule || needsImport() ? "esnext" : "commonjs";
}
