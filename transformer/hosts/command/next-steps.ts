import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { installed } from "../project/paths.js";

const INSTALLERS = {
  "pnpm-lock.yaml": "pnpm add -D",
  "yarn.lock": "yarn add -D",
  "package-lock.json": "npm install --save-dev",
};

function installer(directory: string): string {
  const found = Object.entries(INSTALLERS).find(([lockFile]) => existsSync(join(directory, lockFile)))?.[1];
  return found ?? (dirname(directory) === directory ? INSTALLERS["package-lock.json"] : installer(dirname(directory)));
}

/** What to install and what to do, for the tools that the project has. `major` is NaN without TypeScript. */
export function nextSteps(directory: string, major: number): string[] {
  const has = (name: string): boolean => installed(name, directory) !== undefined;
  const usesVite = has("vite") || has("vitest");
  const needs = new Set<string>();
  const steps: string[] = [];
  const advise = (packages: string[], step: string): void => {
    for (const name of packages) if (!has(name.split("@")[0]!)) needs.add(name);
    steps.push(`- ${step}`);
  };

  if (major < 7) advise([major === 5 ? "ts-patch@3" : "ts-patch@4"], "Build with `npx tspc` in place of `tsc`.");
  else advise(["ts-morph"], "Build with `npx derive-fmt build`, or run `npx derive-fmt check` beside `tsc`.");
  // Vite brings its own esbuild or Rollup along.
  for (const bundler of usesVite ? ["vite", "webpack"] : ["esbuild", "rollup", "webpack"]) {
    if (bundler !== "vite" && !has(bundler)) continue;
    const config = bundler === "vite" && has("vitest") ? "Vite or Vitest" : bundler;
    advise(
      ["ts-morph", "unplugin"],
      `In the ${config} config: import deriveFmt from "derive-fmt/${bundler}", and put deriveFmt() first in \`plugins\`.`,
    );
  }
  if (has("ts-jest") && major < 7)
    advise([], 'In the Jest config: give ts-jest the option { compiler: "ts-patch/compiler" }.');
  else if (has("jest")) advise(["ts-morph"], 'In the Jest config: transform: { "\\\\.tsx?$": "derive-fmt/jest" }.');

  return [
    ...(needs.size > 0 ? [`Install: ${installer(directory)} ${[...needs].join(" ")}`, ""] : []),
    "Next:",
    ...steps,
  ];
}
