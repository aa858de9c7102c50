// The build bundles this file with its dependencies.
export {
  createConnection,
  DidChangeWatchedFilesNotification,
  SemanticTokensBuilder,
  TextDocuments,
} from "vscode-languageserver/node";
export type * as lsp from "vscode-languageserver/node";
export { TextDocument } from "vscode-languageserver-textdocument";
