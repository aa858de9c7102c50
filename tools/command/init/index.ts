import { existsSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { PACKAGE } from "../../../transformer/typescript.js";
import { ConfigFile } from "../../system/config-file.js";
import { listOf, optionOf, withBases } from "../../system/extends.js";
import { configAt, locateConfig, nearest } from "../../system/paths.js";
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

const TRUSTING =
  'Added `"trustTypes": "all"`, which keeps bundles small: a value whose type lies may then print as `String` makes it.';

const identityOf = (entry: Entry | null): unknown => entry?.transform ?? entry?.name;

/** Gives the entries that had to be added. `options` are only for a config that has no entry of ours yet. */
function addEntries(config: ConfigFile, wanted: readonly Entry[], options: Entry): Entry[] {
  const present = listOf(optionOf(withBases(config), "plugins")) as (Entry | null)[];
  const isPresent = (entry: Entry): boolean => present.some((other) => identityOf(other) === identityOf(entry));
  const isFirstTime = ![TRANSFORMER, EDITOR].some(isPresent);
  const missing = wanted
    .filter((entry) => !isPresent(entry))
    .map((entry, index) => (isFirstTime && index === 0 ? { ...entry, ...options } : entry));
  // A list here replaces the inherited one, so that one's entries must come along.
  const inherited = missing.length > 0 && config.get("compilerOptions", "plugins") === undefined ? present : [];
  for (const entry of [...inherited, ...missing]) if (entry !== null) config.addPlugin(entry);
  return missing;
}

function addToConfigs(configs: readonly ConfigFile[], project: Survey): void {
  // TypeScript 7 loads no plugins. The editor's entry still serves an editor that brings its own TypeScript.
  const wanted = project.major < 7 ? [TRANSFORMER, EDITOR] : [EDITOR];
  // Every file is read and edited before any is written. In a monorepo, each may be of another package.
  const edits = configs.map((config) => {
    const { isForBrowser, isLibrary } = new Survey(dirname(config.path), config, [config]);
    return { config, added: addEntries(config, wanted, isForBrowser || isLibrary ? { trustTypes: "all" } : {}) };
  });
  for (const { config, added } of edits) {
    if (added.length > 0) config.save();
    console.log(
      `${relative("", config.path)}: ${added.length > 0 ? "added derive-fmt to the plugins" : "already set up"}`,
    );
  }
  if (edits.some(({ added }) => added[0]?.trustTypes)) console.log(TRUSTING);
}

function survey(given: string | undefined): Survey {
  const directory = process.cwd();
  // In a workspace such as Nx's, every project's tsconfig extends this one.
  const project = given ?? (nearest("tsconfig.json", directory) ? undefined : nearest("tsconfig.base.json", directory));
  // Playwright's starter, for one, has TypeScript files and no tsconfig.
  if (project === undefined && !nearest("tsconfig.json", directory) && nearest("package.json", directory)) {
    console.log("No tsconfig.json here or above, so files compile as strict.");
    console.log("To build with tsc, install TypeScript, run `npx tsc --init`, and then run this command again.");
    return new Survey(directory, undefined, []);
  }
  const path = locateConfig(project);
  const withSources = configsWithSources(path);
  const found = new Survey(dirname(path), new ConfigFile(path), withSources);
  addToConfigs(
    withSources.filter((config) => !isGenerated(config.path, path)),
    found,
  );
  return found;
}

export function init(project: string | undefined): number {
  for (const lines of nextSteps(survey(project))) console.log(`\n${lines.join("\n")}`);
  return 0;
}
