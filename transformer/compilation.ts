// All that the checks may ask of a project. Only `semantics/` puts these questions to the type checker.

import type * as ts from "typescript";
import { createMarks, type Marks } from "./marks/read/marks.js";
import { Wordings } from "./marks/read/wordings.js";
import { Bindings } from "./semantics/bindings.js";
import { classicOracle } from "./semantics/classic-oracle.js";
import { Imports } from "./semantics/imports.js";
import type { Oracle } from "./semantics/oracle.js";
import { withReferencedSources } from "./semantics/referenced-sources.js";
import { Types } from "./semantics/types.js";
import { PACKAGE, type TypeScript } from "./typescript.js";

/** Our options. They are read from our entries in the tsconfig's `plugins`, so that every host agrees on them. */
export interface Settings {
  readonly missingDebug: boolean;
  readonly trustTypes: boolean | "all";
  readonly untagged: boolean | "likely";
}

/** One state of a project, under any TypeScript. */
export interface Compilation {
  readonly ts: TypeScript;
  readonly compilerOptions: ts.CompilerOptions;
  readonly settings: Settings;
  readonly bindings: Bindings;
  readonly types: Types;
  readonly marks: Marks;
  readonly wordings: Wordings;
  readonly imports: Imports;
  readonly prefetch: Oracle["prefetch"];
}

export function createCompilation(ts: TypeScript, compilerOptions: ts.CompilerOptions, oracle: Oracle): Compilation {
  const { plugins } = compilerOptions;
  const entries = (Array.isArray(plugins) ? plugins : []) as unknown as (Record<string, unknown> | null)[];
  const isOn = (option: keyof Settings, value: unknown = true): boolean =>
    entries.some(
      (entry) => entry !== null && entry[option] === value && String(entry.transform ?? entry.name).includes(PACKAGE),
    );
  const untagged = isOn("untagged") || (isOn("untagged", "likely") && ("likely" as const));
  const trustTypes = isOn("trustTypes", "all") ? ("all" as const) : isOn("trustTypes");
  const settings = { missingDebug: isOn("missingDebug"), trustTypes, untagged };
  const bindings = new Bindings(ts, oracle);
  const [types, imports] = [new Types(ts, oracle, bindings), new Imports(oracle, bindings)];
  return {
    ts,
    compilerOptions,
    settings,
    bindings,
    types,
    marks: createMarks(types),
    wordings: new Wordings(types, imports),
    imports,
    prefetch: oracle.prefetch,
  };
}

const compilations = new WeakMap<ts.Program, Compilation>();

/** For a program of TypeScript 5 or 6. */
export function compilationOf(ts: TypeScript, program: ts.Program): Compilation {
  if (!compilations.has(program))
    compilations.set(
      program,
      createCompilation(ts, program.getCompilerOptions(), classicOracle(ts, withReferencedSources(ts, program))),
    );
  return compilations.get(program)!;
}
