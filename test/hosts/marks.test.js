// Marks beyond one program: in declarations, in what is emitted, and in the tools that show warnings.

const { compile } = require("../support/compile.js");
const { Sandbox, tsconfig } = require("../support/sandbox.js");

const TYPES = `export enum Op { Add, Mul }
  /** @derive(Debug) */
  export type Expr = Num | { kind: "neg"; op: Op; /** @debug.rename("of") */ inner: Expr };
  export interface Num { kind: "num"; value: number; /** @debug.skip */ span: number }
  /** @derive(Debug) */
  export type Id = string & { brand: "Id" };
  /** @debug.flags */
  export enum Perm { Read = 1, Exec = 4 }`;
const MAIN = (from) => `import { fmt } from "derive-fmt";
  import type { Expr, Id, Perm } from "${from}";
  declare const console: { log(text: string): void };
  const all: [Expr, Id, Perm] = JSON.parse('[{ "kind": "neg", "op": 1, "inner": { "kind": "num", "value": 1, "span": 0 } }, "a", 5]');
  console.log(fmt\`\${all}{:?}\`);`;
const PRINTED = '[Neg { op: Op.Mul, of: Num { value: 1, .. } }, Id("a"), Perm.Read | Perm.Exec]\n';
const WITHOUT_SKIP = [TYPES.replace("/** @debug.skip */", "/** Where it is. */"), PRINTED.replace("..", "span: 0")];

const BUILDS = [
  ["typescript", ["tspc"]],
  ["typescript-5", ["derive-fmt", "build"]],
  ["typescript-7", ["derive-fmt", "tsc"]],
];

describe.each(BUILDS)("on %s, by %j", (compiler, build) => {
  test.each([true, false])("marks reach another package, and follow a change; removeComments: %s", (removeComments) => {
    const options = { declaration: true, incremental: true, removeComments, outDir: "../node_modules/syntax" };
    const project = new Sandbox({
      "syntax/tsconfig.json": tsconfig({ ...options, tsBuildInfoFile: "built.json" }),
      "tsconfig.json": tsconfig(),
      "src/main.ts": MAIN("syntax"),
    }).link(compiler);
    for (const [types, printed] of [[TYPES, PRINTED], WITHOUT_SKIP]) {
      project.write({ "syntax/src/index.ts": types }).succeed(...build, "-p", "syntax");
      project.succeed(...build);
      expect(project.succeed("node", "out/main.js")).toBe(printed);
    }
  });

  test("an incremental build follows a change to a comment", () => {
    const project = new Sandbox({
      "tsconfig.json": tsconfig({ incremental: true, removeComments: true }),
      "src/main.ts": MAIN("./types.js"),
    }).link(compiler);
    for (const [types, printed] of [[TYPES, PRINTED], WITHOUT_SKIP]) {
      project.write({ "src/types.ts": types }).succeed(...build);
      expect(project.succeed("node", "out/main.js")).toBe(printed);
    }
  });

  test("a warning fails nothing, and a bad mark in a file without imports fails the build", () => {
    const project = new Sandbox({
      "tsconfig.json": tsconfig(),
      "src/a.ts": "/** @derive(Debug) */\nexport type Id = string;",
    }).link(compiler);
    expect(project.run(...build)).toMatchObject({ status: 0, output: "" });
    expect(project.run("derive-fmt", "check")).toMatchObject({
      status: 0,
      output: expect.stringMatching(/^src\/a.ts\(1,5\): warning TS77403: /),
    });
    const { status, output } = project.write({ "src/a.ts": TYPES.replace(".skip", ".skp") }).run(...build);
    expect([status > 0, output]).toEqual([true, expect.stringContaining("error TS77401")]);
  });
});

test("the cache of `register` follows a change to a comment", () => {
  const project = new Sandbox({ "tsconfig.json": tsconfig(), "src/main.ts": MAIN("./types.js") }).link("typescript-7");
  for (const [types, printed] of [[TYPES, PRINTED], WITHOUT_SKIP]) {
    project.write({ "src/types.ts": types });
    expect(project.succeed("node", "--import", "derive-fmt/register", "src/main.ts")).toBe(printed);
  }
});

test("the linter gives a warning as one, with its suggestion", () => {
  const project = new Sandbox({
    "tsconfig.json": tsconfig(),
    "src/a.ts": "/** @derive(Debug) */\nexport type Id = string;",
    "eslint.config.mjs": `import fmt from "derive-fmt/eslint"; import { parser } from "typescript-eslint";
      export default [{ files: ["**/*.ts"], languageOptions: { parser } }, fmt.configs.recommended];`,
  }).link();
  project.linkPackages("eslint", "typescript-eslint");
  const [{ messages }] = JSON.parse(
    project.succeed("node", "node_modules/eslint/bin/eslint.js", "--format=json", "src"),
  );
  expect(messages).toMatchObject([
    { ruleId: "derive-fmt/warnings", severity: 1, suggestions: [{ desc: "Remove `@derive`" }] },
  ]);
});

test("zod's inferred type either prints by its mark, or gets the warning that offers an interface, which does", () => {
  const source = (declaration) => `import { fmt } from "derive-fmt"; import { z } from "zod";
    declare const console: { log(text: string): void };
    const schema = z.object({ id: z.number() });
    /** @derive(Debug) */
    ${declaration}
    const user: User = schema.parse({ id: 1 });
    console.log(fmt\`\${user}{:?}\`);`;
  const project = new Sandbox({
    "tsconfig.json": tsconfig(),
    "src/main.ts": source("type User = z.infer<typeof schema>;"),
  }).link("typescript-7");
  project.linkPackages("zod");
  const [, offered] = /warning TS77403: .*write `(.*)`/.exec(project.succeed("derive-fmt", "check"));
  expect(offered).toBe("interface User extends z.infer<typeof schema> {}");
  project.write({ "src/main.ts": source(offered) }).succeed("derive-fmt", "build");
  expect(project.succeed("node", "out/main.js")).toBe("User { id: 1 }\n");
});

test("a file has one table however often it prints a union, and none for a type that it does not print", () => {
  const members = Array.from({ length: 80 }, (_, index) => `Member${index}`);
  const types = `/** @derive(Debug) */ export type Node = ${members.join(" | ")};
    ${members.map((name) => `export interface ${name} { kind: "${name}"; next?: Node }`).join("\n")}
    /** @derive(Debug) */ export interface Unprinted { a: 1 }`;
  const uses = ["Node", "Node[]", "Node | undefined", ...members.slice(0, 17).map((name) => `t.${name}`)];
  const main = `import { fmt } from "derive-fmt"; import type * as t from "./types"; type Node = t.Node;
    ${uses.map((type, index) => `export const print${index} = (value: ${type}) => fmt\`\${value}{:?}\`;`).join("\n")}`;
  const { output, errors } = compile({ "types.ts": types, "main.ts": main });
  const count = (text) => Object.values(output).join("").split(text).length - 1;
  expect([errors, count("shapeTable("), count('name: "Member79"'), count("Unprinted")]).toEqual([[], 1, 1, 0]);
});
