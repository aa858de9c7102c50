const { FAULTY } = require("../../support/app.js");
const { Editor } = require("../../support/lsp.js");
const { inFolder, PLUGIN, Sandbox, tsconfig, until } = require("../../support/sandbox.js");

const IMPORT = 'import { fmt, format } from "derive-fmt";\n';
const FILE = "src/a.ts";
const USES_VALUE = `${IMPORT}import { value } from "./value.js";\nfmt\`\${value}\`;\n`;
const FILES = { "tsconfig.json": tsconfig(), [FILE]: "export {};\n", "src/value.ts": "export const value = 1;\n" };
const create = (files, typescript = "typescript-7") => new Sandbox({ ...FILES, ...files }).link(typescript);

describe.each(["typescript-5", "typescript", "typescript-7"])("on %s", (typescript) => {
  let project, editor;
  beforeAll(async () => {
    project = create({}, typescript);
    editor = await Editor.start(project);
  });
  afterEach(() => expect(editor.messages).toEqual([]));

  test("errors and warnings stand on the exact characters, each with its fix, and one action fixes all that are sure", async () => {
    const text = `${IMPORT}// 👩‍👩‍👧\nfmt\`😀 \${[1]}{:?#} 😀 \${1}{>8} \${1}{:06#x}\`;\n`.replaceAll("\n", "\r\n");
    editor.type(FILE, text);
    const diagnostics = await editor.diagnostics(FILE);
    expect(diagnostics.map(({ code, severity, range }) => [code, severity, editor.textAt(FILE, range)])).toEqual([
      [77001, 1, "?#"],
      [77018, 2, "{>8}"],
      [77008, 1, "#x"],
    ]);
    const actions = (only) =>
      editor.ask("codeAction", FILE, { range: diagnostics[1].range, context: { diagnostics: [], only } });
    const results = async (only) =>
      (await actions(only)).map(({ edit }) => editor.withEdits(FILE, Object.values(edit.changes)[0]));
    const [quick, all] = [text.replace("{>8}", "{:>8}"), text.replace("?#", "#?").replace("06#x", "#06x")];
    expect([await results(["quickfix"]), await results(["source.fixAll"]), await results()]).toEqual([
      [quick],
      [all],
      [quick, all],
    ]);
  });

  test("it checks again when another file changes: unsaved, closed, or on disk; and when the tsconfig does", async () => {
    editor.type(FILE, `${USES_VALUE}export const untagged = \`\${{ id: 1 }}\`;\n`);
    await editor.diagnostics(FILE, 0);
    editor.type("src/value.ts", "export const value = [1];\n");
    await editor.diagnostics(FILE, 1);
    editor.close("src/value.ts");
    await editor.diagnostics(FILE, 0);
    // The file under the unsaved text changes too.
    project.write({ "src/value.ts": "export const value = [2];\n", [FILE]: "export {};\n\n" });
    await editor.diagnostics(FILE, 1);
    project.write({ "tsconfig.json": tsconfig({ plugins: [{ ...PLUGIN, untagged: true }] }) });
    await editor.diagnostics(FILE, 2);
  });

  test("colours", async () => {
    editor.type(FILE, `${IMPORT}fmt\`\${1} \${1}{:>8.2e} \${1}{:\${4}?}\`;\nformat("{} {n:#x}", 1, { n: 1 });\n`);
    const { data } = await editor.ask("semanticTokens/full", FILE);
    const tokens = [];
    for (let index = 0, line = 0, character = 0; index < data.length; index += 5) {
      [line, character] = [line + data[index], data[index + 1] + (data[index] === 0 ? character : 0)];
      const text = editor.textAt(FILE, {
        start: { line, character },
        end: { line, character: character + data[index + 2] },
      });
      tokens.push(`${text} ${editor.capabilities.semanticTokensProvider.legend.tokenTypes[data[index + 3]]}`);
    }
    expect(tokens).toEqual([
      ...["{:> keyword", "8 number", ".2 number", "e type", "} keyword", "{: keyword", "? type", "} keyword"],
      ...["{} keyword", "{ keyword", "n variable", ":# keyword", "x type", "} keyword"],
    ]);
  });

  test.each([
    ["fmt`${[1]}{:¦}`", "? #? ?.2 ?x"],
    ['fmt`${["a"]}{:¦`', "? #?"],
    ['fmt`${"a"}{:¦', "? .3 <10 >10 ^10"],
    ["fmt`${1}{:¦}`", "? .2 , .1% .3g x #x X b o e + 010 <10 >10 ^10"],
    ["fmt`${1}{:.¦}`", ".2 .1% .3g"],
    ['fmt`${"a"}{:*>8¦}`', "*>8 *>8? *>8.3"],
    ["try {} catch (error) { fmt`${error}{:¦}`; }", "? #? #"],
    ['format("{} {:¦", 1, true)', "? <10 >10 ^10"],
    ['format("{list:¦}", { list: ["a"] })', "? #?"],
    ['format("{{:¦")', ""],
    ["`${1}{:¦}`", ""],
    ["fmt`${1} {:¦}`", ""],
    ["const a = { b:¦ 1 }", ""],
    ["/** @¦ */ export interface A {}", '@derive(Debug) @debug.style("tuple") @debug.structural @display("")'],
    ["type A = { a: 1 }\n/** @¦ */ | { a: 2 }", '@display("") @debug.rename("Name") @debug.style("tuple")'],
    ['type A = /** @display("at {¦") */ | { kind: "a"; most: number } | { kind: "b" }', "kind most"],
    ['/** @display("{{ {na¦}") */ interface A { name: string }', "name"],
    ['/** @display("{{¦") */ interface A { name: string }', ""],
    ['/** @display("{name:¦") */ interface A { name: string }', "? .3 <10 >10 ^10"],
    ["interface A { a: 1; /** @deb¦ */ b: 2 }", '@debug.skip @debug.format(".2") @debug.rename("name")'],
    ["/**\n * @¦\n */\nenum A {}", "@debug.flags"],
    ["/** ann@¦ */ interface A {}", ""],
    ["/** @¦ */ function f() {}", ""],
    ["/** @der¦ */ function f() {}", "@derive(Debug)"],
    ["/** @der¦ */", "@derive(Debug)"],
    ["/** @¦", "@derive(Debug)"],
    ["/** A. */ // @¦", ""],
    ["'/** @¦'", ""],
    ['fmt`${"a"}{:>8¦}`', ">8 >8? >8.3"],
    ['fmt`${"a"}{:>1¦}`', ">1 >1? >1.3 >10"],
  ])("completion in %s", async (code, labels) => {
    const { items } = await editor.askAt("completion", FILE, IMPORT + code);
    expect(items.map(({ label }) => label).join(" ")).toBe(labels);
  });

  test("a completion has a word and a sample, and closes an open spec", async () => {
    const { items } = await editor.askAt("completion", FILE, `${IMPORT}fmt\`\${1}{:#¦ ms\`;`);
    const { detail, textEdit } = items.find(({ label }) => label === "#x");
    expect([detail, editor.withEdits(FILE, [textEdit])]).toEqual([
      "hexadecimal with 0x: 255 → 0xff",
      `${IMPORT}fmt\`\${1}{:#x} ms\`;`,
    ]);
  });

  test.each([
    ["fmt`${1}{:.¦2}`", "Prints the number with 2 decimals.", "1234.567 → 1234.57"],
    ['fmt`${"a"}{:¦8.1}`', "Prints the text cut to 1 character, aligned left in 8 characters.", '"hello" → |h       |'],
    [
      "fmt`${1}{:#06¦x}`",
      "Prints the number in lower-case hexadecimal, with the prefix 0x, padded with zeros to 6 characters.",
      "255 → 0x00ff",
    ],
    ['format("{:¦?}", Uint8Array.of())', expect.stringContaining("on one line"), "→ Uint8Array [10, 255]"],
    [
      "fmt`${[1]}{:¦?.1}`",
      "Prints all that the list holds, on one line, and each number in it with 1 decimal.",
      "[1234.567] → [1234.6]",
    ],
    [
      "fmt`${1}{¦:*^${4}}`",
      'Prints the number centred in as many characters as its argument says filled with "\\*".',
      "1234.567 → *1234.567*",
    ],
    ["fmt`${new Error()}{:¦#}`", "Prints the error's message and those of its causes.", "→ no file: no disk"],
  ])("the hover in %s", async (code, sentence, sample) => {
    const [first, second] = (await editor.askAt("hover", FILE, IMPORT + code)).contents.value.split("\n\n");
    expect([first, second]).toEqual([sentence, expect.stringContaining(`${sample}\n~~~`)]);
  });

  test("an accepted spec takes in its closing brace, so that the caret is after it", async () => {
    const { items } = await editor.askAt("completion", FILE, `${IMPORT}fmt\`\${1}{:<6¦} ms\`;`);
    const [{ textEdit, preselect }] = items;
    expect([editor.textAt(FILE, textEdit.range), textEdit.newText, preselect]).toEqual(["<6}", "<6}", true]);
  });

  test.each([
    ["/** @de¦rive(Debug) */ interface A {}", "Makes Debug print values of this type by its name."],
    [
      'type A = /** @dis¦play("a") */ | { a: 1 } | { a: 2 }',
      "Makes Display print these words, in which `{name}` stands for a property.",
    ],
    [
      '/** @display("{a:¦#}") */ interface A { a: { toString(): string } }',
      "Prints the value's own text in its long form.",
    ],
    ["interface A { /** @debug.sk¦ip */ a: 1 }", "Makes Debug leave the property out."],
    ['format("{:¦?}", ["a"])', "Prints all that the list holds, on one line."],
  ])("the hover in %s has no sample", async (code, sentence) => {
    expect((await editor.askAt("hover", FILE, IMPORT + code)).contents.value).toBe(sentence);
  });

  test("half a surrogate pair does not silence the project", async () => {
    editor.type("src/value.ts", 'export const value = ["\ud83d"];\n');
    editor.type(FILE, USES_VALUE);
    await editor.diagnostics(FILE, 1);
    editor.close("src/value.ts");
  });

  test("a hole inside a spec has no hover of ours", async () => {
    expect(await editor.askAt("hover", FILE, `${IMPORT}fmt\`\${1}{:\${¦4}}\`;`)).toBe(null);
  });

  test("every prefix of a file gets an answer", async () => {
    const code =
      '/** @derive(Debug) */ type A = { /** @debug.format("x") */ a: 1 };\n`${fmt`${[1]}{:>${2}?}`}` + format("{a:.1}", { a: 1 });';
    for (let length = 0; length <= code.length; length += typescript === "typescript-7" ? 1 : 3) {
      await editor.askAt("completion", FILE, `${IMPORT}${code.slice(0, length)}¦`);
      expect(await editor.ask("semanticTokens/full", FILE)).toHaveProperty("data");
    }
  });
});

