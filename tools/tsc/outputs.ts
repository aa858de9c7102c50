// Puts compiled code and comments into the files that `tsc` has written.

import { existsSync, mkdirSync, readFileSync, renameSync, statSync, utimesSync } from "node:fs";
import { dirname } from "node:path";
import type * as ts from "typescript";
import { analyze } from "../../transformer/analyses.js";
import { addTo } from "../../transformer/collections.js";
import { withComments, type DeclarationComment } from "../../transformer/emit/declarations.js";
import { MARKS_START } from "../../transformer/emit/declared-marks.js";
import { COMMENT_START } from "../../transformer/semantics/hiding-comment.js";
import type { Engine, OutputFile, Program } from "../engines/engine.js";
import { writeFile } from "../system/write-file.js";
import { stampsOf, type Stamps } from "./ledger.js";

/** What has to become of one source's outputs. */
export interface Compiled {
  /** Its JavaScript and source map. */
  readonly files: readonly OutputFile[];
  /** The path of its declarations, if the project has them. */
  readonly declarations: string | undefined;
  readonly comments: readonly DeclarationComment[];
}

/** The text that each file should now have. */
type Written = Map<string, string>;

/** With its byte-order mark. */
function textAt(path: string): string | undefined {
  return existsSync(path) ? readFileSync(path, "utf8") : undefined;
}

function bySource(files: readonly OutputFile[]): Map<string, OutputFile[]> {
  const groups = new Map<string, OutputFile[]>();
  for (const file of files) addTo(groups, file.source, file);
  return groups;
}

function withoutMaps(files: readonly OutputFile[] = []): OutputFile[] {
  return files.filter(({ path }) => !path.endsWith(".map"));
}

export function compile(program: Program, sources: readonly ts.SourceFile[]): Map<string, Compiled> {
  const { declaration, composite, declarationDir, emitDeclarationOnly } = program.compilation.compilerOptions;
  const hasDeclarations = Boolean(declaration ?? composite);
  const javaScript = bySource(emitDeclarationOnly ? [] : program.outputs(sources, "javaScript"));
  // Mostly they lie beside the JavaScript, and need not be emitted to learn their path.
  const areElsewhere = hasDeclarations && Boolean(declarationDir ?? emitDeclarationOnly);
  const emitted = bySource(areElsewhere ? program.outputs(sources, "declarations") : []);

  function declarationsOf(source: string): string | undefined {
    if (!hasDeclarations) return undefined;
    if (areElsewhere) return withoutMaps(emitted.get(source))[0]?.path;
    return withoutMaps(javaScript.get(source))[0]?.path.replace(/\.([cm]?)jsx?$/, ".d.$1ts");
  }

  return new Map(
    sources.map((file) => {
      const { fileName } = file;
      const { comments } = analyze(program.compilation, file);
      return [fileName, { files: javaScript.get(fileName) ?? [], declarations: declarationsOf(fileName), comments }];
    }),
  );
}

/** For files without uses. Their declarations stay as `tsc` wrote them. */
export function plainOutputs(program: Program, sources: readonly string[]): Map<string, Compiled> {
  const javaScript = bySource(program.plainJavaScript(sources));
  return new Map(
    sources.map((path) => [path, { files: javaScript.get(path) ?? [], declarations: undefined, comments: [] }]),
  );
}

export function pathsOf({ files, declarations }: Compiled): string[] {
  return [...files.map(({ path }) => path), ...(declarations === undefined ? [] : [declarations])];
}

/**
 * Through a second file, because the rest of the text is `tsc`'s, which would not write it again if we were cut short.
 * The time stays, or `tsc -b` would take the projects that it has just built on this one for out of date.
 */
function replaceDeclarations(path: string, text: string): void {
  const { atime, mtimeMs } = statSync(path);
  const temporary = `${path}.tmp`;
  writeFile(temporary, text);
  utimesSync(temporary, atime, new Date(Math.floor(mtimeMs)));
  renameSync(temporary, path);
}

function writeComments(
  engine: Engine,
  all: readonly Compiled[],
  mayWrite: (path: string) => boolean,
  written: Written,
): void {
  // Under `outFile`, many sources share one file.
  const commentsByPath = new Map<string, DeclarationComment[]>();
  for (const { declarations: path, comments } of all) {
    if (path !== undefined && mayWrite(path))
      commentsByPath.set(path, [...(commentsByPath.get(path) ?? []), ...comments]);
  }
  const files = [...commentsByPath].flatMap(([path, comments]) => {
    const whole = readFileSync(path, "utf8");
    written.set(path, whole);
    const mark = whole.startsWith("\uFEFF") ? "\uFEFF" : "";
    return comments.length > 0 || whole.includes(COMMENT_START) || whole.includes(MARKS_START)
      ? { path, comments, mark, text: whole.slice(mark.length) }
      : [];
  });
  engine.parse(files).forEach((tree, index) => {
    const { path, comments, mark, text } = files[index]!;
    const commented = withComments(engine.ts, tree, comments);
    written.set(path, mark + commented);
    if (commented !== text) replaceDeclarations(path, mark + commented);
  });
}

/** A file that is right already is left alone. */
export function write(engine: Engine, all: readonly Compiled[], mayWrite: (path: string) => boolean): Written {
  const files = all.flatMap((compiled) => compiled.files).filter(({ path }) => mayWrite(path));
  const written = new Map(files.map(({ path, text }) => [path, text]));
  for (const [path, text] of written) {
    const earlier = textAt(path);
    if (earlier === undefined) mkdirSync(dirname(path), { recursive: true });
    if (earlier !== text) writeFile(path, text);
  }
  writeComments(engine, all, mayWrite, written);
  return written;
}

/**
 * Undefined unless each file has what we wrote. A watching `tsc` may have written it again already, so the stamp is
 * taken first, and the text read after it.
 */
export function stampsOfWritten(paths: readonly string[], written: Written): Stamps | undefined {
  const stamps = stampsOf(paths);
  return paths.every((path) => written.has(path) && textAt(path) === written.get(path)) ? stamps : undefined;
}
