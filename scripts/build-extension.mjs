import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { bundle } from "./bundle.mjs";

const VSCE = createRequire(import.meta.url).resolve("@vscode/vsce/vsce");
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

/** Makes the .vsix of the VS Code extension, with the package's own version. */
export async function buildExtension(packagePath) {
  const cwd = mkdtempSync(join(tmpdir(), "derive-fmt-extension-"));
  try {
    for (const name of ["README.md", "syntaxes"])
      cpSync(`tools/editors/vs-code/${name}`, join(cwd, name), { recursive: true });
    const manifest = { ...readJson("tools/editors/vs-code/package.json"), version: readJson("package.json").version };
    writeFileSync(join(cwd, "package.json"), JSON.stringify(manifest));
    await bundle("tools/editors/vs-code/main.ts", join(cwd, "main.js"), { external: ["vscode"], minify: true });
    const flags = ["--no-dependencies", "--allow-missing-repository", "--skip-license", "--out", resolve(packagePath)];
    // Without a terminal, vsce does not look for a newer version of itself.
    execFileSync(process.execPath, [VSCE, "package", ...flags], { cwd, stdio: ["ignore", "ignore", "inherit"] });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
