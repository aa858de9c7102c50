// Marks on the types of real schemas, an ORM, a parser and generated code, none of which is touched.

const { Sandbox, tsconfig } = require("../../support/sandbox.js");

const PROTO = `syntax = "proto3";
package shop;
enum State { STATE_UNSPECIFIED = 0; STATE_OPEN = 1; }
message Card { string digits = 1; }
message Payment { int32 id = 1; State state = 2; oneof method { Card card = 3; State fallback = 4; } }`;

const PLUGINS = [
  { local: "protoc-gen-es", out: "src/es", opt: ["target=ts", "import_extension=js"] },
  { local: "protoc-gen-ts_proto", out: "src/proto", opt: ["oneof=unions-value", "enumsAsLiterals=true"] },
];

const TYPES = `import type * as acorn from "acorn";
import { integer, pgTable, serial, text } from "drizzle-orm/pg-core";
import * as v from "valibot";
import { z } from "zod";
import type * as es from "./es/shop_pb.js";
import type * as proto from "./proto/shop.js";

export const Status = { Pending: 0, Paid: 1 } as const;
/** @derive(Debug) */
export type Status = (typeof Status)[keyof typeof Status];

export const UserId = z.string().brand("UserId");
/** @derive(Debug) */
export type UserId = z.infer<typeof UserId>;
export const Login = z.object({ user: UserId, tries: z.number() });
/** @derive(Debug) @debug.skip("tries") */
export type Login = z.infer<typeof Login>;
export const Command = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("sign-in"), login: Login }),
  z.object({ kind: z.literal("quit") }),
]);
/** @derive(Debug) */
export type Command = z.infer<typeof Command>;

export const Address = v.object({ city: v.string() });
/** @derive(Debug) */
export type Address = v.InferOutput<typeof Address>;
export const Shape = v.variant("type", [v.object({ type: v.literal("dot"), at: Address }), v.object({ type: v.literal("none") })]);
/** @derive(Debug) */
export type Shape = v.InferOutput<typeof Shape>;

export const orders = pgTable("orders", { id: serial().primaryKey(), note: text(), status: integer().$type<Status>().notNull() });
/** @derive(Debug) */
export type Order = typeof orders.$inferSelect;

/** @derive(Debug) @debug.skip("start", "end") */
export type Syntax = acorn.AnyNode;

/** @derive(Debug) @debug.skip("$typeName") */
export type Payment = es.Payment;
/** @derive(Debug) @debug.skip("$typeName") */
export type Card = es.Card;
/** @derive(Debug) */
export type Method = es.Payment["method"];

/** @derive(Debug) */
export type Transfer = proto.Payment;
/** @derive(Debug) */
export type Way = proto.Payment["method"];
/** @derive(Debug) */
export type State = proto.State;`;

const MAIN = `import { create } from "@bufbuild/protobuf";
import * as acorn from "acorn";
import { assertEq, dbg, fmt, toPlain } from "derive-fmt";
import { drizzle } from "drizzle-orm/pg-proxy";
import * as v from "valibot";
import { PaymentSchema } from "./es/shop_pb.js";
import { Payment } from "./proto/shop.js";
import { Command, Login, orders, Shape, type Order } from "./types.js";

const input = { user: "ann", tries: 1 };
const db = drizzle(async () => ({ rows: [[1, "tea", 1]] }));
const selected = await db.select().from(orders);
const annotated: Order[] = selected;
console.log(fmt\`\${Login.safeParse(input).data}{:?}
\${Command.parse({ kind: "sign-in", login: input })}{:?}
\${v.parse(Shape, { type: "dot", at: { city: "Oslo" } })}{:?}
\${await db.insert(orders).values({ status: 1 }).returning()}{:?}
\${selected}{:?}
\${annotated}{:?}
\${acorn.parse("f(-1)", { ecmaVersion: 2020 }).body}{:?}
\${create(PaymentSchema, { id: 1, state: 1, method: { case: "card", value: { digits: "42" } } })}{:?}
\${create(PaymentSchema)}{:?}
\${Payment.fromJSON({ id: 1, fallback: "STATE_OPEN" })}{:?}\`);
console.log(JSON.stringify(toPlain(dbg(Login.parse(input)))));
try {
  assertEq(annotated, [{ id: 1, note: "tea", status: 0 }]);
} catch (error) {
  console.log(fmt\`\${error}{:#}\`);
}`;

