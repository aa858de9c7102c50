// The build bundles this file with its dependency.
export { findNodeAtLocation, getNodeValue, parseTree, printParseErrorCode, stripComments } from "jsonc-parser";
export type { Node, ParseError } from "jsonc-parser";
