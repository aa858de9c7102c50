// Real editors, each set up by the lines of the manual.

const { join } = require("node:path");
const { stripVTControlCharacters } = require("node:util");
const { FAULTY } = require("../../support/app.js");
const { PAGES } = require("../../support/manual.js");
const { Sandbox, tsconfig, until } = require("../../support/sandbox.js");
const { openInVsCode } = require("../../support/vs-code.js");

const linesFor = (wanted) =>
  PAGES.find(({ name }) => name === "docs/editors.md").blocks.find(({ language }) => language === wanted).content;

function create(files, typescript) {
  const project = Sandbox.withTools({ "tsconfig.json": tsconfig({ plugins: undefined }), ...files }, typescript);
  project.extraPath.push(join(process.env.DERIVE_FMT_TOOLS, "editors/bin"));
  return project;
}

test("Neovim shows the error, applies its fix and colours the spec", () => {
  const project = create({
    "src/a.ts": FAULTY.replace("got", "😀"),
    "init.lua": linesFor("lua"),
    "drive.lua": `vim.cmd.edit("src/a.ts")
      local function await(look) assert(vim.wait(60000, look, 50)) end
      await(function() return #vim.diagnostic.get(0) == 1 end)
      local found = vim.diagnostic.get(0)[1]
      io.write(vim.api.nvim_buf_get_text(0, found.lnum, found.col, found.end_lnum, found.end_col, {})[1], "\\n")
      vim.api.nvim_win_set_cursor(0, { found.lnum + 1, found.col })
      vim.lsp.buf.code_action({ context = { only = { "quickfix" } }, apply = true })
      await(function() return #vim.diagnostic.get(0) == 0 end)
      io.write(vim.api.nvim_get_current_line(), "\\n")
      local column = vim.api.nvim_get_current_line():find("?") - 1
      local function token()
        return vim.iter(vim.lsp.semantic_tokens.get_at_pos(0, found.lnum, column) or {}):find(function(each) return each.start_col == column end)
      end
      await(function() return token() ~= nil end)
      io.write(token().type, "\\n")`,
  });
  const command = [
    "nvim",
    "--headless",
    "-i",
    "NONE",
    "-n",
    "-u",
    "init.lua",
    "-c",
    "luafile drive.lua",
    "-c",
    "qall!",
  ];
  expect(project.run(...command, { HOME: project.path("home") }).output).toBe(
    "?#\nexport const text = fmt`😀 ${[1]}{:#?}`;\ntype\n",
  );
});

test("Helix shows the error, and one that comes of a change on disk", async () => {
  const project = create({
    "src/a.ts": `${FAULTY.trim()} fmt\`\${value}\`;\nimport { value } from "./value.js";\n`,
    "src/value.ts": "export const value = 1;\n",
    "home/.config/helix/languages.toml": linesFor("toml"),
  });
  const terminal = [
    "script",
    "--quiet",
    "--flush",
    "--command",
    "stty columns 200 rows 30; hx src/a.ts:2:37",
    "screen",
  ];
  const helix = project.start("env", `HOME=${project.path("home")}`, "TERM=xterm-256color", ...terminal);
  const letters = () => project.has("screen") && stripVTControlCharacters(project.read("screen")).replace(/\s/g, "");
  await until(() => letters() && letters().includes("isnotaformattype"), letters);
  project.write({ "src/value.ts": "export const value = [1];\n" });
  await until(() => (helix.send("]D"), letters().includes("hasnoDisplay")), letters);
  helix.send(":q!\r");
});

const EDITOR_AREA = { x: 323, y: 34, width: 777, height: 500 };
const ORDER = `import { Debug, debug, derive, fmt } from "derive-fmt";

@derive(Debug)
export class Order {
  id = 7;
  total = 1249.5;
  @debug.redact card = "";
}
const order = new Order();

fmt\`order \${order.id}{:#06x} comes to \${order.total}{:>10,.2}\`;
fmt\`could not ship \${order}\`;
`;

