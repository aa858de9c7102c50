// `check --untagged` on TypeScript 7, beside the three rules of typescript-eslint that look for the same faults.

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { linkPackage, ROOT } from "../scripts/tspc.mjs";
import { copyZodSources, ZOD_OPTIONS } from "../scripts/zod-sources.cjs";
import { COMMAND, inTurns, OPTIONS, Project } from "./project.mjs";

/** It runs on the TypeScript 6 that it is installed beside, since it cannot use 7. */
const ESLINT_CONFIG = `const { parser, plugin } = require("typescript-eslint");
  const names = ["no-base-to-string", "restrict-template-expressions", "restrict-plus-operands"];
  module.exports = [{
    files: ["**/*.ts"],
    languageOptions: { parser, parserOptions: { project: true } },
    plugins: { ts: plugin },
    rules: Object.fromEntries(names.map((name) => ["ts/" + name, "error"])),
  }];`;

export function measureUntagged() {
  const project = new Project(0, "typescript-7");
  /** Both find faults, and so exit with 1. */
  function seconds(finding, ...args) {
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: project.directory, encoding: "utf8" });
    if (status !== 1 || !stdout.includes(finding)) throw new Error(`${args[0]} found nothing: ${stderr}`);
    return (performance.now() - start) / 1000;
  }
  try {
    copyZodSources(join(project.directory, "src"));
    for (const name of ["eslint", "typescript-eslint"])
      linkPackage(project.directory, name, join(ROOT, "node_modules", name));
    project.write("tsconfig.json", { compilerOptions: { ...OPTIONS, ...ZOD_OPTIONS } });
    project.write("eslint.config.js", ESLINT_CONFIG);
    return inTurns(
      5,
      () => seconds("TS7710", COMMAND, "check", "--untagged"),
      () => seconds("ts/restrict-", "node_modules/eslint/bin/eslint.js", "--no-inline-config", "src"),
    );
  } finally {
    project.remove();
  }
}
