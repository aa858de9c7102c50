import { resolve } from "node:path";
import { hashOf } from "../../../transformer/hash.js";
import { INTERNAL } from "../../../transformer/typescript.js";
import type { Program } from "../../engines/engine.js";
import { withInlineMap } from "../../engines/source-maps.js";
import { skippedTransformers } from "../../project/config.js";
import { FileCompiler, type Unit } from "../../project/file-compiler.js";
import type { Options } from "../../project/host-options.js";
import { ownManifest } from "../../system/manifest.js";
import { stampOf } from "../../system/paths.js";
import { hoistMocks } from "./hoist-mocks.js";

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

const DECLARATIONS = /\.d\.[cm]?ts$/;
const HELPERS = new RegExp(`^(const _fmt\\d* = )require\\(("${INTERNAL}[^"]*")\\)`, "m");

/** What one state of a project adds to cache keys, worked out once. */
const digests = new WeakMap<Program, Map<string, string>>();

/** A Jest `transform`. It reports derive-fmt's errors and syntax errors, and leaves other type errors to `tsc`. */
function createTransformer({ tsconfig }: Options = {}): Transformer {
  const version = ownManifest().version;
  const compilers = new Map<boolean, FileCompiler>();
  const warnings = new Set<string | undefined>([undefined]);

  function open<Result>(
    text: string,
    path: string,
    options: JestOptions,
    work: (unit: Unit, compiler: FileCompiler) => Result,
  ): Result {
    const isEsm = options.supportsStaticESM === true;
    if (!compilers.has(isEsm)) {
      const named = tsconfig && resolve(options.config.rootDir, tsconfig.replace(/^<rootDir>/, "."));
      compilers.set(isEsm, new FileCompiler({ module: isEsm ? "esnext" : "commonjs", tsconfig: named }));
    }
    const compiler = compilers.get(isEsm)!;
    // Jest reads every file as UTF-8; the compiler can read one that is not.
    const given = text.startsWith("\uFFFD") ? undefined : text;
    return compiler.openAnew(path, given, (unit) => work(unit, compiler))!;
  }

  return {
    /** The output depends on imported types, so the key covers every file that they can come from. */
    getCacheKey(text, path, options) {
      if (DECLARATIONS.test(path)) return hashOf([version, path]);
      return open(text, path, options, (unit, { workspace }) => {
        const { project } = unit;
        const warning = skippedTransformers(project.config, "the Jest transform");
        if (!warnings.has(warning)) process.stderr.write(`${warning}\n`);
        warnings.add(warning);

        const program = project.program();
        if (!digests.has(program))
          digests.set(program, new Map([["", hashOf(project.dependencies.installed().map(stampOf))]]));
        const known = digests.get(program)!;
        const sources = ["", ...unit.inputs()].map((source) => {
          if (!known.has(source)) known.set(source, hashOf([source, workspace.files.textOf(source)]));
          return known.get(source);
        });
        const { supportsStaticESM, instrument, configString } = options;
        return hashOf([
          version,
          project.engine.version,
          project.config.options,
          path,
          text,
          supportsStaticESM,
          instrument,
          configString,
          sources,
        ]);
      });
    },
    process(text, path, options) {
      // Coverage asks for declaration files too.
      if (DECLARATIONS.test(path)) return { code: "" };
      return open(text, path, options, (unit) => {
        const output = unit.checked().javaScript();
        if (options.supportsStaticESM) return { code: withInlineMap(output) };
        // The helpers are part of the file's own code, which `automock` must not replace.
        const real = output.code.replace(HELPERS, '$1(require("@jest/globals").jest.deepUnmock($2), require($2))');
        return { code: withInlineMap(hoistMocks(unit.project.engine, { ...output, code: real })) };
      });
    },
  };
}

export = { createTransformer };
