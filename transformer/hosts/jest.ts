import { createHash } from "node:crypto";
import { resolve } from "node:path";
import type * as ts from "typescript";
import { diagnose } from "../diagnostics.js";
import type { Options } from "./bundlers/options.js";
import { hoistMocks } from "./hoist-mocks.js";
import { loadCompiler } from "./project/compiler.js";
import { locateConfig, normalize } from "./project/config.js";
import type { Project } from "./project/project.js";
import { CompileError } from "./project/report.js";
import { emitSingleFile, singleFileOptions, withInlineMap } from "./project/single-file.js";
import { Workspace } from "./project/workspace.js";
import { ownVersion } from "./version.js";

interface JestOptions {
  readonly supportsStaticESM?: boolean;
  readonly instrument?: boolean;
  readonly configString?: string;
  readonly config: { readonly rootDir: string };
}

interface Transformer {
  getCacheKey(text: string, path: string, options: JestOptions): string;
  process(text: string, path: string, options: JestOptions): { code: string };
}

function optionsForJest(options: ts.CompilerOptions, isEsm: boolean): ts.CompilerOptions {
  const { JsxEmit } = loadCompiler().ts;
  const keepsJsx = options.jsx === undefined || options.jsx === JsxEmit.Preserve || options.jsx === JsxEmit.ReactNative;
  return {
    ...singleFileOptions(options, isEsm ? "ESNext" : "CommonJS"),
    // No later tool compiles JSX or imports here.
    ...(keepsJsx && { jsx: JsxEmit.ReactJSX }),
    ...(!isEsm && { verbatimModuleSyntax: false }),
    allowJs: true,
  };
}

const hashes = new WeakMap<ts.SourceFile, string>();

function hashOf(file: ts.SourceFile): string {
  if (!hashes.has(file)) hashes.set(file, createHash("sha256").update(file.text).digest("hex"));
  return hashes.get(file)!;
}

/** A Jest `transform`. It reports derive-fmt's errors and syntax errors, and leaves other type errors to `tsc`. */
function createTransformer({ tsconfig }: Options = {}): Transformer {
  const { ts } = loadCompiler();
  const version = ownVersion();
  const [commonJs, esm] = [false, true].map((isEsm) => new Workspace((options) => optionsForJest(options, isEsm)));

  function projectOf(text: string, path: string, { supportsStaticESM, config }: JestOptions): Project {
    const workspace = supportsStaticESM ? esm! : commonJs!;
    const configPath = tsconfig && locateConfig(resolve(config.rootDir, tsconfig.replace(/^<rootDir>/, ".")));
    const project = workspace.projectOf(path, configPath);
    // Under `--watch`, one transformer serves many runs.
    workspace.files.refresh(project.dependenciesOf(path).map(({ fileName }) => fileName));
    // Jest reads every file as UTF-8; the compiler has read one that is not.
    if (!text.startsWith("\uFFFD")) workspace.files.setText(path, text);
    return project;
  }

  return {
    /** The output depends on imported types, so the key covers every file that they can come from. */
    getCacheKey(text, path, options) {
      const project = projectOf(text, normalize(path), options);
      const { supportsStaticESM, instrument, configString } = options;
      const sources = project.dependenciesOf(normalize(path)).map(hashOf);
      const inputs = [
        version,
        ts.version,
        path,
        supportsStaticESM,
        instrument,
        configString,
        project.config.options,
        sources,
      ];
      return createHash("sha256").update(JSON.stringify(inputs)).digest("hex");
    },
    process(text, path, options) {
      const project = projectOf(text, normalize(path), options);
      const file = project.sourceFile(normalize(path));
      const program = project.program();
      const syntaxErrors = program.getSyntacticDiagnostics(file);
      const errors = syntaxErrors.length > 0 ? syntaxErrors : diagnose(ts, program, file);
      if (errors.length > 0) throw new CompileError(errors);
      return { code: withInlineMap(emitSingleFile(program, file, options.supportsStaticESM ? [] : [hoistMocks(ts)])) };
    },
  };
}

export = { createTransformer };
