// The back end that edits the source text. It leaves all but our uses as they were written, each on its own line.

import type * as ts from "typescript";
import type { Code, Member } from "../../transformer/emit/code.js";
import { importsByRequire, type Rewrite } from "../../transformer/emit/rewrite.js";
import { isDirective, isTypeOnly } from "../../transformer/syntax.js";
import type { TypeScript } from "../../transformer/typescript.js";
import { Spelling, type Fragment } from "./spelling.js";
import { TextEdits } from "./text-edits.js";

export interface Edited {
  readonly code: string;
  /** Made on request, because some hosts want none. */
  map(source: string): string;
  /** Takes the map that a compiler has made for `code`. */
  mapToSource(compilersMap: string): string;
}

class TextWriter {
  private readonly output: TextEdits;
  /** Decorators whose calls are now elsewhere, line breaks and all. */
  private readonly moved = new Set<ts.Node>();

  constructor(
    private readonly ts: TypeScript,
    private readonly file: ts.SourceFile,
    private readonly rewrite: Rewrite,
    text: string,
  ) {
    this.output = new TextEdits(text);
  }

  write(becomesCommonJs: boolean): TextEdits {
    const { rewrite, output } = this;
    const isRequired = importsByRequire(this.ts, this.file, becomesCommonJs);
    this.imports(isRequired);
    // Inner uses first, so that a copy of an expression has them compiled.
    const uses = [...rewrite.expressions.keys(), ...rewrite.members.keys()].sort(
      (a, b) => a.end - a.pos - (b.end - b.pos),
    );
    for (const node of uses) {
      const member = rewrite.members.get(node);
      if (member === undefined) this.replace(node, rewrite.expressions.get(node));
      else this.add(node as ts.ClassLikeDeclaration, member);
    }
    for (const decorator of rewrite.erased) this.erase(decorator);
    // No bundler drops anything from CommonJS.
    if (!isRequired) for (const node of rewrite.droppable) this.defineInCall(node as ts.ClassDeclaration);
    return output;
  }

  private add(node: ts.ClassLikeDeclaration, member: Member): void {
    const constants = member.kind === "method" ? [] : member.constants;
    const declarations = constants.flatMap(
      ([name, value]) => new Spelling().text(`const ${name} = `).code(value).text("; ").pieces,
    );
    const { pieces } = new Spelling().member(member);
    for (const piece of [...declarations, ...pieces]) if (typeof piece !== "string") this.moved.add(piece.parent);
    this.output.add(node.getStart(), this.join(declarations));
    this.output.add(node.members.pos, this.join(pieces));
  }

  private defineInCall(node: ts.ClassDeclaration): void {
    const { ExportKeyword, DefaultKeyword } = this.ts.SyntaxKind;
    const name = node.name!.text;
    const exporting = node.modifiers!.filter(({ kind }) => kind === ExportKeyword || kind === DefaultKeyword);
    for (const modifier of exporting) this.erase(modifier);
    const [before, after] = [
      ["", ""],
      ["export ", ""],
      ["", ` export default ${name};`],
    ][exporting.length]!;
    const call = `/* @__PURE__ */ ${this.rewrite.helpers}.defineClass(${JSON.stringify(name)}, () => { `;
    this.output.add(node.getStart(), `${before!}let ${name} = ${call}`);
    this.output.add(node.end, ` return ${name}; });${after!}`);
  }

  private lineBreaksIn(start: number, end: number): string {
    return this.file.text.slice(start, end).match(/\r?\n/g)?.join("") ?? "";
  }

  private isCommaList(node: ts.Node): boolean {
    return this.ts.isBinaryExpression(node) && node.operatorToken.kind === this.ts.SyntaxKind.CommaToken;
  }

  /** The user's expressions are copied. Only those that have no effect, or that are erased where they stood, come here. */
  private join(pieces: readonly Fragment[]): string {
    return pieces
      .map((piece) => (typeof piece === "string" ? piece : this.output.slice(piece.getStart(), piece.end)))
      .join("");
  }