test("each project of a workspace has its own options and TypeScript, and references need no build", async () => {
  const untagged = "export const text = `${{ id: 1 }}`;\n";
  const project = create({
    "tsconfig.json": { files: [], references: [{ path: "app" }] },
    ...inFolder("lib", { "tsconfig.json": tsconfig({ composite: true }), "src/value.ts": "export const value = [1];" }),
    ...inFolder("app", { "tsconfig.json": tsconfig({}, { references: [{ path: "../lib" }] }), [FILE]: "" }),
    ...inFolder("old", { "tsconfig.json": tsconfig({ plugins: [{ ...PLUGIN, untagged: true }] }), [FILE]: "" }),
  });
  Object.assign(Object.create(project), { directory: project.path("old") }).link("typescript-5");
  const editor = await Editor.start(project);
  editor.type(`app/${FILE}`, USES_VALUE.replace("./value", "../../lib/src/value") + untagged);
  editor.type(`old/${FILE}`, untagged);
  expect(
    [...(await editor.diagnostics(`app/${FILE}`)), ...(await editor.diagnostics(`old/${FILE}`))].map(
      ({ code }) => code,
    ),
  ).toEqual([77101, 77106]);
  project.write({ "lib/src/value.ts": "export const value = 1;" });
  await editor.diagnostics(`app/${FILE}`, 0);
  expect(editor.messages).toEqual([]);
});

