// In CommonJS, TypeScript turns `import()` into `require`, which cannot load a URL or a module with a top-level
// `await`. So where the call has to stay, the compiler is shown a call of a plain function.

import type * as ts from "typescript";
import { descendantsOfKind } from "../../transformer/syntax.js";
import type { TypeScript } from "../../transformer/typescript.js";

const KEYWORD = "import";

/** The keyword of each `import()`. */
export function importCallsIn(ts: TypeScript, file: ts.SourceFile): ts.Node[] {
  return descendantsOfKind<ts.CallExpression>(file, ts.SyntaxKind.CallExpression).flatMap((node) =>
    node.expression.kind === ts.SyntaxKind.ImportKeyword ? node.expression : [],
  );
}

/** For TypeScript 5 and 6, which print a name as it is. */
export function importCallKeeper(ts: TypeScript): ts.TransformerFactory<ts.SourceFile> {
  return (context) => (file) => {
    const visit = (node: ts.Node): ts.Node =>
      node.kind === ts.SyntaxKind.ImportKeyword
        ? ts.setTextRange(context.factory.createIdentifier(KEYWORD), node)
        : ts.visitEachChild(node, visit, context);
    return ts.visitEachChild(file, visit, context);
  };
}

export interface Disguise {
  readonly text: string;
  undo(output: string): string;
}

/** For TypeScript 7, which takes text. The name is as long as the keyword, so the source map stays true. */
export function disguiseImportCalls(ts: TypeScript, file: ts.SourceFile): Disguise {
  let number = 100;
  while (file.text.includes(`_im${number}`)) number++;
  const name = `_im${number}`;
  let { text } = file;
  for (const { end } of importCallsIn(ts, file)) text = text.slice(0, end - KEYWORD.length) + name + text.slice(end);
  return { text, undo: (output) => output.replaceAll(name, KEYWORD) };
}
