// The build bundles this file with its dependency.
export { createScanner, findNodeAtLocation, getNodeValue, parseTree, printParseErrorCode } from "jsonc-parser";
export type { Node, ParseError } from "jsonc-parser";
