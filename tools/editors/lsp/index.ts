// `derive-fmt lsp`: a language server on standard input and output. It runs beside the editor's own TypeScript server.

import { pathToFileURL } from "node:url";
import { PACKAGE } from "../../../transformer/typescript.js";
import { COLOUR_KINDS } from "../../answers/colours.js";
import { Answers } from "../../answers/index.js";
import {
  createConnection,
  DidChangeWatchedFilesNotification,
  TextDocument,
  TextDocuments,
  type lsp,
} from "../../bundled/lsp.js";
import type { Unit } from "../../project/file-compiler.js";
import { DirectoryWatcher } from "../../system/directory-watcher.js";
import { ownManifest } from "../../system/manifest.js";
import { Folders } from "./folders.js";
import { OpenFiles } from "./open-files.js";
import { FIX_ALL, toAction, toCompletions, toDiagnostic, toHover, toQuickFixes, toTokens } from "./translate.js";

/** The edited file is checked at once. The others that are open wait for a pause in the typing. */
const PAUSE_MS = 200;
const INCREMENTAL_SYNC = 2;
const WARNING_MESSAGE = 2;
const CREATED_OR_DELETED = 5;

const WATCHED_FILES: lsp.DidChangeWatchedFilesRegistrationOptions = {
  watchers: [
    { globPattern: "**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs,json,vue,svelte,astro}" },
    // Of a folder that is moved or deleted, only the folder is reported.
    { globPattern: "**/*", kind: CREATED_OR_DELETED },
  ],
};

function capabilitiesFor({ textDocument }: lsp.ClientCapabilities, wantsColours: boolean): lsp.ServerCapabilities {
  const legend = { tokenTypes: [...COLOUR_KINDS], tokenModifiers: [] };
  return {
    textDocumentSync: { openClose: true, change: INCREMENTAL_SYNC, save: true },
    // Inside a string, VS Code keeps its old offers once a sign has ended the word, unless that sign is listed here.
    completionProvider: { triggerCharacters: [...":@<^>+#,?{"] },
    hoverProvider: true,
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
    ...(textDocument?.codeAction?.codeActionLiteralSupport && {
      codeActionProvider: { codeActionKinds: ["quickfix", FIX_ALL] },
    }),
    ...(textDocument?.semanticTokens && wantsColours && { semanticTokensProvider: { legend, full: true } }),
  };
}

function answersFor(unit: Unit): Answers {
  return new Answers(unit.project.program().compilation, unit.file, () => unit.findings());
}

function actionsIn(
  document: TextDocument,
  unit: Unit,
  { range, context }: lsp.CodeActionParams,
  client: lsp.ClientCapabilities,
): lsp.CodeAction[] {
  if (!unit.parses || !client.textDocument?.codeAction?.codeActionLiteralSupport) return [];
  const isWanted = (kind: string): boolean => context.only?.some((start) => `${kind}.`.startsWith(`${start}.`)) ?? true;
  const place = { start: document.offsetAt(range.start), end: document.offsetAt(range.end) };
  const fixable = isWanted("quickfix") ? answersFor(unit).fixableAt(place) : [];
  // An editor asks at every move of the cursor, so "fix all" is only worked out on request, or beside a fix.
  const edits = isWanted(FIX_ALL) && (context.only || fixable.length > 0) ? answersFor(unit).fixAll() : [];
  return [
    ...fixable.flatMap((finding) => toQuickFixes(document, finding, client)),
    ...(edits.length > 0 ? [toAction(document, FIX_ALL, `Fix all that ${PACKAGE} is sure of`, edits)] : []),
  ];
}

class Server {
  private readonly connection = createConnection(process.stdin, process.stdout);
  private readonly documents = new TextDocuments(TextDocument);
  private readonly watcher = new DirectoryWatcher(() => this.refresh());
  private readonly files = new OpenFiles({
    warn: (message) => void this.connection.sendNotification("window/showMessage", { type: WARNING_MESSAGE, message }),
    log: (message) => this.connection.console.error(message),
  });
  private readonly edited = new Set<TextDocument>();
  private readonly folders = new Folders();
  private client: lsp.ClientCapabilities = {};
  private doesClientWatch = false;
  private pause: NodeJS.Timeout | undefined;

