import type * as ts from "typescript";
import { loadCompiler } from "./compiler.js";

const FORMAT_HOST: ts.FormatDiagnosticsHost = {
  getCurrentDirectory: () => process.cwd(),
  getCanonicalFileName: (path) => path,
  getNewLine: () => "\n",
};

/** `tsc`'s two formats: one line each, or with code frames. */
export function formatDiagnostics(
  diagnostics: readonly ts.Diagnostic[],
  style: "lines" | "frames" | "coloured frames",
): string {
  const { ts } = loadCompiler();
  if (style === "lines") return ts.formatDiagnostics(diagnostics, FORMAT_HOST);
  const text = diagnostics
    .map((diagnostic) => `${ts.formatDiagnosticsWithColorAndContext([diagnostic], FORMAT_HOST)}\n`)
    .join("");
  // eslint-disable-next-line no-control-regex
  return style === "frames" ? text.replace(/\x1b\[\d+m/g, "") : text;
}

/** Fails a bundler's build or a test file. The stack would only point into this package. */
export class CompileError extends Error {
  constructor(diagnostics: readonly ts.Diagnostic[]) {
    super(formatDiagnostics(diagnostics, "frames").trimEnd());
    this.stack = this.message;
  }
}