test("VS Code: colours at once; in a trusted workspace a squiggle, a completion, a hover and a fix", async () => {
  const project = create({ "src/order.ts": ORDER });
  const [, install] = /`(code --install-extension .*)`/.exec(project.succeed("derive-fmt", "init"));
  expect(`${install}\n`).toBe(linesFor("sh"));
  // Without the tsserver plugin that `init` has added, all that shows is the server's.
  project.write({ "tsconfig.json": tsconfig({ plugins: undefined }) });
  const { page, server, run, goTo, close } = await openInVsCode(project, "src/order.ts", install);
  const colourOf = (text) =>
    page
      .locator(".view-line span span", { hasText: text })
      .first()
      .evaluate((span) => span.className);
  const hasServer = () => project.run("pgrep", "--pgroup", `${server.pid}`, "-f", "main.js lsp").status === 0;
  try {
    await until(async () => (await colourOf("{:#")) !== (await colourOf("comes")));
    expect(hasServer()).toBe(false);
    await page.locator(".statusbar-item", { hasText: "Restricted Mode" }).click();
    await page.getByRole("button", { name: /^Trust(,|$)/ }).click();
    await until(hasServer);
    await run("View: Close All Editors");
    await page.getByRole("treeitem", { name: "order.ts" }).dblclick();
    await page.locator(".squiggly-error").waitFor();

    await goTo(13, 1);
    await page.keyboard.insertText("fmt`share ${order.total}`;");
    await goTo(13, 25);
    await page.keyboard.type("{:");
    const offer = page.locator(".suggest-widget .monaco-list-row", { hasText: /percentage.*0.256 → 25.6%/ });
    await offer.waitFor();
    if (process.env.PICTURE) await page.screenshot({ path: process.env.PICTURE, clip: EDITOR_AREA });
    await offer.click();
    await page.locator(".view-line", { hasText: "{:.1%}`" }).waitFor();

    await page.keyboard.type(" ${order.id}");
    await page.keyboard.type("{:>8", { delay: 100 });
    await page.locator(".suggest-widget .monaco-list-row.focused", { hasText: "as typed" }).waitFor();
    await page.keyboard.press("Enter");
    await page.keyboard.type("!");
    await page.locator(".view-line", { hasText: /\{:\.1%\}\s\$\{order\.id\}\{:>8\}!`/ }).waitFor();

    const serverId = () => project.run("pgrep", "--pgroup", `${server.pid}`, "-f", "main.js lsp").stdout;
    const first = serverId();
    await run("derive-fmt: Restart");
    await until(() => ![first, ""].includes(serverId()));
    await page.locator(".squiggly-error").waitFor();

    await goTo(11, 25);
    await run("Show or Focus Hover");
    await page.locator(".monaco-hover", { hasText: "255 → 0x00ff" }).waitFor();

    await goTo(12, 24);
    await page.locator(".codicon-lightbulb-autofix, .codicon-gutter-lightbulb-auto-fix").first().waitFor();
    await run("Auto Fix");
    await page.locator(".view-line", { hasText: "${order}{:?}" }).waitFor();
    await page.locator(".squiggly-error").waitFor({ state: "detached" });
  } finally {
    await close();
  }
});

test("VS Code shows no error twice where the tsserver plugin runs too", async () => {
  // Only the plugin can keep TypeScript from calling the comment unused.
  const source = `${FAULTY}// @ts-expect-error\nfmt\`\${[1]}\`;\nexport const count: number = "one";\n`;
  const project = create(
    { "src/a.ts": source, "tsconfig.json": tsconfig({ plugins: [{ name: "derive-fmt/editor" }] }) },
    "typescript",
  );
  const settings = {
    "typescript.tsdk": project.path("node_modules/typescript/lib"),
    "security.workspace.trust.enabled": false,
  };
  const { page, server, run, close } = await openInVsCode(project, "src/a.ts", linesFor("sh").trim(), settings);
  try {
    await run("View: Focus Problems");
    await until(() => project.run("pgrep", "--pgroup", `${server.pid}`, "-f", "main.js lsp").status === 0);
    const codes = async () => (await page.locator(".marker-code").allTextContents()).sort().join();
    await until(async () => (await codes()) === "2322,77001");
    // Time enough for either server to add to the list.
    await page.waitForTimeout(3000);
    expect(await codes()).toBe("2322,77001");
  } finally {
    await close();
  }
});