const PRINTED = `Login { user: UserId("ann"), .. }
SignIn { login: Login { user: UserId("ann"), .. } }
Dot { at: Address { city: "Oslo" } }
[Order { id: 1, note: "tea", status: Status.Paid }]
[{ id: 1, note: "tea", status: Status.Paid }]
[Order { id: 1, note: "tea", status: Status.Paid }]
[ExpressionStatement { expression: CallExpression { callee: Identifier { name: "f", .. }, arguments: [UnaryExpression { operator: "-", prefix: true, argument: Literal { value: 1, raw: "1", .. }, .. }], optional: false, .. }, .. }]
Payment { id: 1, state: State.OPEN, method: Card { value: Card { digits: "42", .. } }, .. }
Payment { id: 0, state: State.UNSPECIFIED, method: Method { case: undefined }, .. }
Transfer { id: 1, state: State.STATE_UNSPECIFIED, method: Fallback { value: State.STATE_OPEN } }
{"user":"ann"}
assertion \`left == right\` failed
  left: [Order { id: 1, note: "tea", status: Status.Paid }]
 right: [Order { id: 1, note: "tea", status: Status.Pending }]
`;

test.each(["typescript-5", "typescript", "typescript-7"])("on %s", (compiler) => {
  const project = Sandbox.withTools(
    {
      "package.json": { type: "module" },
      "tsconfig.json": tsconfig({ lib: ["es2022", "dom"], plugins: undefined }),
      "shop.proto": PROTO,
      "buf.gen.yaml": { version: "v2", plugins: PLUGINS },
      "src/types.ts": TYPES,
      "src/main.ts": MAIN,
    },
    compiler,
  );
  project.succeed("buf", "generate", "shop.proto");
  expect(project.succeed("derive-fmt", "check")).toBe("");
  project.succeed("derive-fmt", "tsc");
  expect(project.run("node", "out/main.js")).toMatchObject({
    stdout: PRINTED,
    stderr: expect.stringContaining('Login.parse(input) = Login { user: UserId("ann"), .. }'),
  });
});

const STORED = {
  "prisma/schema.prisma": `generator client {
  provider = "prisma-client"
  output = "../src/generated"
}
datasource db {
  provider = "postgresql"
}
model Tag {
  id Int @id
  label String?
}
model Post {
  id Int @id
  title String
}`,
  "src/rows.ts": `import { integer, pgTable, serial, text } from "drizzle-orm/pg-core";
import type { Generated, Selectable } from "kysely";
import { z } from "zod";
import type * as prisma from "./generated/client.js";

export const users = pgTable("users", { id: serial().primaryKey(), name: text(), hash: text().notNull() });
export const files = pgTable("files", { id: serial().primaryKey(), hash: text().notNull() });
/** @derive(Debug) @debug.structural @debug.skip("hash") */
export type User = typeof users.$inferSelect;

export interface Database { pets: { id: Generated<number>; legs: number } }
/** @derive(Debug) @debug.structural */
export type Pet = Selectable<Database["pets"]>;

/** @derive(Debug) @debug.structural */
export type Tag = prisma.Tag;
/** @derive(Debug) */
export type Post = prisma.Post;

export const Role = { Guest: "guest", Admin: "admin" } as const;
/** @derive(Debug) @debug.structural */
export type Role = (typeof Role)[keyof typeof Role];
export const Member = z.object({ role: z.enum(Role), hash: z.string() });
/** @derive(Debug) @debug.skip("hash") */
export type Member = z.infer<typeof Member>;`,
  "src/main.ts": `import { PGlite } from "@electric-sql/pglite";
import { fmt } from "derive-fmt";
import { drizzle } from "drizzle-orm/pglite";
import type { Kysely } from "kysely";
import type { PrismaClient } from "./generated/client.js";
import { files, Member, users, type Database, type User } from "./rows.js";

const client = new PGlite();
await client.exec("create table users (id serial, name text, hash text); create table files (id serial, hash text); insert into files values (1, 'h')");
const db = drizzle(client, { schema: { users } });
const [user] = await db.insert(users).values({ name: "ann", hash: "h" }).returning();
console.log(fmt\`\${await db.select().from(users)}{:?} \${await db.query.users.findFirst()}{:?} \${await db.update(users).set({ name: "bo" }).returning()}{:?}\`);
console.log(fmt\`\${await db.select({ id: users.id }).from(users)}{:?} \${await db.select().from(files)}{:?}\`);
const wider: User & { more?: 1 } = user!, fewer: Pick<User, "id" | "hash"> = { id: 1, hash: "h" };
console.log(fmt\`\${{ ...user!, more: 1 }}{:?} \${wider}{:?} \${fewer}{:?}\`);
await client.close();

const member = Member.parse({ role: "admin", hash: "h" });
const [frozen, partial]: [Readonly<Member>, Partial<Member>] = [member, member];
console.log(fmt\`\${member}{:?} \${{ ...member }}{:?} \${frozen}{:?} \${partial}{:?}\`);

// These are only asked for their types.
const pets = (kysely: Kysely<Database>) => kysely.selectFrom("pets").select(["legs", "id"]).executeTakeFirstOrThrow();
const tags = (prisma: PrismaClient) => prisma.tag.findMany({ select: { id: true, label: true } });
const post = (prisma: PrismaClient) => prisma.post.findFirstOrThrow({ where: { id: 1 } });
const plain: Awaited<ReturnType<typeof post>> = { id: 1, title: "a" };
const pet: Awaited<ReturnType<typeof pets>> = { id: 1, legs: 4 };
const found: Awaited<ReturnType<typeof tags>> = [{ id: 1, label: null }];
console.log(fmt\`\${pet}{:?} \${found}{:?} \${plain}{:?}\`);`,
};

