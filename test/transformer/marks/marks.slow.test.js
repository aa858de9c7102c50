// Marks beyond one program: in declarations, in what is emitted, and in the tools that show warnings.

const { compile, describeDiagnostic, diagnosticsInEditor } = require("../../support/compile.js");
const { recursiveUnion } = require("../../support/recursive-union.js");
const { Sandbox, tsconfig } = require("../../support/sandbox.js");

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

  test.each([true, false])(
    "words, names and styles reach another package, and follow a change; removeComments: %s",
    (removeComments) => {
      const options = { declaration: true, incremental: true, removeComments, outDir: "../node_modules/syntax" };
      const project = new Sandbox({
        "syntax/tsconfig.json": tsconfig({ ...options, tsBuildInfoFile: "built.json" }),
        "tsconfig.json": tsconfig({ incremental: true }),
        "src/main.ts": `import { fmt, join } from "derive-fmt"; import type { Failure } from "syntax";
        declare const console: { log(text: string): void };
        const all: Failure[] = JSON.parse('[{ "kind": "big", "unit": 0, "status": 1 }, { "kind": "lost", "id": 7 }, "eof"]');
        console.log(fmt\`\${join(all, "; ")} \${all[1]!}{:?}\`);`,
      }).link(compiler);
      for (const word of ["kB", "KiB"]) {
        const types = `export enum Unit { /** @display("${word}") */ Kilo }
        export const Status = { Open: 0, /** @display("paid") */ Paid: 1 } as const;
        /** @derive(Debug) */
        export type Status = (typeof Status)[keyof typeof Status];
        /** @display("lost {id}") */
        export interface Lost { kind: "lost"; id: number }
        /** @derive(Debug) @debug.style("tuple") */
        export type Failure =
          /** @display("{status}, in {unit}") */
          | { kind: "big"; unit: Unit; status: Status }
          /** @debug.rename("Gone") */
          | Lost
          | /** @display("the end") */ "eof";`;
        project.write({ "syntax/src/index.ts": types }).succeed(...build, "-p", "syntax");
        project.succeed(...build);
        expect(project.succeed("node", "out/main.js")).toBe(`paid, in ${word}; lost 7; the end Gone(7)\n`);
      }
    },
  );

  test.each([true, false])("marks reach another package without their union; removeComments: %s", (removeComments) => {
    const project = new Sandbox({
      "syntax/tsconfig.json": tsconfig({ declaration: true, removeComments, outDir: "../node_modules/syntax" }),
      "syntax/src/index.ts": `export * from "./private.js";\nexport type { Syntax } from "./marks.js";`,
      "syntax/src/private.ts": `/** @derive(Debug) @debug.skip("line") */
        type Expr = Num | { kind: "neg"; /** @debug.rename("of") */ inner: number; line: number } | { kind: "end" };
        interface Num { kind: "num"; /** @debug.skip */ span: number }
        const all: Expr[] = [{ kind: "num", span: 0 }, { kind: "neg", inner: 1, line: 1 }];
        export const num = (): Num => all[0] as Num;
        export function neg() { const [, found] = all; if (found?.kind !== "neg") throw new Error(); return found; }`,
      "syntax/src/marks.ts": `import type { Name } from "library";\n/** @derive(Debug) @debug.skip("start") */\nexport type Syntax = Name;`,
      "node_modules/library/index.d.ts": "export interface Name { start: number }",
      "tsconfig.json": tsconfig(),
      "src/main.ts": `import { fmt } from "derive-fmt"; import type { Name } from "library"; import { neg, num } from "syntax";
        declare const console: { log(text: string): void };
        const name: Name = { start: 1 };
        console.log(fmt\`\${num()}{:?} \${neg()}{:?} \${name}{:?}\`);`,
    }).link(compiler);
    project.succeed(...build, "-p", "syntax");
    project.succeed(...build);
    expect(project.succeed("node", "out/main.js")).toBe("Num { .. } Neg { of: 1, .. } Syntax { .. }\n");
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

test("two names for one type are a warning where a file imports both, and only there", () => {
  const mark = (name) => `import type { Row } from "./row";\n/** @derive(Debug) */\nexport type ${name} = Row;`;
  const files = { "row.ts": "export interface Row { a: 1 }", "a.ts": mark("A"), "b.ts": mark("B") };
  const warnings = (more) => diagnosticsInEditor({ ...files, ...more }).map(describeDiagnostic);
  expect(warnings({})).toEqual([]);
  expect(warnings({ "both.ts": 'import "./a"; import "./b";' })).toEqual([
    expect.stringMatching(/^b.ts:2 TS77403: `A` in a.ts marks this very type too/),
  ]);
});

test("the table of a recursive union grows in line with its members, each with a narrowed use", () => {
  const [small, large] = [30, 300].map((count) => compile(recursiveUnion(count)).output["main.js"].length);
  expect(large / small).toBeLessThan(12);
});
