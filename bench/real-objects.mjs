// `dbg` of object graphs whose whole text would be thousands of lines, or millions.

import { dbg } from "derive-fmt";
import { buildSchema, parse } from "graphql";
import { newDb } from "pg-mem";
import ts from "typescript";
import { median } from "./race.mjs";

function tableWithOneRow() {
  const { public: schema } = newDb();
  schema.none("create table users (id int, name text); insert into users values (1, 'ann')");
  return schema.getTable("users");
}

const OBJECTS = {
  "graphql-js's tree for a one-line query": () => parse("{ user(id: 1) { name friends { name } } }"),
  "a GraphQL schema of three types": () =>
    buildSchema("type Query { user: User } type User { posts: [Post] } type Post { title: String }"),
  "a pg-mem table with one row": tableWithOneRow,
  "TypeScript's tree of this file": () =>
    ts.createSourceFile("a.ts", ts.sys.readFile(import.meta.filename), ts.ScriptTarget.Latest, true),
};

function timed(value) {
  const { write } = process.stderr;
  let text;
  process.stderr.write = (written) => (text = written);
  const start = performance.now();
  dbg(value);
  process.stderr.write = write;
  return { milliseconds: performance.now() - start, lines: text.trimEnd().split("\n").length };
}

export function* measureDbg() {
  for (const [name, make] of Object.entries(OBJECTS)) {
    const runs = Array.from({ length: 11 }, make).map(timed);
    yield {
      name,
      lines: runs[0].lines,
      first: runs[0].milliseconds,
      usual: median(runs.map((run) => run.milliseconds)),
    };
  }
}
