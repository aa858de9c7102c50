import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import type { TypeScript } from "../typescript.js";
import { ClassicEngine, LIBRARY_DIRECTORY } from "./classic-engine.js";
import type { Engine } from "./engine.js";
import { NativeEngine } from "./native-engine.js";
import { installed, type Installed } from "./paths.js";
import { SetupError } from "./setup-error.js";

const engines = new Map<string, Engine>();

function find(name: string, directory: string): Installed | undefined {
  const found = installed(name, directory) ?? installed(name, __dirname);
  return found && { ...found, directory: realpathSync(found.directory) };
}

/** The package whose compiler serves a project: its own TypeScript if that has an API, and else ts-morph. */
export function compilerPackage(directory: string): Installed & { readonly kind: "classic" | "native" | "ts-morph" } {
  const own = find("typescript", directory);
  const [major = 0, minor = 0] = own?.version.split(".").map((part) => parseInt(part)) ?? [];
  if (major === 5 || major === 6) return { ...own!, kind: "classic" };
  if (major > 7 || (major === 7 && minor >= 1)) return { ...own!, kind: "native" };
  const fallback = find("ts-morph", directory);
  if (fallback !== undefined) return { ...fallback, kind: "ts-morph" };
  const cause = own ? `TypeScript ${own.version} has no API that derive-fmt can use` : "TypeScript is not installed";
  throw new SetupError(
    `${cause}; run \`npm install --save-dev typescript@latest\`, or \`npm install --save-dev ts-morph\``,
  );
}

function load({ kind, directory, version }: ReturnType<typeof compilerPackage>): Engine {
  if (kind === "native") return new NativeEngine(directory, version);
  const itsRequire = createRequire(`${directory}/package.json`);
  if (kind === "classic") return new ClassicEngine(itsRequire(directory) as TypeScript);
  const common = itsRequire("@ts-morph/common") as {
    ts: TypeScript;
    getLibFiles(): { fileName: string; text: string }[];
  };
  return new ClassicEngine(
    common.ts,
    new Map(common.getLibFiles().map(({ fileName, text }) => [`${LIBRARY_DIRECTORY}/${fileName}`, text])),
  );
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