test.each(["typescript-5", "typescript", "typescript-7"])(
  "structural marks name an ORM's rows, and a skip holds in copies, on %s",
  (compiler) => {
    const config = tsconfig({ lib: ["esnext", "dom"], types: ["node"], plugins: undefined });
    const project = Sandbox.withTools(
      { "package.json": { type: "module" }, "tsconfig.json": config, ...STORED },
      compiler,
    );
    project.succeed("prisma", "generate", { PRISMA_SCHEMA_ENGINE_BINARY: "/bin/true", CHECKPOINT_DISABLE: "1" });
    expect(project.succeed("derive-fmt", "check")).toBe("");
    project.succeed("derive-fmt", "tsc");
    expect(project.succeed("node", "out/main.js").trim().split("\n")).toEqual([
      '[User { id: 1, name: "ann", .. }] User { id: 1, name: "ann", .. } [User { id: 1, name: "bo", .. }]',
      '[{ id: 1 }] [{ id: 1, hash: "h" }]',
      '{ id: 1, name: "ann", more: 1, .. } { id: 1, name: "ann", .. } { id: 1, .. }',
      "Member { role: Role.Admin, .. } { role: Role.Admin, .. } { role: Role.Admin, .. } { role: Role.Admin, .. }",
      'Pet { id: 1, legs: 4 } [Tag { id: 1, label: null }] Post { id: 1, title: "a" }',
    ]);
  },
);

// The shared tools have the newest of Node's types, which declare no `toString` for a URL. The checkout has Node 20's.
test.each([
  ["the newest", (files) => Sandbox.withTools(files)],
  ["Node 20's", (files) => new Sandbox(files).link("typescript")],
])("under %s types, a Buffer and a URL are no finding, and a URL has Display", (name, create) => {
  const project = create({
    "tsconfig.json": tsconfig({ types: ["node"], plugins: undefined }),
    "src/main.ts": `import { execSync } from "node:child_process";
      import { URL as Imported } from "node:url";
      import { fmt } from "derive-fmt";
      const [base, query] = [new URL("https://a.example"), new URLSearchParams("b=1")];
      let body = "";
      body += Buffer.from("{}");
      console.log(\`\${base}?\${query} \${body} \${execSync("printf a")}\`, fmt\`\${base}?\${query} \${new Imported(base.href)}\`);`,
  });
  if (name !== "the newest") project.linkPackages("@types");
  expect(project.succeed("derive-fmt", "check", "--untagged")).toBe("");
  project.succeed("derive-fmt", "tsc");
  expect(project.succeed("node", "out/main.js")).toBe(
    "https://a.example/?b=1 {} a https://a.example/?b=1 https://a.example/\n",
  );
});
