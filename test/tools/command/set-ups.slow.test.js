// The command in projects that are set up in less usual ways.

const { chmodSync, mkdirSync } = require("node:fs");
const { APP, COMPILED, FAULTY } = require("../../support/app.js");
const { Editor } = require("../../support/lsp.js");
const { inFolder, Sandbox, tsconfig } = require("../../support/sandbox.js");

const create = (files, typescript = "typescript-7") =>
  new Sandbox({ "tsconfig.json": tsconfig({ plugins: undefined }), ...files }).link(typescript);
const VUE = { "node_modules/vue/package.json": { version: "3.5.0" }, "src/main.ts": "export {};" };

test("`check` and the editor warn of a use in a component's markup, and of no other words there", async () => {
  const script = 'import { fmt, inspect as show } from "derive-fmt";\nconst text = fmt`${1}`;';
  const prose = '<p title="show(it)">Run `cargo fmt` and show(it). <!-- {show(1)} --></p>';
  const components = {
    "src/a.vue": `<script setup lang="ts">${script}</script><template>${prose}<b :title="show(1)">{{ fmt\`\${1}\` }}</b>${prose}</template>`,
    "src/a.svelte": `<script lang="ts">${script}</script>${prose}{[{}].map(() => show(1))}${prose}`,
    "src/a.astro": `---\n${script}\n{ show(1); }\n---\n${prose}<b title={fmt\`\${1}\`}>{other.show(1)}</b>`,
  };
  const project = create({ ...VUE, ...components });
  const { status, stdout } = project.run("derive-fmt", "check");
  const found = [...stdout.matchAll(/a\.(\w+)\(.*warning TS77022: `(\w+)`/g)].map((match) => match.slice(1).join(" "));
  expect([status, found.sort()]).toEqual([0, ["astro fmt", "svelte show", "vue fmt", "vue show"]]);
  const editor = await Editor.start(project);
  editor.type("src/a.vue", components["src/a.vue"]);
  expect((await editor.diagnostics("src/a.vue", 2)).map(({ range }) => editor.textAt("src/a.vue", range))).toEqual([
    "show",
    "fmt",
  ]);
});

test("a folder that the user cannot read is passed over", async () => {
  const project = create({ ...VUE, ...APP });
  mkdirSync(project.path("volume"), { mode: 0 });
  // Root reads any folder, unless it gives up that right.
  const asUser = process.getuid() === 0 ? ["setpriv", "--bounding-set=-dac_override,-dac_read_search"] : ["env"];
  try {
    expect(project.run(...asUser, "ls", "volume").status).not.toBe(0);
    project.succeed(...asUser, "derive-fmt", "check");
    const watcher = project.start(...asUser, "derive-fmt", "build", "-w");
    await watcher.next(/Watching/);
    project.write({ "src/faulty.ts": FAULTY });
    await watcher.next(/TS77001/);
  } finally {
    chmodSync(project.path("volume"), 0o700);
  }
});

describe.each(["typescript-5", "typescript", "typescript-7"])("on %s", (typescript) => {
  test("colours follow the environment as tsc's do", () => {
    const project = create({ "src/a.ts": 'export const count: number = "one";' }, typescript);
    const settings = [
      { FORCE_COLOR: "0" },
      { FORCE_COLOR: "" },
      { FORCE_COLOR: "1" },
      { FORCE_COLOR: "1", NO_COLOR: "1" },
    ];
    const outputs = (...command) =>
      settings.map((env) => project.run(...command, { ...env, NODE_NO_WARNINGS: "1" }).stdout);
    expect(outputs("derive-fmt", "tsc")).toEqual(outputs("tsc"));
  });

  test("`null` is a flag's value, and no project", () => {
    const project = create(APP, typescript);
    project.succeed("derive-fmt", "tsc", "-b", "--verbose", "null");
    expect(project.succeed("node", "out/main.js")).toBe(`${COMPILED}\n`);
  });
});

test("under --runExternalCode, the types of a file that a content mapper gives count", () => {
  const project = create({
    "tsconfig.json": tsconfig(
      { plugins: undefined, module: "preserve" },
      { contentMappers: [{ package: "mapper", extensions: [".model"] }] },
    ),
    ...inFolder("node_modules/mapper", {
      "package.json": {
        name: "mapper",
        version: "1.0.0",
        typescript: { contentMapper: { exec: ["node", "main.js"] } },
      },
      "main.js": `const rpc = require("module").createRequire(${JSON.stringify(__filename)})("vscode-languageserver/node");
        const connection = rpc.createMessageConnection(process.stdin, process.stdout);
        connection.onRequest((method, { protocolVersion, content }) => {
          if (method === "initialize") return { protocolVersion, positionEncoding: "utf-16", diagnosticSource: "mapper" };
          return method === "transform" ? { text: content, extension: ".ts", mappings: [[0, content.length, 0, content.length, 0]] } : {};
        });
        connection.listen();`,
    }),
    "src/login.model": "/** @derive(Debug) */\nexport interface Login {\n  /** @debug.skip */\n  pin: number;\n}\n",
    "src/main.ts": `import { fmt } from "derive-fmt";\nimport type { Login } from "./login.model";
      declare const console: { log(text: string): void };
      const login: Login = { pin: 1234 };\nconsole.log(fmt\`\${login}{:?}\`);`,
  });
  project.succeed("derive-fmt", "tsc", "--runExternalCode", "--outDir", "else", "-m", "commonjs");
  expect(project.succeed("node", "else/main.js")).toBe("Login { .. }\n");
});
