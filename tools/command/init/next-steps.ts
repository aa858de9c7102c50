// What to install and what to do, for the tools that a project has. Of a tool that it does not know, it says so.

import { join, relative } from "node:path";
import { PACKAGE } from "../../../transformer/typescript.js";
import { listOf } from "../../system/extends.js";
import { installed, isSource } from "../../system/paths.js";
import { BUNDLERS } from "./bundlers.js";
import { FRAMEWORKS } from "./frameworks.js";
import { LINTERS, RUNNERS } from "./runners.js";
import { registerStep, type Step } from "./step.js";
import type { Survey } from "./survey.js";

const VSIX = "dist/derive-fmt.vsix";
const TOOLS = [...FRAMEWORKS, ...BUNDLERS, ...RUNNERS, ...LINTERS];

/** These make no JavaScript of TypeScript, or have their steps in this file. */
const OTHER_PROGRAMS = [
  ...["tsc", "tspc", "derive-fmt", "node", "npm", "pnpm", "yarn", "run-s", "run-p", "npm-run-all", "turbo"],
  ...["cd", "cp", "mv", "rm", "mkdir", "chmod", "echo", "exit", "export", "true", "rimraf", "shx", "copyfiles"],
  ...["prettier", "biome", "tsc-alias", "prisma", "tailwindcss"],
];
const BUILDING_SCRIPTS = ["build", "compile", "bundle", "dev", "start", "serve", "watch", "test"];

const ESNEXT_WARNING =
  'Under `"target": "esnext"`, plain `tsc` leaves `@derive` in its output, which Node cannot run. To run uncompiled, set `"target": "es2022"`.';
const TRUST_TYPES =
  'For smaller bundles in a browser, add `"trustTypes": "all"` to a derive-fmt entry in the tsconfig. Most holes then bring no Debug code.';
const MODULE_TYPE =
  "Run `npm pkg set type=module`. Under this tsconfig, `import` only compiles in a package of ES modules.";
const WITHOUT_API =
  "TypeScript 7.0 has no API for derive-fmt to use. To stay on it, install ts-morph in place of typescript@7.1.";
const EXISTING_CODE =
  "To find `[object Object]` in the messages that you have, run `npx derive-fmt check --untagged --likely`.";
const SECRETS_IN_TESTS =
  'Jest and Vitest take any two `Secret`s for equal. If you use them, add `import secrets from "derive-fmt/expect";` and `expect.addEqualityTesters([secrets]);` to a setup file.';
const CONFIRMATION =
  "To confirm the set-up, call `assertCompiled()` from derive-fmt once in the program, and in a test.";

/** The programs that build or test, and that no step is for. */
function unknownPrograms(project: Survey): string[] {
  const known = new Set([...OTHER_PROGRAMS, ...TOOLS.flatMap(({ programs }) => programs)]);
  const building = project.commands.filter(({ script }) => BUILDING_SCRIPTS.includes(script.split(":")[0]!));
  return [...new Set(building.map(({ program }) => program))].filter((program) => !known.has(program));
}

function adviceForUnknown(what: string): string[] {
  return [
    `derive-fmt does not know ${what}, which may leave the code uncompiled.`,
    "  To find out, call `assertCompiled()` in the code: it throws where the transformer has not run.",
    "  To see mistakes all the same, run `npx derive-fmt check`.",
    "  If the tool is built on a bundler, give it that plugin: derive-fmt/vite, /esbuild, /rollup, /rolldown, /webpack or /rspack.",
  ];
}

/** Whether a script has `tsc` write the program. In `tsc -b && vite build` it only checks types. */
function emitsByTsc(project: Survey): boolean {
  const bundlers = BUNDLERS.flatMap(({ programs }) => programs);
  const bundling = project.runs(...bundlers).map(({ script }) => script);
  const onlyChecks = (flag: string): boolean => flag.toLowerCase() === "--noemit";
  const emitting = project
    .runs("tsc")
    .filter(({ script, args }) => !bundling.includes(script) && !args.some(onlyChecks));
  return emitting.length > 0 && project.option("noEmit") !== true;
}

/** As under the tsconfig that `tsc --init` writes. */
function lacksModuleType(project: Survey): boolean {
  const isForNode = String(project.option("module")).toLowerCase().startsWith("node");
  return isForNode && project.option("verbatimModuleSyntax") === true && project.manifest.type !== "module";
}

