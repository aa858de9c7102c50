// Speaks the Language Server Protocol to `derive-fmt lsp`, as an editor does.

const { spawn } = require("node:child_process");
const { pathToFileURL } = require("node:url");
const { createProtocolConnection } = require("vscode-languageserver/node");
const { TextDocument } = require("vscode-languageserver-textdocument");
const { until } = require("./sandbox.js");

const CAPABILITIES = {
  textDocument: {
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } }, isPreferredSupport: true },
    completion: { completionItem: { labelDetailsSupport: true, preselectSupport: true } },
    hover: { contentFormat: ["markdown"] },
    publishDiagnostics: { versionSupport: true },
    semanticTokens: { requests: { full: true }, tokenTypes: [], tokenModifiers: [], formats: ["relative"] },
  },
};

class Editor {
  documents = new Map();
  published = new Map();
  /** What the server has shown to the user, and what it has logged of its own faults. */
  messages = [];
  registered = [];

  constructor(project) {
    this.project = project;
    this.child = spawn("derive-fmt", ["lsp", "--stdio"], { ...project.options(), detached: true });
    project.children.push(this.child);
    this.connection = createProtocolConnection(this.child.stdout, this.child.stdin);
    this.connection.onNotification("textDocument/publishDiagnostics", (sent) => this.published.set(sent.uri, sent));
    for (const method of ["window/showMessage", "window/logMessage"])
      this.connection.onNotification(method, ({ message }) => this.messages.push(message));
    this.connection.onRequest("client/registerCapability", (sent) => void this.registered.push(...sent.registrations));
    this.connection.listen();
  }

  static async start(project, processId = null, more = {}) {
    const editor = new Editor(project);
    const request = { processId, rootUri: editor.uriOf("."), capabilities: CAPABILITIES, ...more };
    editor.capabilities = (await editor.connection.sendRequest("initialize", request)).capabilities;
    await editor.connection.sendNotification("initialized", {});
    return editor;
  }

  uriOf(name) {
    return name.includes(":") ? name : pathToFileURL(this.project.path(name)).href;
  }

  /** Opens the file or changes it, without saving. */
  type(name, text) {
    const [uri, earlier] = [this.uriOf(name), this.documents.get(name)];
    const version = (earlier?.version ?? 0) + 1;
    this.documents.set(name, TextDocument.create(uri, "typescript", version, text));
    const textDocument = { uri, version };
    if (earlier)
      this.connection.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
    else
      this.connection.sendNotification("textDocument/didOpen", {
        textDocument: { ...textDocument, languageId: "typescript", text },
      });
  }

  close(name) {
    this.documents.delete(name);
    this.connection.sendNotification("textDocument/didClose", { textDocument: { uri: this.uriOf(name) } });
  }

  /** Waits for the diagnostics of the file's latest text, and until there are `count` of them if that is given. */
  diagnostics(name, count) {
    const look = () => {
      const { version, diagnostics } = this.published.get(this.uriOf(name)) ?? {};
      return (
        version === this.documents.get(name).version &&
        diagnostics.length === (count ?? diagnostics.length) &&
        diagnostics
      );
    };
    return until(look, () => `${count} diagnostics: ${JSON.stringify([[...this.published], this.messages])}`);
  }

  ask(method, name, more) {
    return this.connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: this.uriOf(name) }, ...more });
  }

  /** Types a text in which `¦` is the cursor, and asks there. */
  askAt(method, name, marked) {
    this.type(name, marked.replace("¦", ""));
    return this.ask(method, name, { position: this.documents.get(name).positionAt(marked.indexOf("¦")) });
  }

  textAt(name, range) {
    return this.documents.get(name).getText(range);
  }

  withEdits(name, edits) {
    return TextDocument.applyEdits(this.documents.get(name), edits);
  }
}

module.exports = { CAPABILITIES, Editor };
