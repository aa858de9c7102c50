import { existsSync, readdirSync } from "node:fs";
import { dirname } from "node:path";
import type { ConfigFile } from "../../project/config-file.js";
import { optionOf, withBases } from "../../project/extends.js";
import { installed, nearest, readManifest } from "../../project/paths.js";
import { SWC_ADVICE, usesSwc } from "../nest/builder.js";

const INSTALLERS = {
  "pnpm-lock.yaml": "pnpm add -D",
  "yarn.lock": "yarn add -D",
  "bun.lock": "bun add -d",
  "package-lock.json": "npm install --save-dev",
};

/** What a project says of itself. What its dependencies bring along says nothing: tsx installs esbuild. */
class Survey {
  readonly scripts: string;
  readonly major: number;
  readonly minor: number;
  private readonly dependencies: ReadonlySet<string>;
  private readonly names: readonly string[];

  constructor(
    readonly directory: string,
    private readonly configs: readonly ConfigFile[],
  ) {
    const path = nearest("package.json", directory);
    const manifest = (path ? readManifest(path) : {}) as Record<string, object | undefined>;
    this.dependencies = new Set(Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }));
    this.scripts = Object.values(manifest.scripts ?? {}).join("\n");
    this.names = readdirSync(path ? dirname(path) : directory);
    [this.major = NaN, this.minor = 0] = installed("typescript", directory)?.version.split(".").map(Number) ?? [];
  }

  has(...packages: string[]): boolean {
    return packages.some((name) => this.dependencies.has(name));
  }

  /** Its files that are called `start.…`. */
  files(start: string): string[] {
    return this.names.filter((name) => name.startsWith(`${start}.`));
  }

  option(name: string): unknown {
    return optionOf(withBases(this.configs[0]!), name);
  }

  get installer(): string {
    for (let directory = this.directory; ; directory = dirname(directory)) {
      const found = Object.entries(INSTALLERS).find(([lockFile]) => existsSync(`${directory}/${lockFile}`));
      if (found || directory === dirname(directory)) return found?.[1] ?? INSTALLERS["package-lock.json"];
    }
  }
}

/** `builds` is for a step that gets the program itself compiled, and not just its tests. */
interface Step {
  readonly text: string;
  readonly needs?: "unplugin" | "ts-patch" | "compiler";
  readonly builds?: boolean;
}

function pluginStep(bundler: string, place: string, builds = true): Step {
  const text = `In ${place}: add \`import deriveFmt from "derive-fmt/${bundler}";\`, and put \`deriveFmt()\` first in \`plugins\`.`;
  return { text, needs: "unplugin", builds };
}

const REGISTER: Step = {
  text: "Run a file with `node --import derive-fmt/register FILE`.",
  needs: "compiler",
  builds: true,
};

