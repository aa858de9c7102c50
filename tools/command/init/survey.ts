import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import type { ConfigFile } from "../../system/config-file.js";
import { listOf, optionOf, withBases } from "../../system/extends.js";
import { installed, nearest, readManifest } from "../../system/paths.js";
import { readText } from "../../system/text-file.js";
import { commandsIn, type Command } from "./scripts.js";

const INSTALLERS = {
  "pnpm-lock.yaml": "pnpm add -D",
  "yarn.lock": "yarn add -D",
  "bun.lock": "bun add -d",
  "package-lock.json": "npm install --save-dev",
};

const BROWSER_PACKAGES = ["react-dom", "vue", "svelte", "astro", "@angular/core"];

/** What a project says of itself. What its dependencies bring along says nothing: tsx installs esbuild. */
export class Survey {
  /** Where its package.json is. */
  readonly home: string;
  readonly manifest: Readonly<Record<string, unknown>>;
  readonly commands: readonly Command[];
  /** Of its TypeScript. NaN if it has none. */
  readonly major: number;
  readonly minor: number;
  private readonly dependencies: ReadonlySet<string>;

  /** `named` is the tsconfig that `init` was given, and `withSources` those that it stands for. */
  constructor(
    directory: string,
    readonly named: ConfigFile | undefined,
    private readonly withSources: readonly ConfigFile[],
  ) {
    const path = nearest("package.json", directory);
    this.home = path ? dirname(path) : directory;
    this.manifest = path ? readManifest(path) : {};
    const { dependencies, devDependencies, scripts } = this.manifest as Record<string, object | undefined>;
    this.dependencies = new Set(Object.keys({ ...dependencies, ...devDependencies }));
    this.commands = Object.entries(scripts ?? {}).flatMap(([name, line]) => commandsIn(name, String(line)));
    [this.major = NaN, this.minor = 0] = installed("typescript", directory)?.version.split(".").map(Number) ?? [];
  }

  has(...packages: string[]): boolean {
    return packages.some((name) => this.dependencies.has(name));
  }

  /** The commands in its scripts that start one of these programs. */
  runs(...programs: string[]): Command[] {
    return this.commands.filter(({ program }) => programs.includes(program));
  }

  /** Its files that are called `start.…`. */
  files(start: string): string[] {
    return readdirSync(this.home).filter((name) => name.startsWith(`${start}.`));
  }

  /** Whether one of its files has the text. */
  says(name: string, text: string): boolean {
    return readText(join(this.home, name))?.includes(text) === true;
  }

  option(name: string): unknown {
    return optionOf(
      this.withSources.slice(0, 1).flatMap((config) => withBases(config)),
      name,
    );
  }

  get isForBrowser(): boolean {
    const hasDom = listOf(this.option("lib")).some((name) => String(name).toLowerCase() === "dom");
    return hasDom || this.runs("vite").length > 0 || this.has(...BROWSER_PACKAGES);
  }

  /** `npm init` gives every package a `main`, so that does not tell. */
  get isLibrary(): boolean {
    return this.manifest.private !== true && ["exports", "types", "typings"].some((key) => key in this.manifest);
  }

  get hasReferences(): boolean {
    return listOf(this.named?.get("references")).length > 0;
  }

  get installer(): string {
    for (let directory = this.home; ; directory = dirname(directory)) {
      const found = Object.entries(INSTALLERS).find(([lockFile]) => existsSync(`${directory}/${lockFile}`));
      if (found || directory === dirname(directory)) return found?.[1] ?? INSTALLERS["package-lock.json"];
    }
  }
}
