import { dirname } from "node:path";
import type * as ts from "typescript";
import { loadCompiler } from "./compiler.js";
import { defaultConfig, nearestConfig, readConfig } from "./config.js";
import { Project } from "./project.js";
import { SourceFiles } from "./source-files.js";

/** The projects that one tool works on. They share their parsed files. */
export class Workspace {
  readonly files = new SourceFiles();
  private readonly projects = new Map<string | undefined, Project>();

  /** `adjust` gives the options that the tool needs in place of the tsconfig's. */
  constructor(private readonly adjust: (options: ts.CompilerOptions) => ts.CompilerOptions = () => ({})) {}

  /** The project and all that it refers to, each after those that it needs. */
  withReferences(configPath: string, seen = new Set<string>()): Project[] {
    if (seen.has(configPath)) return [];
    seen.add(configPath);
    const project = this.open(configPath);
    const references = (project.config.projectReferences ?? []).map(loadCompiler().ts.resolveProjectReferencePath);
    return [...references.flatMap((reference) => this.withReferences(reference, seen)), project];
  }

  /** The project that lists the file, even behind a tsconfig that only holds references; else the nearest. */
  projectOf(path: string, configPath?: string): Project {
    const nearest = nearestConfig(dirname(path));
    const candidates = [configPath, nearest].flatMap((start) => (start ? this.withReferences(start) : []));
    return candidates.find((project) => project.lists(path)) ?? this.open(configPath ?? nearest);
  }

  /** Notices what has changed on disk, in sources and in tsconfigs. */
  refresh(): void {
    this.files.refresh();
    for (const [path, { config }] of this.projects) {
      const describe = ({ options, fileNames, projectReferences, errors }: ts.ParsedCommandLine): string =>
        JSON.stringify([options, fileNames, projectReferences, errors.length]);
      if (path !== undefined && describe(this.configAt(path)) !== describe(config)) this.projects.delete(path);
    }
  }

  private open(configPath: string | undefined): Project {
    if (!this.projects.has(configPath))
      this.projects.set(configPath, new Project(this.files, this.configAt(configPath)));
    return this.projects.get(configPath)!;
  }

  private configAt(path: string | undefined): ts.ParsedCommandLine {
    const config = path === undefined ? defaultConfig() : readConfig(path);
    Object.assign(config.options, this.adjust(config.options));
    return config;
  }
}