function editorAdvice(project: Survey): string[] {
  const extension = relative("", join(installed(PACKAGE, project.home)?.directory ?? `node_modules/${PACKAGE}`, VSIX));
  return [
    project.major >= 7
      ? "TypeScript 7 loads no plugin, so an editor shows derive-fmt's errors only through its language server:"
      : "For errors, fixes and completion in the editor, use the language server:",
    `  In VS Code, run \`code --install-extension ${extension.includes(" ") ? JSON.stringify(extension) : extension}\`.`,
    "  Have any other editor start `npx derive-fmt lsp`. docs/editors.md, in the package, has the lines for Neovim and Helix.",
  ];
}

function tscSteps(project: Survey): Step[] {
  const command = project.hasReferences ? "tsc -b" : "tsc";
  const isOurs =
    project.runs("tspc").length + project.runs("derive-fmt").filter(({ args }) => args[0] !== "check").length > 0;
  const isDone = isOurs && !emitsByTsc(project);
  const hasTsPatch = project.has("ts-patch") && project.major < 7;
  const ours = hasTsPatch ? command.replace("tsc", "tspc") : `derive-fmt ${command}`;
  const keepsDecorators =
    String(project.option("target")).toLowerCase() === "esnext" && !project.option("experimentalDecorators");
  return [
    {
      text: `Build with \`npx ${ours}\` in place of \`${command}\`.`,
      needs: "compiler",
      builds: true,
      isDone,
    },
    ...(lacksModuleType(project) ? [{ text: MODULE_TYPE }] : []),
    ...(keepsDecorators ? [{ text: ESNEXT_WARNING, isDone }] : []),
  ];
}

/** For a project that builds with `tsc`, or whose sources Node runs. `isPlain` says that no other tool builds it. */
function plainSteps(project: Survey, isPlain: boolean): Step[] {
  const hasOutput = project.named !== undefined && project.option("noEmit") !== true;
  const runsSources = project.runs("node").some(({ args }) => args.some(isSource));
  const register = registerStep(project, "Run a file with `node --import derive-fmt/register FILE`.");
  return [
    ...((emitsByTsc(project) && project.files("cdk").length === 0) || (isPlain && hasOutput) ? tscSteps(project) : []),
    ...(runsSources || (isPlain && !hasOutput && !project.isForBrowser) ? [register] : []),
  ];
}

function compilerToInstall(project: Survey): string[] {
  const { major, minor } = project;
  if (Number.isNaN(major)) return ["typescript"];
  if (project.has("ts-morph")) return [];
  return major < 5 ? ["ts-morph"] : major === 7 && minor === 0 ? ["typescript@7.1"] : [];
}

function missingPackages(project: Survey, steps: readonly Step[]): string[] {
  const { major } = project;
  const compiler = compilerToInstall(project);
  const packages = steps.flatMap(({ needs, isDone }) => {
    if (needs === "ts-patch") return isDone ? [] : major === 5 ? "ts-patch@3" : "ts-patch@4";
    return needs === undefined ? [] : compiler;
  });
  return [...new Set(packages)].filter((name) => compiler.includes(name) || !project.has(name.split("@")[0]!));
}

/** Paragraphs, each a list of lines. */
export function nextSteps(project: Survey): string[][] {
  const unknown = unknownPrograms(project);
  const ofTools = TOOLS.flatMap((tool) => tool.steps(project) || []);
  const isPlain = unknown.length === 0 && !ofTools.some(({ builds }) => builds);
  const steps = [...plainSteps(project, isPlain), ...ofTools];
  const open = steps.filter(({ isDone }) => !isDone);
  const missing = missingPackages(project, steps);
  const isUnknown = unknown.length > 0 || !steps.some(({ builds }) => builds);
  const trustsTypes = listOf(project.option("plugins")).some((entry) => Object.hasOwn(entry ?? {}, "trustTypes"));
  return (
    [
      missing.length > 0
        ? [
            `Install: ${project.installer} ${missing.join(" ")}`,
            ...(missing.includes("typescript@7.1") ? [WITHOUT_API] : []),
          ]
        : [],
      open.length > 0 ? ["Next:", ...open.map(({ text }) => `- ${text}`)] : [],
      isUnknown
        ? adviceForUnknown(unknown.map((name) => `\`${name}\``).join(" or ") || "the tool that builds this project")
        : [open.length + missing.length === 0 ? `Every step is done. ${CONFIRMATION}` : CONFIRMATION],
      editorAdvice(project),
      [EXISTING_CODE],
      project.has("ts-jest", "vitest") ? [SECRETS_IN_TESTS] : [],
      project.isForBrowser && !trustsTypes ? [TRUST_TYPES] : [],
    ]
      .filter((lines) => lines.length > 0)
      // Under Plug'n'Play, only Yarn finds a command.
      .map((lines) => (process.versions.pnp ? lines.map((line) => line.replaceAll("`npx ", "`yarn ")) : lines))
  );
}
