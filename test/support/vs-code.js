// VS Code, as code-server serves it on loopback, with the extension from the packed package, in Chromium.

const { execFileSync } = require("node:child_process");
const { mkdirSync, mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { chromium } = require("playwright-core");
const { freePort } = require("./free-port.js");

const SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "extensions.autoCheckUpdates": false,
  "typescript.disableAutomaticTypeAcquisition": true,
  "chat.disableAIFeatures": true,
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "security.workspace.trust.startupPrompt": "never",
  "editor.minimap.enabled": false,
  "editor.wordBasedSuggestions": "off",
  "files.autoSave": "off",
};

/** Opens the project's file. `install` is the command that `init` prints, with `code` for the editor. */
async function openInVsCode(project, file, install, settings = {}) {
  // code-server does not find its settings under a path with a space or an accent, as a sandbox has.
  const home = mkdtempSync(join(tmpdir(), "derive-fmt-editor-"));
  mkdirSync(join(home, "User"));
  writeFileSync(join(home, "User/settings.json"), JSON.stringify({ ...SETTINGS, ...settings }));
  const editors = join(process.env.DERIVE_FMT_TOOLS, "editors/bin");
  const command = [
    ...["env", "EXTENSIONS_GALLERY={}", `HOME=${home}`, `PATH=${editors}:${process.env.PATH}`, "code-server"],
    ...["--disable-telemetry", "--disable-update-check", "--user-data-dir", home],
  ];
  project.succeed(...command, ...install.split(" ").slice(1));
  const address = `127.0.0.1:${await freePort()}`;
  const server = project.start(...command, "--auth", "none", "--bind-addr", address);
  await server.next(/HTTP server listening/);

  const executablePath = execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  const page = await browser.newPage({ viewport: { width: 1100, height: 620 } });
  page.setDefaultTimeout(90_000);
  const payload = JSON.stringify([["openFile", `vscode-remote://${address}${project.path(file)}`]]);
  await page.goto(
    `http://${address}/?${new URLSearchParams({ folder: project.directory, payload })}`.replaceAll("+", "%20"),
  );
  await page.locator(".view-line").first().waitFor();

  async function fromPalette(text) {
    await page.keyboard.press("F1");
    await page.locator(".quick-input-box input").fill(text);
    await page
      .locator(".quick-input-list .monaco-list-row", { hasText: text[0] === ">" ? text.slice(1) : "" })
      .first()
      .waitFor();
    await page.keyboard.press("Enter");
  }
  return {
    page,
    server,
    run: (title) => fromPalette(`>${title}`),
    goTo: (line, column) => fromPalette(`:${line}:${column}`),
    async close() {
      await browser.close();
      server.stop();
      rmSync(home, { recursive: true, maxRetries: 5 });
    },
  };
}

module.exports = { openInVsCode };
