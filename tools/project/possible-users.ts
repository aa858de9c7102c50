// Most files of a large project have no uses, and on TypeScript 7 fetching a file's syntax tree is what costs.

import type * as ts from "typescript";
import { mayHaveMarks } from "../../transformer/marks/comments.js";
import { PACKAGE } from "../../transformer/typescript.js";
import { mayHandApiOn } from "../engines/module-facts.js";
import { manifestsOf, readManifest } from "../system/paths.js";
import type { Project } from "./project.js";

/** The `imports` of a package.json. `tsc` passes over one that is not valid JSON. */
function importsIn(manifest: string): unknown {
  try {
    return readManifest(manifest).imports;
  } catch {
    return undefined;
  }
}

/** Whether an import can reach the package by another name: through `paths`, or the `imports` of a package.json. */
function hasAlias({ config }: Project, paths: readonly string[]): boolean {
  const aliases = [config.options.paths, ...manifestsOf(paths).map(importsIn)];
  return JSON.stringify(aliases).includes(PACKAGE);
}

/**
 * Those of the files that can have a use or a mistake. They are the ones with the package's name or a mark in their text, unless
 * some file hands its exports on.
 */
export function possibleUsers(
  project: Project,
  paths: readonly string[],
  { settings } = project.program().compilation,
): readonly string[] {
  const program = project.program();
  if (settings.missingDebug || settings.untagged || hasAlias(project, paths)) return paths;
  const texts = new Map(program.paths().map((path) => [path, project.files.textOf(path) ?? ""]));
  const naming = new Set([...texts].flatMap(([path, text]) => (text.includes(PACKAGE) ? path : [])));
  const named = paths.filter((path) => naming.has(path) || mayHaveMarks(texts.get(path) ?? ""));
  if (named.length === paths.length) return paths;
  const files = program.sourceFiles([...naming]) as ts.SourceFile[];
  return files.some((file) => mayHandApiOn(program.compilation, file)) ? paths : named;
}
