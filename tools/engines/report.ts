import { relative } from "node:path";
import type { Category } from "../../transformer/check/context.js";
import { userPath } from "../../transformer/syntax.js";

/** An error of ours or of any TypeScript's, or a warning of ours. */
export interface Report {
  readonly code: number;
  readonly isWarning?: boolean;
  readonly message: string;
  /** For what `untagged` finds. */
  readonly category?: Category | undefined;
  readonly place?:
    { readonly path: string; readonly text: string; readonly start: number; readonly end: number } | undefined;
}

export type ReportLayout = "lines" | "frames" | "coloured frames";

const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;

function format({ code, isWarning, message, place }: Report, style: ReportLayout): string {
  const paint = (colour: number, text: string | number): string =>
    style === "coloured frames" ? `\x1b[${colour}m${text}\x1b[0m` : `${text}`;
  const error = `${isWarning ? paint(93, "warning") : paint(91, "error")}${paint(90, ` TS${code}: `)}${message}\n`;
  if (place === undefined) return style === "lines" ? error : `${error}\n`;
  const before = place.text.slice(0, place.start).split(LINE_BREAK);
  const [line, lead] = [before.length, before.at(-1)!];
  const path = relative("", userPath(place.path)).replaceAll("\\", "/");
  if (style === "lines") return `${path}(${line},${lead.length + 1}): ${error}`;

  const rest = place.text.slice(place.start).split(LINE_BREAK, 1)[0]!;
  const underline = "~".repeat(Math.max(1, Math.min(rest.length, place.end - place.start)));
  const frame = `${paint(7, line)} ${(lead + rest).trimEnd().replaceAll("\t", " ")}\n${paint(7, " ".repeat(`${line}`.length))} ${paint(91, " ".repeat(lead.length) + underline)}`;
  return `${paint(96, path)}:${paint(93, line)}:${paint(93, lead.length + 1)} - ${error}\n${frame}\n\n`;
}

/** `tsc`'s two formats: one line each, or with code frames. By file and position, and each once. */
export function formatReports(reports: readonly Report[], style: ReportLayout): string[] {
  const sorted = reports.toSorted(({ place: a }, { place: b }) =>
    a?.path === b?.path ? (a?.start ?? 0) - (b?.start ?? 0) : (a?.path ?? "") < (b?.path ?? "") ? -1 : 1,
  );
  return [...new Set(sorted.map((report) => format(report, style)))];
}

/** Fails a bundler's build or a test file. The stack would only point into this package. */
export class CompileError extends Error {
  constructor(reports: readonly Report[]) {
    super(formatReports(reports, "frames").join("").trimEnd());
    this.stack = this.message;
  }
}
