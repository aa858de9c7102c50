// The cache. That each version of Node and Bun runs compiled code is in runtimes.newest.test.js.

const { readdirSync, writeFileSync } = require("node:fs");
const { APP, COMPILED, compiled, role } = require("../../support/app.js");
const { Sandbox, tsconfig } = require("../../support/sandbox.js");

const CACHE = "node_modules/.cache/derive-fmt";
/** Says whether the compiler was loaded, on the main thread or on that of Node's hooks. */
const PROBE = `const fs = require("fs"), { prototype } = require("module"), { _compile } = prototype;
  const mark = __dirname + "/node_modules/compiled" + process.pid;
  prototype._compile = function (code, path, ...rest) {
    if (path.endsWith("register/compile.js")) fs.writeFileSync(mark, "");
    return _compile.call(this, code, path, ...rest);
  };
  process.on("exit", () => fs.existsSync(mark) && console.log("compiled"));`;
const ARGS = ["-r", "./probe.cjs", "--import", "derive-fmt/register", "src/main.ts"];
const create = (files) =>
  new Sandbox({ ...APP, "tsconfig.json": tsconfig(), "probe.cjs": PROBE, ...files }).link("typescript-7");
const cold = (text = COMPILED) => `${text}\ncompiled\n`;

test("a warm start loads no compiler, until a type, a global declaration or an option changes", () => {
  const project = create({
    "src/account.ts": "export interface Account extends Extra {}",
    "src/extra.ts": 'import type { Role } from "./role.js";\ndeclare global { interface Extra { role: Role } }',
  });
  const run = () => project.succeed("node", ...ARGS);
  expect([run(), run()]).toEqual([cold(), `${COMPILED}\n`]);
  project.write({ "src/app.log": "no source" });
  expect(run()).toBe(`${COMPILED}\n`);
  project.write({ "src/role.ts": role("Owner") });
  expect(run()).toBe(cold(compiled("Owner")));
  project.remove("src/extra.ts");
  expect(run()).toBe(cold(COMPILED.replace("Role.Admin", "1")));
  project.write({ "src/new/extra.d.ts": "declare const enum Role { Guest, New }\ninterface Extra { role: Role }" });
  expect(run()).toBe(cold(compiled("New")));
  project.write({ "tsconfig.json": tsconfig({ noImplicitAny: false }) });
  expect(run()).toBe(cold(compiled("New")));
});

test.each([
  ["emptied", () => ""],
  ["cut short", (text) => text.slice(0, -9)],
  ["altered", (text) => text.replace("Admin", "Wrong").replace("src", "crs")],
])("entries that are %s are made again", (_, damage) => {
  const project = create();
  project.succeed("node", ...ARGS);
  for (const name of readdirSync(project.path(CACHE), { recursive: true }).filter((name) => name !== "inputs")) {
    writeFileSync(project.path(`${CACHE}/${name}`), damage(project.read(`${CACHE}/${name}`)));
  }
  expect([1, 2].map(() => project.succeed("node", ...ARGS))).toEqual([cold(), `${COMPILED}\n`]);
});

test("processes that start at once all run, and leave a sound cache", async () => {
  const project = create();
  await Promise.all([1, 2, 3, 4].map(() => project.start("node", ...ARGS).next(/Role\.Admin \} \} +3\.14\n/)));
  project.succeed("node", ...ARGS);
  expect(project.succeed("node", ...ARGS)).toBe(`${COMPILED}\n`);
});

test("where the cache cannot be written, it still runs", () => {
  expect(create({ "node_modules/.cache": "a file" }).succeed("node", ...ARGS)).toBe(cold());
});
