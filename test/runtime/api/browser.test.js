// A derived class in a browser's bundle. An edge runtime takes that bundle too, and prints it as Node does here.

const { inspect } = require("node:util");
const { runInNewContext } = require("node:vm");
const { gzipSync } = require("node:zlib");
const { buildSync } = require("esbuild");
const { compile, ROOT } = require("../../support/compile.js");

const IMPORT = 'import { Debug, debug, derive, fmt, redactKeys, Secret, type Formatter } from "derive-fmt";\n';
const LOGIN = `${IMPORT}@derive(Debug) export class Login { user = "ann"; @debug.redact password = "hunter2"; @debug.skip pool = "hunter2"; }\n`;

function bundleOf(source, platform = "browser", minify = false) {
  const { output, errors } = compile({ "a.ts": source }, { module: "esnext" });
  expect(errors).toEqual([]);
  const stdin = { contents: output["a.js"], resolveDir: ROOT };
  return buildSync({
    stdin,
    platform,
    bundle: true,
    minify,
    format: minify ? "esm" : "iife",
    globalName: "page",
    write: false,
  }).outputFiles[0].text;
}

const run = (source, platform) => runInNewContext(`${bundleOf(source, platform)};page`, { URL, Headers });
const logged = (value) => inspect(value, { depth: null, breakLength: Infinity, compact: true });

test("a class that is never printed costs under 2 kB", () => {
  expect(gzipSync(bundleOf(LOGIN, "browser", true)).length).toBeLessThan(2000);
});

test("the console gets a copy with the hidden fields masked, and Debug and Node keep their text", () => {
  const source = `${LOGIN}export const login = new Login();\nexport const text = fmt\`\${login}{:?}\`;`;
  const text = 'Login { user: "ann", password: <redacted>, .. }';
  const page = run(source);
  expect([logged(page.login), page.text]).toEqual(["Login { user: 'ann', password: '<redacted>' }", text]);
  expect(logged(run(source, "node").login)).toBe(text);
});

test("the copy hides what Debug would, at any depth, and keeps the rest", () => {
  const { session } = run(`${LOGIN}redactKeys("token");
    class Vault { key = "hunter2"; [Debug](f: Formatter) { f.write("Vault"); } }
    @derive(Debug) class Safe extends Vault {}
    class Admin extends Login { level = 2; }
    @derive(Debug, { redact: ["message"] }) class Query extends Error {}
    @derive(Debug) class Box<T> { constructor(readonly held: T) {} }
    @derive(Debug) class Session {
      admin = new Admin();
      bodies: Login[] = [{ ...new Login() }];
      box = new Box<Login>({ ...new Login() });
      plain = { token: "hunter2", at: new Date(0), seen: new Set([new Map([["token", "hunter2"]])]) };
      others = [new Vault(), new Safe(), new Secret("hunter2"), new URL("https://a:hunter2@b/"), new Headers({ cookie: "hunter2" })];
      error = new Query("hunter2");
      @debug.with((card: string) => card.length) card = "hunter2";
    }
    export const session = new Session();`);
  const body = "{ user: 'ann', password: '<redacted>', pool: '<redacted>' }";
  expect(logged(session)).toBe(
    "Session { admin: Admin { user: 'ann', password: '<redacted>', level: 2 }, " +
      `bodies: [ ${body} ], box: Box { held: ${body} }, ` +
      "plain: { token: '<redacted>', at: 1970-01-01T00:00:00.000Z, seen: [ [ [ 'token', '<redacted>' ] ] ] }, " +
      "others: [ 'Vault { .. }', 'Safe { .. }', 'Secret { .. }', 'URL { .. }', 'Headers { .. }' ], " +
      "error: Query { message: '<redacted>' }, card: '<redacted>' }",
  );
});

test("a cycle ends, and an earlier version's Formatter is given the copy", () => {
  const { login } = run(`${LOGIN}export const login = new Login();`);
  const debug = jest.fn();
  login[Symbol.for("derive-fmt.Debug")]({ debug });
  expect({ ...debug.mock.calls[0][0] }).toEqual({ user: "ann", password: "<redacted>" });
  expect(logged(Object.assign(login, { self: login }))).toContain("self: '<truncated>'");
});
