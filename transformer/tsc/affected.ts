import type { ProjectLedger, Stamps } from "./ledger.js";

/** The user's files that have changed. Undefined if more has: the list of files, a tsconfig or an installed package. */
export function changedFiles(earlier: ProjectLedger, inputs: Stamps): string[] | undefined {
  const paths = Object.keys(inputs);
  const changed = paths.filter((path) => inputs[path] !== earlier.inputs[path]);
  const isSameList = paths.length === Object.keys(earlier.inputs).length;
  return isSameList && changed.every((path) => Object.hasOwn(earlier.imports, path)) ? changed : undefined;
}

/** The files that the types of the changed ones can reach. Undefined if that is every file, by way of a global one. */
export function reachedBy(
  changed: readonly string[],
  imports: ProjectLedger["imports"],
  globals: readonly string[],
): Set<string> | undefined {
  const importers = new Map<string, string[]>();
  for (const [importer, paths] of Object.entries(imports)) {
    for (const path of paths) if (importers.get(path)?.push(importer) === undefined) importers.set(path, [importer]);
  }
  const reached = new Set(changed);
  for (const path of reached) for (const importer of importers.get(path) ?? []) reached.add(importer);
  return globals.some((path) => reached.has(path)) ? undefined : reached;
}
