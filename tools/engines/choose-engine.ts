import { createRequire } from "node:module";
import type { TypeScript } from "../../transformer/typescript.js";
import { compilerPackage, type CompilerPackage } from "../system/compiler-package.js";
import { SetupError } from "../system/setup-error.js";
import { ClassicEngine } from "./classic-engine.js";
import type { Engine } from "./engine.js";
import { NativeEngine } from "./native-engine.js";
import { loadTsMorph } from "./ts-morph.js";

const engines = new Map<string, Engine>();

function load({ kind, directory, version }: CompilerPackage): Engine {
  if (kind === "native") return new NativeEngine(directory, version);
  if (kind === "classic") return new ClassicEngine(createRequire(__filename)(directory) as TypeScript);
  const { ts, library } = loadTsMorph(directory);
  return new ClassicEngine(ts, library);
}

export function engineFor(directory: string): Engine {
  const found = compilerPackage(directory);
  if (!engines.has(found.directory)) engines.set(found.directory, load(found));
  return engines.get(found.directory)!;
}

/** Turns the death of a compiler's process into one clear line. */
export function explainDeath(error: unknown): SetupError | undefined {
  const hasDied = [...engines.values()].some((engine) => engine.hasDied(error));
  return hasDied
    ? new SetupError("TypeScript's compiler process ended unexpectedly, and nothing was compiled; run it again")
    : undefined;
}
