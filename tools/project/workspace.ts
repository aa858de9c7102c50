import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { engineFor, explainDeath } from "../engines/choose-engine.js";
import type { Config, Engine, Overrides } from "../engines/engine.js";
import { Files } from "../system/files.js";
import { nearest } from "../system/paths.js";
import { configPathsOf, directoriesOf } from "./config.js";
import { Project } from "./project.js";

/** The options that a tool needs in place of the tsconfig's. */
export type Adjust = (config: Config, engine: Engine) => Overrides;

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.lastIndexOf("/", length - 1);
}

/** The projects that one tool works on. */
export class Workspace {
  readonly files = new Files();
  private readonly projects = new Map<string | undefined, Project>();

  constructor(private readonly adjust: Adjust = () => ({})) {}

  /** All use of a compiler goes through here. If its process has died, nothing that came from it is kept. */
  use<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      const death = explainDeath(error);
      if (death !== undefined) this.projects.clear();
      throw death ?? error;
    }
  }

  /** The project and all that it refers to, each after those that it needs. */
  withReferences(configPath: string, seen = new Set<string>()): Project[] {
    if (seen.has(configPath)) return [];
    seen.add(configPath);
    const project = this.open(configPath, dirname(configPath));
    return [...project.config.references.flatMap((reference) => this.withReferences(reference, seen)), project];
  }

  /** The project that lists the file, even behind a tsconfig that only holds references; else the nearest. */
  projectOf(path: string, configPath?: string): Project {
    const closest = nearest("tsconfig.json", dirname(path));
    const candidates = [configPath, closest].flatMap((start) => (start ? this.withReferences(start) : []));
    const listing = candidates.find((project) => project.lists(path));
    if (listing !== undefined) return listing;
    const named = this.open(configPath ?? closest, dirname(path));
    if (named.config.fileNames.length > 0) return named;
    const nearness = ({ config }: Project): number =>
      config.fileNames.reduce((most, name) => Math.max(most, sharedLength(name, path)), 0);
    return candidates.reduce((best, project) => (nearness(project) > nearness(best) ? project : best), named);
  }

  /** Notices what has changed on disk, in sources and in tsconfigs. */
  refresh(): void {
    this.files.refresh();
    const describe = ({ options, fileNames, references, errors }: Config): string =>
      JSON.stringify([options, fileNames, references, errors.length]);
    for (const [path, project] of this.projects) {
      if (path === undefined) continue;
      if (existsSync(path) && describe(project.engine.readConfig(path)) === describe(project.config)) continue;
      this.projects.delete(path);
      project.dispose();
    }
  }

  /** Where a change to any of its projects can happen. */
  directories(): string[] {
    return [...this.projects.values()].flatMap((project) => [
      ...configPathsOf(project.config).map(dirname),
      ...directoriesOf(project.config),
      ...project.pathsIfRead().map(dirname),
    ]);
  }

  private open(path: string | undefined, directory: string): Project {
    if (!this.projects.has(path)) {
      const engine = engineFor(path === undefined ? directory : dirname(path));
      const config =
        path === undefined ? { path, options: {}, fileNames: [], references: [], errors: [] } : engine.readConfig(path);
      const defaults = path === undefined && { strict: true, allowImportingTsExtensions: true };
      this.projects.set(path, new Project(engine, config, { ...defaults, ...this.adjust(config, engine) }, this.files));
    }
    return this.projects.get(path)!;
  }
}
