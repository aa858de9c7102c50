// The steps for what runs TypeScript or its tests, and for linters.

import { normalize } from "node:path/posix";
import { PACKAGE } from "../../../transformer/typescript.js";
import { checkStep, configFiles, registerStep, type Step, type Tool } from "./step.js";
import type { Survey } from "./survey.js";

/** The default one, and those that the scripts name. */
function jestConfigs(project: Survey): string[] {
  const named = project
    .runs("jest")
    .flatMap(({ args }) => args.filter((_, index) => ["--config", "-c"].includes(args[index - 1]!)));
  const main = project.manifest.jest ? ["package.json"] : configFiles(project, "jest.config", "js");
  return [...new Set([...main, ...named.map(normalize)])];
}

function jestStep(project: Survey, file: string): Step {
  const { preset } = Object(project.manifest.jest) as { preset?: unknown };
  const hasPreset =
    file === "package.json"
      ? preset === PACKAGE
      : [`"${PACKAGE}"`, `'${PACKAGE}'`].some((name) => project.says(file, name));
  const isDone = hasPreset || project.says(file, "derive-fmt/jest");
  // Under `isolatedModules`, ts-jest has no types, and may ignore its option `compiler`.
  if (project.has("ts-jest") && project.major < 7 && project.option("isolatedModules") !== true) {
    const text = `In ${file}: give ts-jest the option \`{ compiler: "ts-patch/compiler" }\`.`;
    return { text, needs: "ts-patch", isDone: isDone || project.says(file, "ts-patch/compiler") };
  }
  return { text: `In ${file}: ${jestChange(project, file)}.`, needs: "compiler", isDone };
}

/** A config has only one preset, and its own `transform` comes before the preset's. */
function jestChange(project: Survey, file: string): string {
  const hasPreset = project.says(file, "preset");
  if (project.has("ts-jest") && !hasPreset) return "in place of `ts-jest`, make `derive-fmt/jest` the transform";
  const isAnothers = hasPreset && !project.says(file, "ts-jest");
  return isAnothers ? 'set `transform: { "\\\\.tsx?$": "derive-fmt/jest" }`' : 'set `preset: "derive-fmt"`';
}

function mochaStep(project: Survey): Step {
  const isGiven = project.runs("mocha").some(({ args }) => args.includes("derive-fmt/register"));
  return {
    text: "Run Mocha as `npx mocha --require derive-fmt/register FILES`, without another loader for TypeScript.",
    needs: "compiler",
    isDone: isGiven || project.files(".mocharc").some((file) => project.says(file, "derive-fmt/register")),
  };
}

function playwrightStep(project: Survey, file: string): Step {
  return {
    text: `In ${file}: add \`import "derive-fmt/register";\`, and the option \`build: { external: ["**/*.{ts,tsx,mts,cts}"] }\`.`,
    needs: "compiler",
    isDone: project.says(file, "derive-fmt/register"),
  };
}

export const RUNNERS: readonly Tool[] = [
  {
    programs: ["bun"],
    steps: (project) =>
      (project.has("@types/bun", "bun-types") || project.files("bunfig").length + project.runs("bun").length > 0) && {
        text: 'In bunfig.toml: add `preload = ["derive-fmt/register"]` at the top, and again under `[test]`.',
        needs: "compiler",
        builds: true,
        isDone: project.says("bunfig.toml", "derive-fmt/register"),
      },
  },
  {
    programs: ["tsx"],
    steps: (project) =>
      project.has("tsx") && {
        ...registerStep(project, "In place of `tsx FILE`, run `node --import derive-fmt/register FILE`."),
        builds: project.option("outDir") === undefined,
        ...(project.runs("tsx").length > 0 && { isDone: false }),
      },
  },
  {
    programs: ["ts-node"],
    steps: (project) =>
      project.has("ts-node") &&
      project.major < 7 && {
        text: "Run ts-node as `npx ts-node -C ts-patch/compiler FILE`.",
        needs: "ts-patch",
        isDone: project.says("package.json", "ts-patch/compiler"),
      },
  },
  {
    programs: ["deno"],
    steps: (project) =>
      project.files("deno").length > 0 && {
        ...checkStep(project, "Deno runs the code uncompiled. Run `npx derive-fmt check` for its errors."),
        builds: true,
      },
  },
  {
    programs: ["jest"],
    steps: (project) => project.has("jest", "ts-jest") && jestConfigs(project).map((file) => jestStep(project, file)),
  },
  { programs: ["mocha"], steps: (project) => project.has("mocha") && mochaStep(project) },
  {
    programs: ["playwright"],
    steps: (project) =>
      project.has("@playwright/test") &&
      configFiles(project, "playwright.config").map((file) => playwrightStep(project, file)),
  },
];

export const LINTERS: readonly Tool[] = [
  {
    programs: ["eslint"],
    steps: (project) =>
      project
        .files("eslint.config")
        .slice(0, 1)
        .map((file) => ({
          text: `For errors in the linter, in ${file}: add \`import deriveFmt from "derive-fmt/eslint";\`, and list \`deriveFmt.configs.recommended\`.`,
          needs: "compiler",
          isDone: project.says(file, "derive-fmt/eslint"),
        })),
  },
  {
    programs: ["oxlint"],
    steps: (project) =>
      project.files(".oxlintrc").map((file) => ({
        text: `For errors in the linter, in ${file}: add \`"jsPlugins": ["derive-fmt/eslint"]\`, and the rule \`"derive-fmt/check": "error"\`.`,
        needs: "compiler",
        isDone: project.says(file, "derive-fmt/eslint"),
      })),
  },
];