  listen(): void {
    const { connection, documents, watcher } = this;
    connection.onInitialize(({ capabilities, initializationOptions, workspaceFolders, rootUri }) => {
      this.client = capabilities;
      // An editor that knows no folders has started the server in one.
      const root = rootUri ?? (workspaceFolders ? [] : pathToFileURL(process.cwd()).href);
      const uris = workspaceFolders?.length ? workspaceFolders.map(({ uri }) => uri) : [root].flat();
      for (const uri of uris) this.folders.add(uri);
      const wantsColours = (initializationOptions as { semanticTokens?: boolean } | null)?.semanticTokens !== false;
      return {
        capabilities: capabilitiesFor(capabilities, wantsColours),
        serverInfo: { name: PACKAGE, version: ownManifest().version },
      };
    });
    connection.onInitialized(() => void this.subscribe());
    documents.onDidOpen(watcher.schedule);
    documents.onDidSave(watcher.schedule);
    connection.onDidChangeWatchedFiles(watcher.schedule);
    documents.onDidChangeContent(({ document }) => this.takeEdit(document));
    documents.onDidClose(({ document }) => this.close(document));

    connection.onCodeAction((request) =>
      this.ask(request, (document, unit) => actionsIn(document, unit, request, this.client)),
    );
    connection.onHover((request) =>
      this.ask(request, (document, unit) => {
        const hover = answersFor(unit).hoverAt(document.offsetAt(request.position));
        return hover && toHover(document, hover, this.client);
      }),
    );
    connection.onCompletion((request) =>
      this.ask(request, (document, unit) =>
        toCompletions(document, answersFor(unit).completionsAt(document.offsetAt(request.position)), this.client),
      ),
    );
    connection.languages.semanticTokens.on(
      (request) =>
        this.ask(request, (document, unit) => toTokens(document, answersFor(unit).colours())) ?? { data: [] },
    );
    documents.listen(connection);
    connection.listen();
  }

  private async subscribe(): Promise<void> {
    const { connection, client, folders } = this;
    if (client.workspace?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        // Those that are still inside a folder are taken in again below.
        for (const document of removed.length > 0 ? this.documents.all() : []) this.close(document);
        for (const { uri } of removed) folders.remove(uri);
        for (const { uri } of added) folders.add(uri);
        for (const document of this.documents.all()) this.takeEdit(document);
        this.watcher.schedule();
      });
    }
    if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    const registering = connection.client.register(DidChangeWatchedFilesNotification.type, WATCHED_FILES);
    this.doesClientWatch = await registering.then(Boolean, () => false);
  }

  private ask<Result>(
    { textDocument }: { textDocument: { uri: string } },
    question: (document: TextDocument, unit: Unit) => Result,
  ): Result | undefined {
    const [document, path] = [this.documents.get(textDocument.uri), this.folders.pathOf(textDocument)];
    return document && path !== undefined ? this.files.ask(path, (unit) => question(document, unit)) : undefined;
  }

  private takeEdit(document: TextDocument): void {
    const path = this.folders.pathOf(document);
    if (path === undefined) return;
    this.files.setText(path, document.getText());
    // Keystrokes that are waiting in the pipe come in first, and are then checked as one.
    if (this.edited.size === 0) setTimeout(() => this.checkEdited());
    this.edited.add(document);
  }

  private checkEdited(): void {
    const checked = [...this.edited];
    this.edited.clear();
    this.check(checked);
    clearTimeout(this.pause);
    // A single file that has just been checked cannot have been outdated by its own edit.
    const others = (): TextDocument[] =>
      this.documents.all().filter((each) => checked.length > 1 || each !== checked[0]);
    this.pause = setTimeout(() => this.check(others()), PAUSE_MS);
  }

  private close(document: TextDocument): void {
    const path = this.folders.pathOf(document);
    if (path === undefined) return;
    this.files.close(path);
    this.edited.delete(document);
    void this.connection.sendDiagnostics({ uri: document.uri, diagnostics: [] });
    this.watcher.schedule();
  }

  private refresh(): void {
    try {
      // An editor's own watching leaves out `node_modules` and all beyond its folders, and Helix reports only its own writes.
      this.watcher.watch(this.files.refresh());
    } catch (error) {
      const { message } = error as Error;
      if (!this.doesClientWatch)
        this.connection.console.error(`Changes on disk are only noticed at a save: ${message}`);
    }
    this.check(this.documents.all());
  }

  private check(documents: readonly TextDocument[]): void {
    const { versionSupport } = this.client.textDocument?.publishDiagnostics ?? {};
    for (const document of documents.filter((each) => this.folders.pathOf(each))) {
      const findings = this.ask({ textDocument: document }, (_, unit) => unit.findings()) ?? [];
      const diagnostics = findings.map((finding) => toDiagnostic(document, finding));
      void this.connection.sendDiagnostics({
        uri: document.uri,
        ...(versionSupport && { version: document.version }),
        diagnostics,
      });
    }
  }
}

/** The library ends the process when the editor says so, closes the pipe, or is gone. */
export function serve(): void {
  new Server().listen();
}
