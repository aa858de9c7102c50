// A plugin for Nest's command, which hands over the program of its `tsc` builder just before it emits.

import type * as ts from "typescript";
import { attach, diagnoseAll } from "../../../transformer/attach.js";
import type { TypeScript } from "../../../transformer/typescript.js";
import { SetupError } from "../../system/setup-error.js";
import { builderOf, SWC_ADVICE } from "./builder.js";
import { emitStaleFiles } from "./stale-files.js";

// SWC's builder loads plugins only to check types, and so this is the one place to say it.
if (builderOf(process.cwd(), process.argv) === "swc") console.error(`derive-fmt: ${SWC_ADVICE}`);

/** The compiler that made the program, which Nest has loaded from the project or else from itself. */
function compilerOf(program: ts.Program): TypeScript {
  const made = program.getSourceFiles()[0]?.constructor;
  const modules = Object.entries(require.cache).filter(([path]) => path.endsWith("typescript.js"));
  const loaded = modules.map(([, module]) => module!.exports as TypeScript).filter((compiler) => compiler.version);
  return loaded.find(
    (compiler) => compiler.createSourceFile("a.ts", "", compiler.ScriptTarget.Latest).constructor === made,
  )!;
}

const NEVER_COMPILED =
  "the plugin derive-fmt/nest only compiles under Nest's own command; elsewhere, as in Nx, remove it and run `npx derive-fmt init` for the steps";

const prepared = new WeakSet<ts.Program>();
/** The programs whose `emit`, as it is being called, compiles our uses. */
const compiling = new WeakSet<ts.Program>();

export function before(_options: unknown, given: unknown): unknown {
  const program = given as ts.Program | undefined;
  if (program === undefined) {
    throw new Error(
      "derive-fmt/nest needs the `tsc` builder; with Rspack or webpack, run `npx derive-fmt init` for the steps",
    );
  }
  if (!prepared.has(program)) {
    const ts = compilerOf(program);
    // A watching build has asked for its errors already, and only hears of those that emitting gives.
    const late = process.argv.includes("-w") || process.argv.includes("--watch") ? [...diagnoseAll(ts, program)] : [];
    const { emit: stock } = program;
    // ts-patch has come first.
    if (attach(ts, program).emit === stock) compiling.add(program);
    emitStaleFiles(ts, program);
    const { emit } = program;
    program.emit = (...args) => {
      compiling.add(program);
      const result = emit(...args);
      return { ...result, diagnostics: [...result.diagnostics, ...late.splice(0)] };
    };
    prepared.add(program);
  }
  // Nx asks for its transformers among the arguments of a call of `emit`, which is then still the stock one.
  return () => (file: ts.SourceFile) => {
    if (!compiling.has(program)) throw new SetupError(NEVER_COMPILED);
    return file;
  };
}
