// From a keystroke to its diagnostics, over the protocol, on 400 files and TypeScript 7.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createProtocolConnection } from "vscode-languageserver/node";
import { kilobytesOfTree } from "./peak-memory.mjs";
import { COMMAND, moduleText, OPTIONS, Project } from "./project.mjs";

const KEYSTROKES = 2000;
const SAMPLE_EVERY = 500;

export async function measureKeystrokes() {
  const project = new Project(400, "typescript-7");
  project.write("tsconfig.json", { compilerOptions: OPTIONS });
  const server = spawn(process.execPath, [COMMAND, "lsp"], {
    cwd: project.directory,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const uri = pathToFileURL(join(project.directory, "src/m399.ts")).href;
  let onPublished;
  connection.onNotification("textDocument/publishDiagnostics", (published) => onPublished(published));
  connection.listen();

  /** Each text is new, and every other one has an error. */
  async function answerTime(version) {
    const text = `${moduleText(399)}fmt\`${version} \${[1]}${version % 2 === 0 ? "{:?}" : ""}\`;\n`;
    const start = performance.now();
    const answer = new Promise((resolve) => (onPublished = (sent) => sent.version === version && resolve(sent)));
    if (version === 0)
      await connection.sendNotification("textDocument/didOpen", {
        textDocument: { uri, languageId: "typescript", version, text },
      });
    else
      await connection.sendNotification("textDocument/didChange", {
        textDocument: { uri, version },
        contentChanges: [{ text }],
      });
    if ((await answer).diagnostics.length !== version % 2) throw new Error(`a wrong answer to keystroke ${version}`);
    return performance.now() - start;
  }

  try {
    await connection.sendRequest("initialize", {
      processId: process.pid,
      rootUri: null,
      capabilities: { textDocument: { publishDiagnostics: { versionSupport: true } } },
    });
    const first = await answerTime(0);
    const [times, megabytes] = [[], []];
    for (let version = 1; version <= KEYSTROKES; version++) {
      times.push(await answerTime(version));
      if (version % SAMPLE_EVERY === 0) megabytes.push(kilobytesOfTree(server.pid) / 1024);
    }
    times.sort((a, b) => a - b);
    return { first, median: times[KEYSTROKES / 2], slow: times[KEYSTROKES * 0.95], megabytes };
  } finally {
    server.stdin.end();
    await once(server, "exit");
    project.remove();
  }
}
