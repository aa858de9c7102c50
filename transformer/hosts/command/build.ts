import { relative } from "node:path";
import type { Config, Overrides } from "../../project/engine.js";
import { SetupError } from "../../project/setup-error.js";
import { Workspace } from "../../project/workspace.js";
import { Task } from "./task.js";

function optionsForBuild({ options, path, fileNames }: Config): Overrides {
  if (options.noEmit && options.outDir === undefined && fileNames.length > 0) {
    throw new SetupError(
      `${relative("", path!)} sets "noEmit" and no "outDir"; set "outDir" to build, or run \`derive-fmt check\``,
    );
  }
  return {
    noEmit: false,
    sourceMap: options.sourceMap ?? !options.inlineSourceMap,
    declaration: options.declaration ?? true,
  };
}

/** As `tsc -b`, with our uses compiled. */
export function build(configPath: string): Task {
  return new Task(new Workspace(optionsForBuild), configPath, (projects) =>
    projects.flatMap((project) => {
      const warning = project.skippedTransformers("`build`");
      if (warning !== undefined) console.error(warning);
      return project.program().build();
    }),
  );
}