test("a broken tsconfig gets one line until it is mended; a deleted one, a new file and a new tab get none", async () => {
  const project = create({ "tsconfig.json": '{ "compilerOptions": { "strict": 1 } }' });
  const editor = await Editor.start(project);
  for (const more of ["", "\n"]) {
    editor.type(FILE, FAULTY + more);
    await editor.diagnostics(FILE, 0);
  }
  expect(editor.messages.splice(0)).toEqual([
    expect.stringMatching(/^derive-fmt: nothing is checked .*tsconfig\.json.*strict[^\n]*$/),
  ]);
  project.write({ "tsconfig.json": tsconfig() });
  await editor.diagnostics(FILE, 1);

  project.remove("tsconfig.json");
  editor.type("untitled:Untitled-1", FAULTY);
  editor.type("else/where/new.ts", FAULTY);
  await editor.diagnostics("else/where/new.ts", 1);
  expect([
    await editor.ask("hover", "untitled:Untitled-1", { position: { line: 0, character: 0 } }),
    editor.messages,
  ]).toEqual([null, []]);
});

test("a component's script is checked in its place", async () => {
  const editor = await Editor.start(create({ "src/a.vue": "" }));
  editor.type("src/a.vue", `<template>😀</template>\n<script lang="ts">\n${FAULTY}</script>\n`);
  const [{ range }] = await editor.diagnostics("src/a.vue", 1);
  expect(editor.textAt("src/a.vue", range)).toBe("?#");
});

test("if the compiler's process dies, another answers", async () => {
  const project = create();
  const editor = await Editor.start(project);
  editor.type(FILE, IMPORT);
  await editor.diagnostics(FILE, 0);
  process.kill(project.compilerOf(editor.child.pid), "SIGKILL");
  editor.type(FILE, FAULTY);
  await editor.diagnostics(FILE, 1);
  expect(editor.messages.filter((message) => message.includes("\n"))).toEqual([]);
});

test.each([
  [
    "says so",
    async ({ connection }) => (await connection.sendRequest("shutdown"), connection.sendNotification("exit")),
  ],
  ["closes the pipe", ({ child }) => child.stdin.end()],
  ["is gone", (_, host) => host.stop()],
])("it exits with its compiler when the editor %s", async (_, end) => {
  const project = create();
  const host = project.start("sleep", "600");
  const editor = await Editor.start(project, host.pid);
  editor.type(FILE, FAULTY);
  await editor.diagnostics(FILE, 1);
  const pids = [editor.child.pid, project.compilerOf(editor.child.pid)];
  await end(editor, host);
  await until(() => !pids.some((pid) => project.isAlive(pid)));
});
