import type * as ts from "typescript";
import type { Finding } from "../../transformer/check/context.js";
import type { Compilation } from "../../transformer/compilation.js";
import { reportedFindings, type Wanted } from "../../transformer/diagnostics.js";
import { isComponent, userPath } from "../../transformer/syntax.js";
import type { Report } from "../engines/report.js";
import { readText } from "../system/text-file.js";
import { usesInMarkup } from "./markup-uses.js";

export function reportOf(file: ts.SourceFile, { code, severity, message, start, end, category }: Finding): Report {
  // A component's script keeps its positions, so the frame can show the markup beside it.
  const whole = isComponent(file.fileName) ? readText(userPath(file.fileName)) : undefined;
  const text = whole?.slice(start, end) === file.text.slice(start, end) ? whole : file.text;
  return {
    code,
    isWarning: severity === "warning",
    message,
    category,
    place: { path: file.fileName, text, start, end },
  };
}

export function ourReports(compilation: Compilation, file: ts.SourceFile, wanted: Wanted = "errors"): Report[] {
  return reportedFindings(compilation, file, wanted).map((finding) => reportOf(file, finding));
}

export function markupReports({ ts }: Compilation, file: ts.SourceFile): Report[] {
  const text = isComponent(file.fileName) ? readText(userPath(file.fileName)) : undefined;
  return (text === undefined ? [] : usesInMarkup(ts, file, text)).map(({ code, message, start, end }) => ({
    code,
    isWarning: true,
    message,
    place: { path: file.fileName, text: text!, start, end },
  }));
}
