// `tsc` for a project that has only ts-morph: `node ts-morph-tsc.js DIRECTORY_OF_TS_MORPH ARGS`.

import type * as ts from "typescript";
import { LIBRARY_DIRECTORY, loadTsMorph } from "../engines/ts-morph.js";

const [directory, ...args] = process.argv.slice(2);
const { ts: compiler, library } = loadTsMorph(directory!);
const { fileExists, readFile } = compiler.sys;
const system = Object.assign(compiler.sys, {
  getExecutingFilePath: () => `${LIBRARY_DIRECTORY}/tsc.js`,
  fileExists: (path: string) => library.has(path) || fileExists(path),
  readFile: (path: string) => library.get(path) ?? readFile(path),
});
// The compiler exports its command, though it does not declare it.
const { executeCommandLine } = compiler as unknown as {
  executeCommandLine: (system: ts.System, onProgram: () => void, args: readonly string[]) => void;
};
executeCommandLine(system, () => {}, args);
