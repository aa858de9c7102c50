// The VS Code extension. It holds no checks of its own: it starts the server of the derive-fmt that the workspace has.

import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { extensions, workspace, type ExtensionContext, type TextDocument } from "vscode";
import { LanguageClient, State, TransportKind } from "vscode-languageclient/node";

const LANGUAGES = ["typescript", "typescriptreact", "javascript", "javascriptreact", "vue", "svelte", "astro"];

interface TypeScriptExtension {
  getAPI(version: 0): { configurePlugin(name: string, config: object): void } | undefined;
}

let client: LanguageClient | undefined;

/** The command of the copy that code in this directory would import. */
function findCommand(directory: string): string | undefined {
  const home = join(directory, "node_modules/derive-fmt");
  if (!existsSync(join(home, "package.json")))
    return dirname(directory) === directory ? undefined : findCommand(dirname(directory));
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
  const module = folder && findCommand(dirname(uri.fsPath));
  if (module === undefined) return;
  client = new LanguageClient(
    "derive-fmt",
    { module, args: ["lsp"], transport: TransportKind.stdio, options: { cwd: folder!.uri.fsPath } },
    {
      documentSelector: LANGUAGES.map((language) => ({ scheme: "file", language })),
      // VS Code takes a file's semantic tokens from one server only, and that has to stay TypeScript's.
      initializationOptions: { semanticTokens: false },
    },
  );
  client.onDidChangeState(({ newState }) => void setPluginQuiet(newState === State.Running));
  void client.start();
}

export function activate({ subscriptions }: ExtensionContext): void {
  const startForOpenFiles = (): void => workspace.textDocuments.forEach(startFor);
  subscriptions.push(workspace.onDidOpenTextDocument(startFor), workspace.onDidGrantWorkspaceTrust(startForOpenFiles));
  startForOpenFiles();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
