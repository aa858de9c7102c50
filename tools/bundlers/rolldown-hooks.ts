import { existsSync } from "node:fs";
import type { UnpluginBuildContext, UnpluginOptions } from "unplugin" with { "resolution-mode": "import" };
import { analyze } from "../../transformer/analyses.js";
import { withComments } from "../../transformer/emit/declarations.js";
import { isDeclarationPath } from "../../transformer/syntax.js";
import { PACKAGE } from "../../transformer/typescript.js";
import type { Emitted } from "../engines/engine.js";
import { CompileError } from "../engines/report.js";
import type { FileCompiler } from "../project/file-compiler.js";
import { isSource } from "../system/paths.js";
import type { Build } from "./build.js";

type Transform = (this: UnpluginBuildContext, text: string, id: string) => Emitted | undefined;

/** tsdown makes each source's declarations a module, named as `tsc` would name the file. */
function commentedDeclarations(compiler: FileCompiler, text: string, path: string): string | undefined {
  const stem = path.replace(/\.d(\.[cm]?ts)$/, "$1");
  const source = [stem, `${stem}x`].find((candidate) => isSource(candidate) && existsSync(candidate));
  if (source === undefined) return undefined;
  return compiler.open(source, undefined, ({ project, file }) => {
    const { comments } = analyze(project.program().compilation, file);
    const { engine } = project;
    return comments.length === 0 ? undefined : withComments(engine.ts, engine.parse([{ path, text }])[0]!, comments);
  });
}

/** It has to come before tsdown's own plugins, which make the declarations pass for JavaScript. */
export function commentsPlugin(compiler: FileCompiler): UnpluginOptions {
  function handler(text: string, id: string): { code: string; map: null } | undefined {
    const code = isDeclarationPath(id) ? commentedDeclarations(compiler, text, id) : undefined;
    // A comment ends its line, so the map holds as it is.
    return code === undefined ? undefined : { code, map: null };
  }
  return { name: `${PACKAGE}:declarations`, rolldown: { transform: { order: "pre", handler } } };
}

/** Rolldown prints an error's message and then its stack, which for us is the message again. */
export function transformHook(build: Build): Transform {
  return function (text, id) {
    try {
      return build.compile(this, id, text, "strips types");
    } catch (error) {
      if (error instanceof CompileError) error.stack = "";
      throw error;
    }
  };
}
