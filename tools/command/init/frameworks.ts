// The steps for frameworks, which bring their own way to build.

import { builderOf, SWC_ADVICE } from "../../bundlers/nest/builder.js";
import { checkStep, configFiles, pluginStep, type Step, type Tool } from "./step.js";
import type { Survey } from "./survey.js";

/** The first line of a config file that imports one of our entries, and how its export begins. */
function moduleSyntax(isEsm: boolean, name: string, entry: string): { load: string; exporting: string } {
  return isEsm
    ? { load: `import ${name} from "derive-fmt/${entry}";`, exporting: "export default" }
    : { load: `const ${name} = require("derive-fmt/${entry}");`, exporting: "module.exports =" };
}

function nestSteps(project: Survey): Step[] {
  const builder = builderOf(
    project.home,
    project.runs("nest").flatMap(({ args }) => args),
  );
  if (builder === "rspack" || builder === "webpack") {
    const file = `${builder}.config.js`;
    const { load, exporting } = moduleSyntax(project.manifest.type === "module", "deriveFmt", builder);
    const config = `${exporting} (options) => ({ ...options, plugins: [deriveFmt(), ...options.plugins] });`;
    const text = `In ${file}: write \`${load}\` and \`${config}\`.`;
    return [
      { ...pluginStep(project, builder, file), ...(project.files(`${builder}.config`).length === 0 && { text }) },
    ];
  }
  const text = 'In nest-cli.json: under `compilerOptions`, add `"plugins": ["derive-fmt/nest"]`.';
  const step = { text, builds: true, isDone: project.says("nest-cli.json", "derive-fmt/nest") };
  return builder === "swc" ? [step, { text: SWC_ADVICE }] : [step];
}

function metroStep(project: Survey): Step {
  const [file] = project.files("metro.config");
  const { load } = moduleSyntax(false, "withFmt", "metro");
  const home = project.has("expo") ? "expo/metro-config" : "@react-native/metro-config";
  const text = file
    ? `In ${file}: add \`${load}\`, and wrap the export: \`module.exports = withFmt(config);\`.`
    : `In metro.config.js: write \`${load}\` and \`module.exports = withFmt(require("${home}").getDefaultConfig(__dirname));\`.`;
  return {
    text,
    needs: "compiler",
    builds: true,
    isDone: file !== undefined && project.says(file, "derive-fmt/metro"),
  };
}

/** Expo's Babel preset has this plugin, and React Native's does not. */
function staticBlockStep(project: Survey): Step {
  const plugin = "@babel/plugin-transform-class-static-block";
  return {
    text: `In babel.config.js: put \`"${plugin}"\` in \`plugins\`, after \`${project.installer} ${plugin}@7\`.`,
    isDone: project.has("expo") || project.says("babel.config.js", plugin),
  };
}

/** For a tool that loads the compiler itself. */
function patchStep(project: Survey): Step {
  return {
    text: 'In package.json: under `scripts`, add `"prepare": "ts-patch install"`. Then run `npx ts-patch install`.',
    needs: "ts-patch",
    builds: true,
    isDone: project.runs("ts-patch").length > 0,
  };
}

function nxSteps(project: Survey): Step[] {
  const file = "esbuild.config.cjs";
  const forSeven = "Give each project that `tsc` builds a target with the command `npx derive-fmt tsc -p TSCONFIG`.";
  const forEsbuild = [
    {
      ...pluginStep(project, "esbuild", file),
      text: `In ${file}: write \`const deriveFmt = require("derive-fmt/esbuild");\` and \`module.exports = { plugins: [deriveFmt()] };\`.`,
    },
    {
      text: `Under the options of each \`@nx/esbuild\` target, add \`"esbuildConfig": "${file}"\`.`,
      isDone: project.files("esbuild.config").length > 0,
    },
  ];
  return [
    project.major >= 7 ? { text: forSeven, builds: true } : patchStep(project),
    ...(project.has("@nx/esbuild") ? forEsbuild : []),
  ];
}