/** One entry for each tool. */
const TOOLS: readonly ((project: Survey) => Step | readonly Step[] | false)[] = [
  (project) =>
    project.has("next") && {
      text: `In ${project.files("next.config")[0] ?? "next.config.ts"}: add \`import withFmt from "derive-fmt/next";\`, and wrap the export: \`export default withFmt(nextConfig);\`.`,
      needs: "compiler",
      builds: true,
    },
  (project) =>
    project.has("@nestjs/core") &&
    project.files("nest-cli").length > 0 && [
      { text: 'In nest-cli.json: under `compilerOptions`, add `"plugins": ["derive-fmt/nest"]`.', builds: true },
      ...(usesSwc(project.directory, project.scripts.split(/\s+/)) ? [{ text: SWC_ADVICE }] : []),
    ],
  (project) => {
    const [vite, vitest] = [project.files("vite.config"), project.files("vitest.config")];
    const steps = [
      ...vite.map((name) => pluginStep("vite", name)),
      ...vitest.map((name) => pluginStep("vite", name, false)),
    ];
    if (steps.length > 0 || !project.has("vite", "vitest")) return steps;
    return pluginStep(
      "vite",
      project.has("vitest") ? "a new vitest.config.ts" : "a new vite.config.ts",
      !project.has("vitest"),
    );
  },
  (project) =>
    project.has("vue", "svelte") && {
      text: "Run `npx derive-fmt check` to check every component without a build.",
      needs: "compiler",
    },
  (project) => project.has("rollup") && project.files("rollup.config").map((name) => pluginStep("rollup", name)),
  (project) =>
    project.has("esbuild") && !project.has("vite", "tsx") && pluginStep("esbuild", "the script that calls esbuild"),
  (project) =>
    project.has("webpack") &&
    project.files("webpack.config").map((name) =>
      project.has("ts-loader") && project.major < 7
        ? {
            text: `In ${name}: give ts-loader the option \`compiler: "ts-patch/compiler"\`.`,
            needs: "ts-patch",
            builds: true,
          }
        : pluginStep("webpack", name),
    ),
  (project) =>
    (project.has("@types/bun", "bun-types") || project.files("bunfig").length > 0) && {
      text: 'In bunfig.toml: add `preload = ["derive-fmt/register"]` at the top, and again under `[test]`.',
      needs: "compiler",
      builds: true,
    },
  (project) =>
    project.has("tsx") && {
      ...REGISTER,
      builds: project.option("outDir") === undefined,
      text: "In place of `tsx FILE`, run `node --import derive-fmt/register FILE`.",
    },
  (project) =>
    project.has("ts-node") &&
    project.major < 7 && { text: "Run ts-node as `npx ts-node -C ts-patch/compiler FILE`.", needs: "ts-patch" },
  (project) =>
    project.files("deno").length > 0 && {
      text: "Deno runs the code uncompiled. Run `npx derive-fmt check` for its errors.",
      needs: "compiler",
      builds: true,
    },
  (project) =>
    project.has("ts-jest") && project.major < 7
      ? { text: 'In the Jest config: give ts-jest the option `{ compiler: "ts-patch/compiler" }`.', needs: "ts-patch" }
      : project.has("jest") && {
          text: 'In the Jest config: set `transform: { "\\\\.tsx?$": "derive-fmt/jest" }`.',
          needs: "compiler",
        },
  (project) =>
    project
      .files("eslint.config")
      .slice(0, 1)
      .map((name) => ({
        text: `For errors in the editor, in ${name}: add \`import deriveFmt from "derive-fmt/eslint";\`, and list \`deriveFmt.configs.recommended\`.`,
        needs: "compiler",
      })),
  (project) =>
    project.files(".oxlintrc").map((name) => ({
      text: `For errors in the editor, in ${name}: add \`"jsPlugins": ["derive-fmt/eslint"]\`, and the rule \`"derive-fmt/check": "error"\`.`,
      needs: "compiler",
    })),
];

/** Where `tsc` makes the JavaScript. */
function compilerSteps(project: Survey): Step[] {
  if (project.option("noEmit") === true) return [REGISTER];
  const step: Step =
    project.major < 7
      ? { text: "Build with `npx tspc` in place of `tsc`.", needs: "ts-patch" }
      : { text: "Build with `npx derive-fmt build` in place of `tsc`.", needs: "compiler" };
  const keepsDecorators =
    String(project.option("target")).toLowerCase() === "esnext" && !project.option("experimentalDecorators");
  const warning =
    'Under `"target": "esnext"`, plain `tsc` leaves `@derive` in its output, which Node cannot run. To run uncompiled, set `"target": "es2022"`.';
  return keepsDecorators ? [step, { text: warning }] : [step];
}

/** What to install and what to do, for the tools that the project has. */
export function nextSteps(directory: string, configs: readonly ConfigFile[]): string[] {
  const project = new Survey(directory, configs);
  const { major, minor } = project;
  const steps = TOOLS.flatMap((tool) => tool(project) || []);
  // `tsc -b && vite build` only checks types.
  const emitsByTsc = /^tsc\b(?!.*(--noEmit|&&))/m.test(project.scripts) && project.option("noEmit") !== true;
  if (emitsByTsc || !steps.some(({ builds }) => builds)) steps.unshift(...compilerSteps(project));

  const compiler = Number.isNaN(major) ? "typescript" : major < 5 || (major === 7 && minor === 0) ? "ts-morph" : [];
  const packages = steps.flatMap(({ needs }) => {
    if (needs === "ts-patch") return major === 5 ? "ts-patch@3" : "ts-patch@4";
    return needs === undefined ? [] : [compiler, needs === "unplugin" ? needs : []].flat();
  });
  const missing = [...new Set(packages)].filter((name) => !project.has(name.split("@")[0]!));
  return [
    ...(missing.length > 0 ? [`Install: ${project.installer} ${missing.join(" ")}`, ""] : []),
    "Next:",
    ...steps.map(({ text }) => `- ${text}`),
  ];
}
