// The VS Code extension. It holds no checks of its own: it starts the server of the derive-fmt that the workspace has.

import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { commands, extensions, workspace, type ExtensionContext, type TextDocument } from "vscode";
import { LanguageClient, State, TransportKind } from "vscode-languageclient/node";

const LANGUAGES = ["typescript", "typescriptreact", "javascript", "javascriptreact", "vue", "svelte", "astro"];

interface TypeScriptExtension {
  getAPI(version: 0): { configurePlugin(name: string, config: object): void } | undefined;
}

let client: LanguageClient | undefined;

/** What an install writes. VS Code does not watch `node_modules` itself. */
const INSTALL_FILES = "**/{package.json,package-lock.json,pnpm-lock.yaml,yarn.lock,bun.lock,.pnp.cjs}";
/** An installer may write those before the packages. */
const INSTALL_DELAYS_MS = [0, 2000, 10_000];

interface PnpApi {
  resolveToUnqualified(name: string, issuer: string): string;
}

interface Installed {
  readonly home: string;
  /** Node's flags for running it. */
  readonly execArgv: string[];
}

/** Under Yarn's Plug'n'Play, one file knows where each package is. */
function findByPnp(manifest: string, from: string): Installed | undefined {
  const load = createRequire(manifest);
  delete load.cache[manifest];
  try {
    const home = (load(manifest) as PnpApi).resolveToUnqualified("derive-fmt", join(from, "/"));
    return { home, execArgv: ["--require", manifest] };
  } catch {
    // The package in that directory does not depend on us.
    return undefined;
  }
}

/** The copy that code in this directory would import. */
function findInstalled(from: string, directory = from): Installed | undefined {
  const [home, manifest] = [join(directory, "node_modules/derive-fmt"), join(directory, ".pnp.cjs")];
  if (existsSync(join(home, "package.json"))) return { home, execArgv: [] };
  if (existsSync(manifest)) return findByPnp(manifest, from);
  return dirname(directory) === directory ? undefined : findInstalled(from, dirname(directory));
}

function commandIn(home: string): string {
  const { bin } = JSON.parse(readFileSync(join(home, "package.json"), "utf8")) as { bin: { "derive-fmt": string } };
  return join(home, bin["derive-fmt"]);
}

/** While the server runs, the tsserver plugin would show each error a second time. */
async function setPluginQuiet(quiet: boolean): Promise<void> {
  const typeScript = await extensions
    .getExtension<TypeScriptExtension>("vscode.typescript-language-features")
    ?.activate();
  typeScript?.getAPI(0)?.configurePlugin("derive-fmt/editor", { quiet });
}

/** One server answers for every project in the window, each on its own TypeScript. */
function startFor({ languageId, uri }: TextDocument): void {
  if (client !== undefined || !workspace.isTrusted || uri.scheme !== "file" || !LANGUAGES.includes(languageId)) return;
  // Trust is given to the workspace's folders, and not to a stray file's.
  const folder = workspace.getWorkspaceFolder(uri);
  const installed = folder && findInstalled(dirname(uri.fsPath));
  if (installed === undefined) return;
  const options = { cwd: folder!.uri.fsPath, execArgv: installed.execArgv };
  client = new LanguageClient(
    "derive-fmt",
    { module: commandIn(installed.home), args: ["lsp"], transport: TransportKind.stdio, options },
    {
      documentSelector: LANGUAGES.map((language) => ({ scheme: "file", language })),
      // VS Code takes a file's semantic tokens from one server only, and that has to stay TypeScript's.
      initializationOptions: { semanticTokens: false },
    },
  );
  client.onDidChangeState(({ newState }) => void setPluginQuiet(newState === State.Running));
  void client.start();
}

function startForOpenFiles(): void {
  workspace.textDocuments.forEach(startFor);
}

export function activate({ subscriptions }: ExtensionContext): void {
  const installs = workspace.createFileSystemWatcher(INSTALL_FILES);
  const afterInstall = (): void => INSTALL_DELAYS_MS.forEach((delay) => setTimeout(startForOpenFiles, delay));
  subscriptions.push(
    workspace.onDidOpenTextDocument(startFor),
    workspace.onDidSaveTextDocument(startFor),
    workspace.onDidGrantWorkspaceTrust(startForOpenFiles),
    installs,
    installs.onDidCreate(afterInstall),
    installs.onDidChange(afterInstall),
    commands.registerCommand("derive-fmt.restart", () => deactivate().finally(startForOpenFiles)),
  );
  startForOpenFiles();
}

export async function deactivate(): Promise<void> {
  const running = client;
  client = undefined;
  await running?.dispose();
}
