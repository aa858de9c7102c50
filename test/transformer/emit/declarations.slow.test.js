// What a class hides reaches a package that only has its declarations.

const { symlinkSync, mkdirSync } = require("node:fs");
const { PLUGIN, Sandbox, tsconfig } = require("../../support/sandbox.js");

const DTO = `import { Debug, debug, derive } from "derive-fmt";

@derive(Debug)
export class Marked { user = ""; @debug.redact password = ""; @debug.skip cache = ""; }

@derive(Debug, { redact: ["password"] })
export class Listed { user = ""; password = ""; }

export class Child extends Marked { age = 0; }

@derive(Debug)
class Base { @debug.redact password = ""; }
export class OfUnexported extends Base { user = ""; }

export namespace Api {
  @derive(Debug)
  export class Nested { user = ""; @debug.redact password = ""; }
}

export function withPassword<T extends new (...args: any[]) => object>(Parent: T) {
  @derive(Debug)
  class Mixed extends Parent { @debug.redact password = ""; }
  return Mixed;
}
export class OfMixin extends withPassword(class { user = ""; }) {}

@derive(Debug)
export default class { user = ""; @debug.redact password = ""; }

@derive(Debug)
export class Odd { user = ""; @debug.redact password = ""; @debug.redact "*/ key" = ""; }

@derive(Debug)
export class Open { user = ""; password = ""; }
`;

const TYPES = ["Marked", "Listed", "Child", "OfUnexported", "Api.Nested", "OfMixin", "default", "Odd"];

const MAIN = `import { fmt } from "derive-fmt";
import type * as dto from "@app/dto";
declare const console: { log(text: string): void };
const body = () => JSON.parse('{"user":"ann","password":"hunter2"}');
${[...TYPES, "Open"].map((type) => `console.log(fmt\`\${body() as dto.${type}}{:?}\`);`).join("\n")}
`;

const EXPECTED = `${'{ user: "ann", password: <redacted> }\n'.repeat(TYPES.length)}{ user: "ann", password: "hunter2" }\n`;

function workspace(typescript, options = {}, references = undefined) {
  const project = new Sandbox({
    "dto/package.json": { name: "@app/dto", main: "out/index.js", types: "out/index.d.ts" },
    "dto/tsconfig.json": tsconfig({ composite: true, removeComments: true, declarationMap: true, ...options }),
    "dto/src/index.ts": DTO,
    "tsconfig.json": tsconfig({}, { references }),
    "src/main.ts": MAIN,
  }).link(typescript);
  mkdirSync(project.path("node_modules/@app"));
  symlinkSync(project.path("dto"), project.path("node_modules/@app/dto"));
  return project;
}

const run = (project) => project.succeed("node", "out/main.js");

describe.each([
  ["typescript-7", ["derive-fmt", "tsc"]],
  ["typescript-7", ["derive-fmt", "tsc", "--emitDeclarationOnly"]],
  ["typescript-7", ["derive-fmt", "build"]],
  ["typescript", ["derive-fmt", "tsc"]],
  ["typescript", ["tspc"]],
])("declarations from %s %j", (typescript, command) => {
  test("hide in a consumer without references, and are valid for plain tsc", () => {
    const project = workspace(typescript);
    project.succeed(...command, "-p", "dto");
    project.remove("dto/src");
    project.succeed("derive-fmt", "tsc");
    expect(run(project)).toBe(EXPECTED);
    expect(project.succeed("node", "--import", "derive-fmt/register", "src/main.ts")).toBe(EXPECTED);
    expect(project.read("dto/out/index.d.ts")).not.toContain('"derive-fmt');
    project.succeed("tsc", "--noEmit", "--skipLibCheck", "false");
  });
});

describe.each([
  ["typescript-7", ["derive-fmt", "tsc", "-b"]],
  ["typescript", ["derive-fmt", "tsc", "-b"]],
  ["typescript", ["tspc", "-b"]],
])("with a reference, on %s %j", (typescript, command) => {
  test("a field that comes to be hidden is hidden in the consumer", () => {
    const project = workspace(typescript, { plugins: [PLUGIN] }, [{ path: "dto" }]);
    project.succeed(...command);
    expect(run(project)).toBe(EXPECTED);
    project.write({ "dto/src/index.ts": DTO.replace('Open { user = "";', "$& @debug.redact") });
    project.succeed(...command);
    expect(run(project)).toBe(EXPECTED.replace('"hunter2"', "<redacted>"));
  });
});

test.each(["typescript-7", "typescript"])("on %s, a reference serves where plain tsc made the declarations", (name) => {
  const project = workspace(name, {}, [{ path: "dto" }]);
  project.succeed("tsc", "-p", "dto");
  project.succeed("derive-fmt", "tsc");
  expect(run(project)).toBe(EXPECTED);
  expect(project.succeed("node", "--import", "derive-fmt/register", "src/main.ts")).toBe(EXPECTED);
});
