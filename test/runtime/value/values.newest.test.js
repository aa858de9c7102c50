// Values that only a real library or a real test runner makes.

const { Sandbox, tsconfig } = require("../../support/sandbox.js");

test("printing and comparing a TypeORM entity with a lazy relation runs no query", () => {
  const project = new Sandbox({
    "tsconfig.json": tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true, types: ["node"] }),
    "src/main.ts": `import "reflect-metadata";
      import { Debug, assertEq, derive, fmt, toPlain } from "derive-fmt";
      import { DataSource, Entity, ManyToOne, PrimaryGeneratedColumn } from "typeorm";
      @derive(Debug) @Entity() class Author { @PrimaryGeneratedColumn() id!: number }
      @derive(Debug) @Entity() class Book {
        @PrimaryGeneratedColumn() id!: number;
        @ManyToOne(() => Author) author!: Promise<Author>;
      }
      async function main() {
        const source = await new DataSource({ type: "sqljs", entities: [Author, Book], synchronize: true }).initialize();
        await source.manager.insert(Book, {});
        const [book, again] = [await source.manager.findOneByOrFail(Book, { id: 1 }), await source.manager.findOneByOrFail(Book, { id: 1 })];
        let queries = 0;
        source.logger.logQuery = () => queries++;
        assertEq(book, again);
        console.log(fmt\`\${book}{:?}\`, JSON.stringify(toPlain(book)));
        await new Promise((resolve) => setTimeout(resolve, 50));
        const ours = queries;
        await book.author;
        console.log(ours, queries);
      }
      void main();`,
  }).install("typescript@6", "@types/node@20", "typeorm@latest", "sql.js@latest", "reflect-metadata@0.2");
  project.succeed("derive-fmt", "build");
  expect(project.succeed("node", "out/main.js")).toBe(
    'Book { id: 1, author: Promise { .. } } {"id":1,"author":"Promise { .. }"}\n0 1\n',
  );
});

describe("private state", () => {
  const CHECK = `import { assertEq, assertNe } from "derive-fmt";
    import { sizes } from "./sizes.js";
    class Money { id = 0; #cents; constructor(cents) { this.#cents = cents } get cents() { return this.#cents } }
    class Closed { #n; constructor(n) { this.#n = n } }
    class Sized { id = 0; constructor(n) { sizes.set(this, n) } }
    const passes = (assertion, Class, n) => { try { return assertion(new Class(1), new Class(n)), true } catch { return false } };
    export const results = [Money, Closed, Sized].map((Class) => passes(assertEq, Class, 1) && passes(assertNe, Class, 2));`;
  let project;
  beforeAll(() => {
    project = new Sandbox({
      "package.json": { type: "module" },
      "sizes.js": "export const sizes = new WeakMap();",
      "check.js": CHECK,
      "print.js": 'import { results } from "./check.js"; console.log(results.join());',
      "check.test.js": `import { expect, test } from "vitest"; import { results } from "./check.js";
        test("is read", () => expect(results).toEqual([true, true, true]));`,
    }).install("vitest@latest", "bun@latest");
  });

  test("is read in an ES module", () => expect(project.succeed("node", "print.js")).toBe("true,true,true\n"));

  test.each(["forks", "threads", "vmThreads"])("is read in Vitest's %s", (pool) => {
    expect(project.succeed("vitest", "run", `--pool=${pool}`, { NO_COLOR: "1" })).toContain("1 passed");
  });

  test("is compared through getters on Bun", () => expect(project.succeed("bun", "print.js")).toMatch(/^true,/));
});
