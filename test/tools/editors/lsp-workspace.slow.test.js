// The language server among folders, installs and clients.

const { appendFileSync, renameSync, symlinkSync } = require("node:fs");
const { FAULTY } = require("../../support/app.js");
const { CAPABILITIES, Editor } = require("../../support/lsp.js");
const { inFolder, ROOT, Sandbox, tsconfig, until } = require("../../support/sandbox.js");

const FILE = "src/a.ts";
const uses = (from) => `import { fmt } from "derive-fmt";\nimport { value } from "${from}";\nfmt\`\${value}\`;\n`;
const [SOUND, LIST] = ["1", "[1]"].map((value) => `export const value = ${value};\n`);
const FILES = { "tsconfig.json": tsconfig(), [FILE]: "export {};\n", "src/value.ts": SOUND };
const create = (files) => new Sandbox({ ...FILES, ...files }).link("typescript-7");

test("it runs no code beside a file outside the workspace, until that folder is added", async () => {
  const stray = new Sandbox({
    "node_modules/typescript/package.json": { version: "6.0.0" },
    "node_modules/typescript/index.js": 'require("fs").writeFileSync(`${__dirname}/ran`, "");',
  });
  symlinkSync(ROOT, stray.path("node_modules/derive-fmt"));
  const editor = await Editor.start(create(), null, {
    capabilities: { ...CAPABILITIES, workspace: { workspaceFolders: true } },
  });
  const uri = editor.uriOf.call({ project: stray }, ".");
  editor.type(`${uri}/a.ts`, FAULTY);
  editor.type(FILE, FAULTY);
  await editor.diagnostics(FILE, 1);
  expect(await editor.ask("hover", `${uri}/a.ts`, { position: { line: 1, character: 0 } })).toBe(null);
  expect([stray.has("node_modules/typescript/ran"), editor.messages]).toEqual([false, []]);
  editor.connection.sendNotification("workspace/didChangeWorkspaceFolders", {
    event: { added: [{ uri, name: "" }], removed: [] },
  });
  await until(() => stray.has("node_modules/typescript/ran"));
});

test("a project that does not use derive-fmt hears nothing of its faults", async () => {
  const project = create(
    inFolder("other", { "package.json": {}, "tsconfig.json": { compilerOptions: { strict: 1 } } }),
  );
  const editor = await Editor.start(project);
  editor.type("other/a.ts", "export class A {}\n");
  await editor.diagnostics("other/a.ts", 0);
  expect(editor.messages).toEqual([]);
  editor.type("other/a.ts", FAULTY);
  await until(() => editor.messages.some((message) => message.includes("until the tsconfig is mended")));
});

test("it notices that derive-fmt is installed, and then another package", async () => {
  const project = create();
  const editor = await Editor.start(project);
  renameSync(project.path("node_modules/derive-fmt"), project.path("node_modules/.aside"));
  editor.type(FILE, `${uses("late")}fmt\`\${1}{:?#}\`;`);
  await editor.diagnostics(FILE, 0);
  renameSync(project.path("node_modules/.aside"), project.path("node_modules/derive-fmt"));
  await editor.diagnostics(FILE, 1);
  project.write(inFolder("staged", { "package.json": {}, "index.d.ts": "export const value: number[];" }));
  renameSync(project.path("staged"), project.path("node_modules/late"));
  await editor.diagnostics(FILE, 2);
});

test("a log that is written all the time does not keep it from noticing a change", async () => {
  const project = create();
  const editor = await Editor.start(project);
  const logging = setInterval(() => appendFileSync(project.path("app.log"), "."), 20);
  try {
    editor.type(FILE, uses("./value.js"));
    await editor.diagnostics(FILE, 0);
    for (const [text, count] of [
      [LIST, 1],
      [SOUND, 0],
    ]) {
      project.write({ "src/value.ts": text });
      await editor.diagnostics(FILE, count);
    }
  } finally {
    clearInterval(logging);
  }
});

