// What `check --untagged` finds and in what order, and which values `--fix` may touch.

const { CATEGORIES } = require("../../../build/cjs/transformer/lints/categories.js");
const { fixesOf } = require("../../../build/cjs/tools/answers/fix-all.js");
const { analysisOf, createProgram } = require("../../support/compile.js");
const { PLUGIN, Sandbox, tsconfig } = require("../../support/sandbox.js");

const LIBRARY = `export class Client { host: string }
export interface Options { host: string }
export interface Handle { close(): void }`;
const DECLARATIONS = `import type { Client, Handle, Options } from "library";
declare const console: Record<"log" | "error", (...parts: unknown[]) => void>;
interface Point { x: number; at: Date; tags: string[]; next?: { y: number | null } }
interface Login { user: string; password: string }
interface Table { name: string; columns: { width: number }[] }
interface Person { age: number }
interface Account extends Person { apiKey: string }
interface Stored { size: number }
interface Tree { children: Tree[] }
class Store implements Stored { get size() { return 1; } }
class HttpError extends Error { constructor(readonly code: string, message: string) { super(message); } }
declare const point: Point, table: Table, seen: Map<string, number>, text: string;
declare const logger: Record<"info", (...parts: unknown[]) => void>, toast: typeof logger;
declare function given<Type>(): Type;
`;
const logged = (type) => `console.log(\`\${given<${type}>()}\`)`;

const FIXED = [
  "new Error(`at ${point}`)",
  'new TypeError("at " + point + "!")',
  'new HttpError("E1", text ? `at ${point}` : "")',
  "class Lost extends Error { constructor() { super(`at ${point}`); } }",
  "logger.info({}, `at ${[point]}`)",
  'console.error("%s %s", `at ${point}`, 1)',
];
const LEFT_TO_A_PERSON = [
  "seen.set(`k${point}`, 1)",
  '`${point}` === "[object Object]"',
  "({ toString: () => `${point}` })",
  "let all = text; console.log((all += point))",
  'new HttpError(`E${point}`, "")',
  "toast.info(`at ${point}`)",
  "console.log(`at ${point}`, 1)",
  "console.log(`at ${point}`.length)",
  "new Error(`table ${table} has no key`)",
  "const credentials = point; console.log(`${credentials}`)",
  ...["Login", "{ inner: Login[] }", "Person", "Stored", "Store", "Tree", "Options", "Client", "Point | undefined"].map(
    logged,
  ),
  ...["{ a: unknown }", "{ a: any }", "{ a: 1; [key: string]: 1 }", "{ a: Map<1, 1> }", "{ a: () => 1 }"].map(logged),
];

function findingsOf(statement) {
  const files = { "node_modules/library/index.d.ts": LIBRARY, "a.ts": `${DECLARATIONS}${statement};` };
  return analysisOf(createProgram(files, { lib: ["es2022"], plugins: [{ ...PLUGIN, untagged: true }] }), "a.ts")
    .findings;
}
const certainties = (statement) =>
  findingsOf(statement).map((finding) => fixesOf(finding).map(({ isCertain }) => isCertain));

test.each(FIXED)("`--fix` may mend %s", (statement) => expect(certainties(statement)).toEqual([[true]]));

test.each(LEFT_TO_A_PERSON)("only a person may mend %s", (statement) => {
  // Each has one finding, with at least one fix and no certain one.
  expect(certainties(statement).map((fixes) => [...new Set(fixes)])).toEqual([[false]]);
});

test("a safe value's tag does not mend an unsafe one beside it", () => {
  const [first] = findingsOf("console.log(`${point} ${given<Login>()}`)");
  expect([first.fix.isCertain, first.fix.edits.filter(({ text }) => text.includes("{:?}")).length]).toEqual([true, 1]);
});

test("a name is offered first", () => {
  const [finding] = findingsOf("`${table}`");
  expect([finding.message, ...fixesOf(finding).map(({ title }) => title), finding.fix.edits[0].text]).toEqual([
    "`Table` would print like `[object Object]`; write `table.name` or fmt`${table}{:?}`",
    "Print its `name`",
    "Print it with Debug",
    "table.name",
  ]);
});

test.each([
  ["Point", "object", "would print"],
  ["Store", "object", "would print"],
  ["Options", "object", "would print"],
  ["Map<1, 1>", "object", "would print"],
  ["Promise<1>", "unfinished", "`Promise<1>` prints"],
  ["Function", "unfinished", "a function prints its source"],
  ["string | Promise<1>", "maybeObject", "this may be"],
  ["Point | undefined", "maybeObject", "may print"],
  ["Client", "maybeObject", "may print"],
  ["Handle", "maybeObject", "may print"],
  ["{ message: string }", "maybeObject", "may print"],
  ["{}", "vague", "may be any value"],
  ["Object", "vague", "may be any value"],
  ["string[]", "vague", "bare commas"],
  ["string | null", "nullish", "may be `null`"],
])("%s counts as %s", (type, category, words) => {
  expect(findingsOf(logged(type))).toMatchObject([
    { category: CATEGORIES[category], message: expect.stringContaining(words) },
  ]);
});

const MIXED = {
  "src/a.ts": "export const a = `${{ id: 1 }} ${Promise.resolve()}`;\n",
  "src/b.ts": "export const b = (name?: string, list = [1]) => `${name} ${name} ${list}`;\n",
};
const placesIn = ({ stdout }) => stdout.replace(/: error .*/g, "").split("\n");

test("the likely findings come last, and then a count of each kind", () => {
  const project = new Sandbox({ "tsconfig.json": tsconfig(), ...MIXED }).link("typescript-7");
  const result = project.run("derive-fmt", "check", "--untagged");
  expect([result.status, ...placesIn(result)]).toEqual([
    1,
    ...["src/b.ts(1,52)", "src/b.ts(1,60)", "src/b.ts(1,68)", "src/a.ts(1,21)", "src/a.ts(1,34)"],
    "Values without a text of their own:",
    "     2 may be `undefined` or `null`",
    "     1 caught, `unknown`, an array or another value without Display",
    "     1 would print a promise or a function (likely a bug)",
    "     1 would print `[object Object]` (likely a bug)",
    "",
  ]);
});

test.each([
  [["--untagged", "--likely"], undefined],
  [[], "likely"],
])("with %j and the option %j, only the likely ones are errors", (flags, untagged) => {
  const project = new Sandbox({ "tsconfig.json": tsconfig({ plugins: [{ ...PLUGIN, untagged }] }), ...MIXED }).link(
    "typescript-7",
  );
  const rest = "3 less likely findings are left out; `check --untagged` lists them.\n";
  const result = project.run("derive-fmt", "check", ...flags);
  expect([result.status, result.stdout.match(/^src.*?\)/gm), result.stdout.endsWith(rest)]).toEqual([
    1,
    ["src/a.ts(1,21)", "src/a.ts(1,34)"],
    true,
  ]);
  project.remove("src/a.ts");
  expect(project.run("derive-fmt", "check", ...flags)).toMatchObject({ status: 0, stdout: rest });
  expect(project.succeed("derive-fmt", "tsc")).toBe("");
});
