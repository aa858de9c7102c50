// Which files a compiled file depends on. Every cache and every watcher goes by this one answer.
//
// What a use prints and hides comes from types. So it depends on all that its file imports at any remove, for values or
// for types, and on the global files, whose types any file can have without importing them.

import type * as ts from "typescript";
import { addTo } from "../../transformer/collections.js";
import { isComponent, isInstalledFile } from "../../transformer/syntax.js";
import type { TypeScript } from "../../transformer/typescript.js";
import type { Config, Program } from "../engines/engine.js";
import { areModules } from "../engines/module-facts.js";
import type { Files } from "../system/files.js";
import { manifestsOf, packageNameOf } from "../system/paths.js";
import { configPathsOf } from "./config.js";

/** What is known of a program's files, as plain data that can be kept between runs. */
export interface Graph {
  /** For each file, those of the user's that it imports. */
  readonly imports: Readonly<Record<string, readonly string[]>>;
  /** The user's files that are scripts, or that add to other files. */
  readonly declaring: readonly string[];
}

interface Subject {
  readonly config: Config;
  readonly files: Files;
  program(): Program;
  /** The program's files that are the user's. */
  ownPaths(): readonly string[];
}

/** `declare global`, `declare module "other"` or `export as namespace`. */
function addsToOtherFiles(ts: TypeScript, file: ts.SourceFile): boolean {
  const { moduleAugmentations } = file as unknown as { moduleAugmentations: readonly unknown[] };
  return moduleAugmentations.length > 0 || file.statements.some(ts.isNamespaceExportDeclaration);
}

export class Dependencies {
  private readonly imports = new Map<string, readonly string[]>();
  private readonly declares = new Map<string, boolean>();
  private knownGlobals: readonly string[] | undefined;
  private knownSettings: readonly string[] | undefined;
  private knownPackages: readonly string[] | undefined;

  constructor(private readonly project: Subject) {}

  /** Takes over what an earlier run has found. Any file that has changed since then must be forgotten. */
  restore({ imports, declaring }: Graph): void {
    for (const [path, imported] of Object.entries(imports)) {
      this.imports.set(path, imported);
      this.declares.set(path, declaring.includes(path));
    }
  }

  forget(changed: readonly string[]): void {
    for (const path of changed) for (const known of [this.imports, this.declares]) known.delete(path);
    this.knownGlobals = this.knownSettings = this.knownPackages = undefined;
  }

  graph(): Graph {
    const paths = this.project.program().paths();
    const own = this.project.ownPaths();
    const imports = this.importsOf(paths);
    return {
      imports: Object.fromEntries(paths.map((path, index) => [path, imports[index]!])),
      declaring: this.declaringAmong(own),
    };
  }

  /** The user's other files whose types can have gone into this one. */
  sourcesOf(path: string): string[] {
    const reached = new Set([path, ...this.globals()]);
    for (let wave = [...reached]; wave.length > 0;) {
      const imported = this.importsOf(wave).flat();
      wave = imported.filter((next) => !reached.has(next) && reached.add(next));
    }
    return [...reached].filter((source) => source !== path && !isComponent(source));
  }

  /** The tsconfigs and the package.json files, which say how all the user's files are read. */
  settings(): readonly string[] {
    const { project } = this;
    return (this.knownSettings ??= [...configPathsOf(project.config), ...manifestsOf(project.ownPaths())]);
  }

  /** What a watcher has to follow for this file, besides the file itself. */
  inputsOf(path: string): string[] {
    return [...this.sourcesOf(path), ...this.settings()];
  }

  /** The installed declarations. Any file can depend on them, so a cache on disk has to heed them too. */
  installed(): string[] {
    const own = new Set(this.project.ownPaths());
    const all = this.project.program().paths();
    return all.filter((path) => !own.has(path));
  }

  /** The package.json of each, for a tool that would keep a long list for every file. */
  packages(): readonly string[] {
    return (this.knownPackages ??= manifestsOf(this.installed()));
  }

