import { existsSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { PACKAGE } from "../../../transformer/typescript.js";
import { ConfigFile } from "../../system/config-file.js";
import { listOf, optionOf, withBases } from "../../system/extends.js";
import { configAt, installed, locateConfig, nearest } from "../../system/paths.js";
import { nextSteps } from "./next-steps.js";
import { Survey } from "./survey.js";

type Entry = Record<string, unknown>;

const TRANSFORMER: Entry = { transform: `${PACKAGE}/transformer`, transformProgram: true };
const EDITOR: Entry = { name: `${PACKAGE}/editor` };

/** As Nuxt's are, in `.nuxt`. An edit there would be lost at the next build. */
function isGenerated(path: string, root: string): boolean {
  const folders = relative(dirname(root), dirname(path)).split(sep);
  return folders.some((name) => (name.startsWith(".") && name !== "..") || name === "node_modules");
}

/** A tsconfig with no files of its own, as in Vite's templates, stands for those that it refers to. */
function configsWithSources(path: string, seen = new Set<string>()): ConfigFile[] {
  if (seen.has(path) || !existsSync(path)) return [];
  seen.add(path);
  const config = new ConfigFile(path);
  const referenced = listOf(config.get("references")).flatMap((reference) => {
    const target = resolve(dirname(path), String((reference as Entry | null)?.path));
    return configsWithSources(configAt(target), seen);
  });
  const isSolution =
    referenced.length > 0 &&
    config.get("files") !== undefined &&
    listOf(config.get("files")).length === 0 &&
    !config.get("include");
  return isSolution ? referenced : [config, ...referenced];
}

/** Says whether anything had to be added. */
function addEntries(config: ConfigFile, wanted: readonly Entry[]): boolean {
  const present = listOf(optionOf(withBases(config), "plugins")) as (Entry | null)[];
  const identity = (entry: Entry | null): unknown => entry?.transform ?? entry?.name;
  const missing = wanted.filter((entry) => !present.some((other) => identity(other) === identity(entry)));
  if (missing.length === 0) return false;
  // A list here replaces the inherited one, so that one's entries must come along.
  const inherited = config.get("compilerOptions", "plugins") === undefined ? present : [];
  for (const entry of [...inherited, ...missing]) if (entry !== null) config.addPlugin(entry);
  return true;
}

/** Gives the tsconfigs that have sources. */
function addToConfigs(configPath: string): ConfigFile[] {
  const major = parseInt(installed("typescript", dirname(configPath))?.version ?? "");
  // TypeScript 7 loads no plugins. The editor's entry still serves an editor that brings its own TypeScript.
  const wanted = major < 7 ? [TRANSFORMER, EDITOR] : [EDITOR];
  // Every file is read and edited before any is written.
  const configs = configsWithSources(configPath);
  const own = configs.filter(({ path }) => !isGenerated(path, configPath));
  const edits = own.map((config) => ({ config, isChanged: addEntries(config, wanted) }));
  for (const { config, isChanged } of edits) {
    if (isChanged) config.save();
    console.log(`${relative("", config.path)}: ${isChanged ? "added derive-fmt to the plugins" : "already set up"}`);
  }
  return configs;
}

function survey(project: string | undefined): Survey {
  const directory = process.cwd();
  // Playwright's starter, for one, has TypeScript files and no tsconfig.
  if (project === undefined && !nearest("tsconfig.json", directory) && nearest("package.json", directory)) {
    console.log("No tsconfig.json here or above, so files compile as strict.");
    console.log("To build with tsc, install TypeScript, run `npx tsc --init`, and then run this command again.");
    return new Survey(directory, undefined, []);
  }
  const path = locateConfig(project);
  const withSources = addToConfigs(path);
  return new Survey(dirname(path), new ConfigFile(path), withSources);
}

export function init(project: string | undefined): number {
  for (const lines of nextSteps(survey(project))) console.log(`\n${lines.join("\n")}`);
  return 0;
}