  /** Operands stay where they are, and so keep their mappings; the text between them is replaced. */
  private replace(node: ts.Node, code: Code): void {
    const pieces = new Spelling()
      .code(code)
      .pieces.flatMap((piece) => (typeof piece !== "string" && this.isCommaList(piece) ? ["(", piece, ")"] : piece));
    const isCallee = this.ts.isNewExpression(node.parent) && node.parent.expression === node;
    const isOperator = code === undefined || (code as { kind: string }).kind === "sum";
    const isLoose = isOperator ? !this.takesAnyExpression(node) : isCallee;
    const spansLines = this.lineBreaksIn(node.getStart(), node.end) !== "";
    if (isLoose || spansLines) pieces.splice(0, pieces.length, "(", ...pieces, ")");
    // After a line without a semicolon, these would continue it.
    if (/^[(`]/.test(pieces[0] as string) && this.beginsStatement(node)) pieces.unshift(";");

    const gaps: { start: number; end: number; pieces: Fragment[] }[] = [
      { start: node.getStart(), end: node.end, pieces: [] },
    ];
    for (const piece of pieces) {
      const gap = gaps.at(-1)!;
      if (typeof piece === "string" || piece.getStart() < gap.start) gap.pieces.push(piece);
      else {
        gap.end = piece.getStart();
        gaps.push({ start: piece.end, end: node.end, pieces: [] });
      }
    }
    const texts = gaps.map((gap) => this.join(gap.pieces));
    gaps.forEach(({ start, end }, index) => {
      const [text, breaks] = [texts[index]!, this.lineBreaksIn(start, end)];
      this.output.replace(
        start,
        end,
        end === node.end && spansLines ? `${text.slice(0, -1)}${breaks})` : text + breaks,
      );
    });
  }

  private takesAnyExpression(node: ts.Node): boolean {
    const { ts } = this;
    const { parent } = node;
    if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return parent.expression !== node;
    return [
      ...[
        ts.isExpressionStatement,
        ts.isVariableDeclaration,
        ts.isReturnStatement,
        ts.isArrowFunction,
        ts.isPropertyAssignment,
      ],
      ...[ts.isArrayLiteralExpression, ts.isTemplateSpan, ts.isParenthesizedExpression, ts.isJsxExpression],
    ].some((is) => is(parent));
  }

  private beginsStatement(node: ts.Node): boolean {
    const { ts } = this;
    const statement = ts.findAncestor(node, (around) => around.pos !== node.pos || ts.isExpressionStatement(around));
    return statement?.pos === node.pos && (statement.parent as ts.Block).statements !== undefined;
  }

  private erase(node: ts.Node): void {
    const start = node.getStart();
    // A member that loses its decorator must not continue the one before it.
    const isFirstOfMember = this.ts.isPropertyDeclaration(node.parent) && node.pos === node.parent.pos;
    const needsEnd = isFirstOfMember && !/[;{]/.test(this.file.text[node.pos - 1]!);
    const end = node.end + /^[ \t]*/.exec(this.file.text.slice(node.end, node.end + 80))![0].length;
    this.output.replace(
      start,
      end,
      (needsEnd ? ";" : "") + (this.moved.has(node) ? "" : this.lineBreaksIn(start, end)),
    );
  }

  /** After any directives such as `"use client"`, and after the comments on top, which may be pragmas. */
  private imports(isRequired: boolean): void {
    const { ts, file, rewrite, output } = this;
    for (const statement of rewrite.unusedImports as ReadonlySet<ts.ImportDeclaration>) {
      const named = statement.importClause!.namedBindings!;
      const types = ts.isNamedImports(named) ? named.elements.filter((part) => isTypeOnly(ts, part)) : [];
      const names = types
        .map((part) => file.text.slice((part.propertyName ?? part.name).getStart(), part.end))
        .join(", ");
      const kept = names && `import type { ${names} } from ${statement.moduleSpecifier.getText()};`;
      output.replace(
        statement.getStart(),
        statement.end,
        kept + this.lineBreaksIn(statement.getStart(), statement.end),
      );
    }
    const { helpers, entry } = rewrite;
    const line = isRequired ? `const ${helpers} = require("${entry}");` : `import * as ${helpers} from "${entry}";`;
    const first = file.statements.find((statement) => !isDirective(ts, statement))!;
    const constants = rewrite.constants.map((each) => this.join(new Spelling().declaration(each).pieces));
    output.add(first.getStart(), line + constants.join("") + (rewrite.unusedImports.has(first) ? "" : " "));
  }
}

/** `text` is the file's own, or that of the component whose script it is. */
export function toText(
  ts: TypeScript,
  file: ts.SourceFile,
  rewrite: Rewrite,
  becomesCommonJs = false,
  text = file.text,
): Edited {
  const output = new TextWriter(ts, file, rewrite, text).write(becomesCommonJs);
  const code = output.toString();
  return { code, map: (source) => output.map(source), mapToSource: (map) => output.mapToSource(map, code) };
}