/** `NodejsFunction` runs esbuild's command, which takes no plugins. */
function cdkSteps(project: Survey): Step[] {
  const command = "npx derive-fmt tsc --noEmit false --rootDir . --outDir cdk.out/compiled";
  const isDone = project.says("cdk.json", "derive-fmt");
  return [
    { text: `In cdk.json: set \`"build": "${command}"\`.`, needs: "compiler", builds: true, isDone },
    {
      text: 'Under each `NodejsFunction`, name the compiled file, as in `entry: "cdk.out/compiled/lambda/handler.js"`.',
      isDone,
    },
  ];
}

function angularSteps(project: Survey): Step[] {
  return [
    patchStep(project),
    {
      text: 'In tsconfig.json: under `compilerOptions`, set `"isolatedModules": false`. With it on, Angular reports mistakes and compiles nothing.',
      isDone: project.option("isolatedModules") !== true,
    },
  ];
}

function wranglerSteps(project: Survey): Step[] {
  const command = "npx derive-fmt tsc --noEmit false --rootDir src --outDir dist --sourceMap";
  return project.files("wrangler").map((file) => ({
    text: file.endsWith(".toml")
      ? `In ${file}: set \`main = "dist/index.js"\` and \`build.command = "${command}"\`.`
      : `In ${file}: set \`"main": "dist/index.js"\` and \`"build": { "command": "${command}" }\`.`,
    needs: "compiler",
    builds: true,
    isDone: project.says(file, "derive-fmt"),
  }));
}

/** Vite builds its pages, and Nitro its server routes. */
function nuxtSteps(project: Survey): Step[] {
  return configFiles(project, "nuxt.config").flatMap((file) => [
    pluginStep(project, "vite", file, "vite.plugins"),
    pluginStep(project, "rollup", file, "nitro.rollupConfig.plugins", "deriveFmtForNitro"),
  ]);
}

export const FRAMEWORKS: readonly Tool[] = [
  {
    programs: ["next"],
    steps: (project) =>
      project.has("next") &&
      configFiles(project, "next.config").map((file) => ({
        text: `In ${file}: add \`import withFmt from "derive-fmt/next";\`, and wrap the export: \`export default withFmt(nextConfig);\`.`,
        needs: "compiler",
        builds: true,
        isDone: project.says(file, "derive-fmt/next"),
      })),
  },
  { programs: ["nest"], steps: (project) => project.files("nest-cli").length > 0 && nestSteps(project) },
  {
    programs: ["nx"],
    steps: (project) => project.files("nx").length > 0 && !project.has("@angular/core") && nxSteps(project),
  },
  { programs: ["cdk"], steps: (project) => project.files("cdk").length > 0 && cdkSteps(project) },
  { programs: ["ng"], steps: (project) => project.has("@angular/core") && angularSteps(project) },
  {
    programs: ["expo", "react-native", "metro"],
    steps: (project) => project.has("expo", "react-native") && [metroStep(project), staticBlockStep(project)],
  },
  {
    programs: ["astro"],
    steps: (project) =>
      project.has("astro") &&
      configFiles(project, "astro.config", "mjs").map((file) => pluginStep(project, "vite", file, "vite.plugins")),
  },
  { programs: ["nuxt", "nuxi"], steps: (project) => project.has("nuxt") && nuxtSteps(project) },
  {
    programs: ["vue-tsc", "svelte-check", "svelte-kit"],
    steps: (project) =>
      project.has("vue", "nuxt", "svelte", "astro") &&
      checkStep(
        project,
        "Run `npx derive-fmt check` to check the TypeScript scripts of every component without a build. A use in the markup, such as in Vue's `<template>`, is neither checked nor compiled, so keep uses in the script.",
      ),
  },
  {
    programs: ["wrangler"],
    // Under Cloudflare's Vite plugin, wrangler only deploys.
    steps: (project) => project.has("wrangler") && !project.has("vite", "astro", "next") && wranglerSteps(project),
  },
];
