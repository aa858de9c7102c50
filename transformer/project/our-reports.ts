import type * as ts from "typescript";
import { reportedFindings } from "../diagnostics.js";
import type { Compilation } from "../semantics/index.js";
import { isComponent, userPath } from "../syntax.js";
import { readText } from "./files.js";
import type { Report } from "./report.js";

export function ourReports(compilation: Compilation, file: ts.SourceFile): Report[] {
  return reportedFindings(compilation, file).map(({ code, message, start, end }) => {
    // A component's script keeps its positions, so the frame can show the markup beside it.
    const whole = isComponent(file.fileName) ? readText(userPath(file.fileName)) : undefined;
    const text = whole?.slice(start, end) === file.text.slice(start, end) ? whole : file.text;
    return { code, message, place: { path: file.fileName, text, start, end } };
  });
}
