// Windows's Node, under Wine. TypeScript 7's API does not run there, so this is on TypeScript 6.

const { FAULTY } = require("../../support/app.js");
const { PAGES } = require("../../support/manual.js");
const { Sandbox } = require("../../support/sandbox.js");

const [example, printed] = PAGES[0].blocks.map(({ content }) => content);
const COMMAND = "node_modules/derive-fmt/dist/cjs/tools/command/main.js";
let project, machine;

const wine = (...args) => [
  "env",
  `WINEPREFIX=${machine.path("wine")}`,
  "WINEDEBUG=-all",
  "WINEDLLOVERRIDES=mscoree,mshtml=",
  "wine",
  ...args,
];

/** Under Wine, Node cannot write to a pipe of Linux's, so its streams are files. */
function node(...args) {
  const redirected = ["sh", "-c", '"$@" <input >output 2>&1', "sh"];
  const { status } = project.run(...redirected, ...wine(machine.path("node/node.exe"), ...args));
  return { status, output: project.read("output").replaceAll("\r\n", "\n") };
}

beforeAll(() => {
  machine = new Sandbox();
  const source = ["--override-channels", "--channel", "conda-forge", "--platform", "win-64", "--no-deps"];
  machine.succeed(
    "micromamba",
    "create",
    "--yes",
    "--quiet",
    ...source,
    "--prefix",
    machine.path("node"),
    "nodejs=22",
    {
      MAMBA_ROOT_PREFIX: machine.path("mamba"),
    },
  );
  machine.succeed(...wine("winecfg", "-v", "win10"));
  project = new Sandbox({ "package.json": { type: "module" }, "app.ts": example, input: "" });
  project.install("--os=win32", "--cpu=x64", "typescript@6");
}, 600_000);

test("init, derive-fmt tsc and register", () => {
  expect(node("-p", "process.platform").output).toBe("win32\n");
  for (const args of [
    ["node_modules/typescript/bin/tsc", "--init"],
    [COMMAND, "init"],
    [COMMAND, "tsc"],
  ])
    expect(node(...args)).toMatchObject({ status: 0 });
  expect(node("app.js")).toEqual({ status: 0, output: printed });
  expect(node("--import", "derive-fmt/register", "app.ts")).toEqual({ status: 0, output: printed });
});

test("check --fix", () => {
  project.write({ "faulty.ts": FAULTY });
  expect(node(COMMAND, "check")).toMatchObject({ status: 1, output: expect.stringContaining("TS77001") });
  expect(node(COMMAND, "check", "--fix")).toMatchObject({ status: 0 });
  expect(project.read("faulty.ts")).toBe(FAULTY.replace("?#", "#?"));
});

test("the server takes two spellings of a drive for one, and so sees an import's unsaved text", () => {
  project.write({
    "value.ts": "export const value = 1;",
    "editor.cjs": `const server = require("child_process").spawn(process.execPath, [${JSON.stringify(COMMAND)}, "lsp"]);
      const upper = require("url").pathToFileURL(process.cwd()).href;
      const lower = upper.replace(/\\/\\/\\/(\\w):/, (_, drive) => "///" + drive.toLowerCase() + "%3A");
      function send(message) {
        const body = JSON.stringify({ jsonrpc: "2.0", ...message });
        server.stdin.write("Content-Length: " + Buffer.byteLength(body) + "\\r\\n\\r\\n" + body);
      }
      const open = (uri, text) => send({ method: "textDocument/didOpen", params: { textDocument: { uri, text, version: 1, languageId: "typescript" } } });
      send({ id: 1, method: "initialize", params: { processId: null, rootUri: upper, capabilities: {} } });
      open(lower + "/value.ts", "export const value = [1];");
      open(upper + "/app.ts", ${JSON.stringify('import { fmt } from "derive-fmt";\nimport { value } from "./value.js";\nfmt`${value}`;')});
      const end = (text) => (console.log(text), server.kill(), process.exit());
      server.stdout.on("data", (chunk) => chunk.includes("77101") && end("reported"));
      setTimeout(end, 60_000, "silent");`,
  });
  expect(node("editor.cjs").output).toBe("reported\n");
});