  /** The reverse of `sourcesOf`: the changed files, and those that depend on one. Undefined if every file does. */
  reachedBy(changed: readonly string[]): Set<string> | undefined {
    const paths = this.project.ownPaths();
    const importers = new Map<string, string[]>();
    this.importsOf(paths).forEach((imported, index) => {
      for (const path of imported) addTo(importers, path, paths[index]!);
    });
    const reached = new Set(changed);
    for (const path of reached) for (const importer of importers.get(path) ?? []) reached.add(importer);
    return this.globals().some((path) => reached.has(path)) ? undefined : reached;
  }

  /** A file that an installed one imports counts too. That spares following the imports between installed files. */
  private globals(): readonly string[] {
    return (this.knownGlobals ??= [
      ...this.declaringAmong(this.project.ownPaths()),
      ...this.importsOf(this.installed()).flat(),
    ]);
  }

  private declaringAmong(paths: readonly string[]): string[] {
    const program = this.project.program();
    const { ts } = program.compilation;
    const open = paths.filter((path) => !this.declares.has(path));
    const isModule = open.length > 0 ? areModules(program.compilation, open) : [];
    open.forEach((path, index) => this.declares.set(path, !isModule[index]));
    // A module without these words cannot add anything, which spares fetching most syntax trees.
    const mayAdd = (path: string): boolean => /global|module|namespace/.test(this.project.files.textOf(path) ?? "");
    for (const file of program.sourceFiles(open.filter((path, index) => isModule[index] && mayAdd(path))))
      this.declares.set(file!.fileName, addsToOtherFiles(ts, file!));
    return paths.filter((path) => this.declares.get(path));
  }

  private importsOf(paths: readonly string[]): (readonly string[])[] {
    const open = paths.filter((path) => !this.imports.has(path));
    if (open.length > 0) this.readImports(open);
    return paths.map((path) => this.imports.get(path)!);
  }

  private readImports(paths: readonly string[]): void {
    const program = this.project.program();
    const own = new Set(this.project.ownPaths());
    const starts = paths.every((path) => own.has(path)) ? [] : this.startsOfOwnSpecifiers();
    const read = paths.filter((path) => own.has(path) || this.mayImportOwnFiles(path, starts));
    for (const path of paths) this.imports.set(path, []);
    const modules = program.compilation.bindings.modulesOf(program.sourceFiles(read) as ts.SourceFile[]);
    read.forEach((path, index) => {
      const imported = [...modules[index]!.values()].flat();
      this.imports.set(path, [...new Set(imported.filter((target) => own.has(target)))]);
    });
  }

  /** How a specifier begins that leads to a file of the user's from anywhere: an alias, their package, or the root. */
  private startsOfOwnSpecifiers(): string[] {
    const { paths = {}, baseUrl } = this.project.config.options as { paths?: object; baseUrl?: string };
    const own = this.project.ownPaths();
    const names = manifestsOf(own).flatMap((manifest) => packageNameOf(manifest) ?? []);
    const roots = own.map((path) => path.slice(0, path.indexOf("/", 1) + 1));
    const belowBase = own.flatMap((path) => (path.startsWith(`${baseUrl}/`) ? path.slice(baseUrl!.length + 1) : []));
    const aliases = Object.keys(paths).map((pattern) => pattern.split("*")[0]!);
    return [...new Set([...aliases, ...names, ...roots, ...belowBase.map((path) => path.split(/[./]/)[0]!)])];
  }

  /** False for nearly every installed file, whose syntax tree is then never fetched. */
  private mayImportOwnFiles(path: string, starts: readonly string[]): boolean {
    const text = this.project.files.textOf(path) ?? "";
    const depth = isInstalledFile(path) ? path.slice(path.indexOf("/node_modules/")).split("/").length - 2 : 0;
    const isQuoted = (start: string): boolean => text.includes(`"${start}`) || text.includes(`'${start}`);
    return text.includes("../".repeat(depth)) || starts.some(isQuoted);
  }
}
