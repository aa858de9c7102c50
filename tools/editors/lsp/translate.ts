// Our answers, in the words of the Language Server Protocol.

import type { Edit, Range } from "../../../runtime/format/format-error.js";
import type { Finding } from "../../../transformer/check/context.js";
import { PACKAGE } from "../../../transformer/typescript.js";
import { COLOUR_KINDS, type Highlight } from "../../answers/colours.js";
import type { Completion } from "../../answers/completion.js";
import { fixesOf } from "../../answers/fix-all.js";
import type { Hover } from "../../answers/index.js";
import { SemanticTokensBuilder, type lsp, type TextDocument } from "../../bundled/lsp.js";

export const FIX_ALL = `source.fixAll.${PACKAGE}`;
const SEVERITIES = { error: 1, warning: 2 } as const;
const VALUE_KIND = 12;

function toRange(document: TextDocument, { start, end }: Range): lsp.Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

function toEdit(document: TextDocument, edit: Edit): lsp.TextEdit {
  return { range: toRange(document, edit), newText: edit.text };
}

export function toDiagnostic(document: TextDocument, finding: Finding): lsp.Diagnostic {
  const { code, message, severity } = finding;
  return { range: toRange(document, finding), code, message, severity: SEVERITIES[severity], source: PACKAGE };
}

export function toAction(document: TextDocument, kind: string, title: string, edits: readonly Edit[]): lsp.CodeAction {
  return { kind, title, edit: { changes: { [document.uri]: edits.map((edit) => toEdit(document, edit)) } } };
}

export function toQuickFixes(
  document: TextDocument,
  finding: Finding,
  client: lsp.ClientCapabilities,
): lsp.CodeAction[] {
  return fixesOf(finding).map(({ title, edits }, index) => ({
    ...toAction(document, "quickfix", title, edits),
    diagnostics: [toDiagnostic(document, finding)],
    ...(client.textDocument?.codeAction?.isPreferredSupport && { isPreferred: index === 0 }),
  }));
}

export function toHover(document: TextDocument, hover: Hover, client: lsp.ClientCapabilities): lsp.Hover {
  if (!client.textDocument?.hover?.contentFormat?.includes("markdown")) {
    const value = hover.sample === undefined ? hover.sentence : `${hover.sentence}\n\n${hover.sample}`;
    return { range: toRange(document, hover), contents: { kind: "plaintext", value } };
  }
  // A fill may be any character, and has to stay text.
  const sentence = hover.sentence.replace(/(?<=")[!-/:-@[-`{-~](?=")/g, "\\$&");
  const sample = hover.sample === undefined ? "" : `\n\n~~~text\n ${hover.sample.replaceAll("\n", "\n ")}\n~~~`;
  return { range: toRange(document, hover), contents: { kind: "markdown", value: sentence + sample } };
}

export function toCompletions(
  document: TextDocument,
  completions: readonly Completion[],
  client: lsp.ClientCapabilities,
): lsp.CompletionList {
  const { labelDetailsSupport, preselectSupport } = client.textDocument?.completion?.completionItem ?? {};
  const items = completions.map((completion, index): lsp.CompletionItem => {
    const { label, word, sample } = completion;
    return {
      label,
      kind: VALUE_KIND,
      ...(labelDetailsSupport && {
        labelDetails: { detail: `  ${word}`, ...(sample?.includes("\n") === false && { description: sample }) },
      }),
      ...(preselectSupport && index === 0 && { preselect: true }),
      detail: sample === undefined ? word : `${word}: ${sample}`,
      sortText: String(index).padStart(2, "0"),
      textEdit: toEdit(document, completion),
    };
  });
  // What is offered depends on what has been typed.
  return { isIncomplete: items.length > 0, items };
}

export function toTokens(document: TextDocument, colours: readonly Highlight[]): lsp.SemanticTokens {
  const builder = new SemanticTokensBuilder();
  for (const colour of colours) {
    const { start, end } = toRange(document, colour);
    // Few editors take a token that spans lines.
    if (start.line === end.line)
      builder.push(start.line, start.character, end.character - start.character, COLOUR_KINDS.indexOf(colour.kind), 0);
  }
  return builder.build();
}
