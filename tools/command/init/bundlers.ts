// The steps for bundlers.

import { configFiles, pluginStep, type Step, type Tool } from "./step.js";
import type { Survey } from "./survey.js";

/** One that is set up in a config file, which it need not have yet. */
function configured(name: string, entry = name, list?: string): Tool {
  return {
    programs: [name],
    steps: (project) =>
      (project.runs(name).length > 0 || (project.has(name) && project.files(`${name}.config`).length > 0)) &&
      configFiles(project, `${name}.config`, "mjs").map((file) => pluginStep(project, entry, file, list)),
  };
}

function viteSteps(project: Survey): Step[] {
  const [vite, vitest] = [project.files("vite.config"), project.files("vitest.config")];
  // Angular builds its tests itself, and only lets Vitest run them.
  const needsConfig = vite.length + vitest.length === 0 && !project.has("@angular/core");
  if (needsConfig && project.has("vitest")) vitest.push("vitest.config.ts");
  else if (needsConfig && project.has("vite") && !project.has("nuxt")) vite.push("vite.config.ts");
  return [
    ...vite.map((file) => pluginStep(project, "vite", file)),
    ...vitest.map((file) => ({ ...pluginStep(project, "vite", file), builds: false })),
  ];
}

/** Beside one of these, esbuild is installed for that tool, and no script of the user's calls it. */
const RUN_ESBUILD = ["vite", "tsx", "tsup", "@nx/esbuild", "aws-cdk-lib"];

/** Its command takes no plugins. */
function esbuildStep(project: Survey): Step {
  const scripts = project.runs("node", "tsx").flatMap(({ args }) => args);
  const script = scripts.find((file) => project.says(file, "esbuild"));
  return pluginStep(project, "esbuild", script ?? "a script that calls esbuild's `build`");
}

function webpackSteps(project: Survey, file: string): Step[] {
  const plugin = pluginStep(project, "webpack", file);
  if (!project.has("ts-loader")) return [plugin];
  const onlyStrips = project.says(file, "transpileOnly");
  const forLoader: Step =
    project.major < 7
      ? {
          text: `In ${file}: give ts-loader the option \`compiler: "ts-patch/compiler"\`.`,
          needs: "ts-patch",
          isDone: onlyStrips || project.says(file, "ts-patch/compiler"),
        }
      : {
          text: `In ${file}: give ts-loader the option \`transpileOnly: true\`, and check types with \`tsc --noEmit\`.`,
          isDone: onlyStrips,
        };
  return [plugin, forLoader];
}

export const BUNDLERS: readonly Tool[] = [
  { programs: ["vite", "vitest"], steps: viteSteps },
  {
    programs: ["babel"],
    steps: (project) =>
      (project.runs("babel").length > 0 || project.has("@babel/cli")) && {
        text: "What Babel builds stays uncompiled, since Babel has no types. Build with `npx derive-fmt tsc` in its place, or run `npx derive-fmt check` for the errors.",
        needs: "compiler",
        builds: true,
      },
  },
  configured("rollup"),
  configured("rolldown"),
  configured("tsdown", "rolldown"),
  configured("tsup", "esbuild", "esbuildPlugins"),
  {
    programs: ["esbuild"],
    steps: (project) =>
      (project.runs("esbuild").length > 0 || (project.has("esbuild") && !project.has(...RUN_ESBUILD))) &&
      esbuildStep(project),
  },
  {
    programs: ["webpack", "webpack-cli", "webpack-dev-server"],
    steps: (project) =>
      project.has("webpack") && project.files("webpack.config").flatMap((file) => webpackSteps(project, file)),
  },
  {
    programs: ["rspack"],
    steps: (project) =>
      project.has("@rspack/cli") &&
      configFiles(project, "rspack.config", "mjs").map((file) => pluginStep(project, "rspack", file)),
  },
];