test("a client that can watch files is asked to", async () => {
  const project = create();
  const workspace = { didChangeWatchedFiles: { dynamicRegistration: true } };
  const editor = await Editor.start(project, null, { capabilities: { ...CAPABILITIES, workspace } });
  await until(() => editor.registered.some(({ method }) => method === "workspace/didChangeWatchedFiles"));
  editor.type(FILE, uses("./value.js"));
  await editor.diagnostics(FILE, 0);
  project.write({ "src/value.ts": LIST });
  editor.connection.sendNotification("workspace/didChangeWatchedFiles", {
    changes: [{ uri: editor.uriOf("src/value.ts"), type: 2 }],
  });
  await editor.diagnostics(FILE, 1);
});

test("a change on disk is noticed though a client that has agreed to watch says nothing", async () => {
  const project = create();
  const workspace = { didChangeWatchedFiles: { dynamicRegistration: true } };
  const editor = await Editor.start(project, null, { capabilities: { ...CAPABILITIES, workspace } });
  await until(() => editor.registered.length > 0);
  editor.type(FILE, uses("./value.js"));
  await editor.diagnostics(FILE, 0);
  await new Promise((resolve) => setTimeout(resolve, 1000));
  project.write({ "src/value.ts": LIST });
  await editor.diagnostics(FILE, 1);
});

test("an empty list of folders leaves the root, and a folder that is removed takes its errors along", async () => {
  const capabilities = { ...CAPABILITIES, workspace: { workspaceFolders: true } };
  const editor = await Editor.start(create(), null, { capabilities, workspaceFolders: [] });
  editor.type(FILE, FAULTY);
  await editor.diagnostics(FILE, 1);
  const event = { added: [], removed: [{ uri: editor.uriOf("."), name: "" }] };
  editor.connection.sendNotification("workspace/didChangeWorkspaceFolders", { event });
  await until(() => editor.published.get(editor.uriOf(FILE)).diagnostics.length === 0);
});

test("a monorepo that is opened through a link still sees the unsaved text of a package", async () => {
  const project = create(inFolder("lib", { "package.json": { types: "value.ts" }, "value.ts": SOUND }));
  symlinkSync(project.path("lib"), project.path("node_modules/lib"));
  const outer = new Sandbox();
  symlinkSync(project.directory, outer.path("link"));
  const editor = await Editor.start(Object.assign(Object.create(project), { directory: outer.path("link") }));
  editor.type(FILE, uses("lib"));
  await editor.diagnostics(FILE, 0);
  editor.type("lib/value.ts", LIST);
  await editor.diagnostics(FILE, 1);
});

test("it goes on after a project's folder is deleted and restored", async () => {
  const project = create(inFolder("app", FILES));
  const editor = await Editor.start(project);
  editor.type(`app/${FILE}`, uses("./value.js"));
  await editor.diagnostics(`app/${FILE}`, 0);
  for (const [text, count] of [
    [LIST, 1],
    [SOUND, 0],
  ]) {
    project.remove("app");
    await new Promise((resolve) => setTimeout(resolve, 500));
    project.write(inFolder("app", { ...FILES, "src/value.ts": text }));
    await editor.diagnostics(`app/${FILE}`, count);
  }
});

test("a client with no capabilities gets only what every client knows", async () => {
  const editor = await Editor.start(create(), null, { capabilities: {} });
  expect(Object.keys(editor.capabilities).filter((name) => /codeAction|semantic/.test(name))).toEqual([]);
  const start = 'import { fmt } from "derive-fmt";\nfmt`${1}{:';
  const { items } = await editor.askAt("completion", FILE, `${start}¦}\``);
  expect(Object.keys(items[0]).sort()).toEqual(["detail", "kind", "label", "sortText", "textEdit"]);
  const { contents } = await editor.askAt("hover", FILE, `${start}¦x}\``);
  expect(contents).toEqual({ kind: "plaintext", value: expect.stringMatching(/\n255 → ff$/) });
  editor.type(FILE, FAULTY);
  const range = { start: { line: 0, character: 0 }, end: { line: 9, character: 0 } };
  expect(await editor.ask("codeAction", FILE, { range, context: { diagnostics: [] } })).toEqual([]);
});
