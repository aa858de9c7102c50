// Real libraries' values and tools, beside the packed package's loggers.

const { join } = require("node:path");
const { buildSync } = require("esbuild");
const { Sandbox } = require("../support/sandbox.js");

/** `everyWay(value)` gives its line from each logger in each mode, and its Debug text and plain data. */
const PRELUDE = `require("reflect-metadata");
const { Debug, derive, fmt, redactKeys, toPlain } = require("derive-fmt");
const winston = require("winston");
function linesOf(value) {
  const lines = [];
  require("derive-fmt/pino")({}, { write: (line) => lines.push(line) }).error({ err: value, value });
  for (const format of [winston.format.json(), winston.format.prettyPrint({ depth: 9 })]) {
    const log = (info, done) => (lines.push(info[Symbol.for("message")]), done());
    require("derive-fmt/winston").createLogger({ format, transports: [new winston.Transport({ log })] }).error("failed", { value });
  }
  const { write } = process.stdout;
  process.stdout.write = (text) => lines.push(text);
  for (const json of [true, false]) new (require("derive-fmt/nest-logger").ConsoleLogger)({ json, depth: 9 }).log({ value });
  process.stdout.write = write;
  return lines;
}
const everyWay = (value) => [...linesOf(value), fmt\`\${value}{:?}\`, JSON.stringify(toPlain(value))];
const SECRET = ["hunter", 2].join("");`;

let project;
beforeAll(() => void (project = Sandbox.withTools()));

/** Runs code that prints a list of lines. Each must have all that is wanted, and no secret. */
function expectLines(code, count, wanted) {
  project.write({
    "main.cjs": `${PRELUDE}\n(async () => console.log(JSON.stringify(await (async () => {${code}})())))();`,
  });
  const lines = JSON.parse(project.succeed("node", "main.cjs"));
  expect([lines.length, lines.filter((line) => line.includes("hunter2") || !wanted.test(line))]).toEqual([count, []]);
}

test("an axios error, beside another request of the same agent, and an axios instance", () => {
  expectLines(
    `const http = require("node:http");
    const server = http.createServer((request, response) => request.url === "/" && response.writeHead(500).end());
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    const client = require("axios").create({
      baseURL: "http://127.0.0.1:" + server.address().port, proxy: false,
      headers: { Authorization: "Bearer " + SECRET }, httpAgent: new http.Agent({ keepAlive: true }),
    });
    client.post("/slow", { password: SECRET }).catch(() => {});
    const error = await client.get("/").catch((error) => error);
    const lines = [...linesOf(error), ...linesOf({ client, status: 500 })];
    server.closeAllConnections();
    server.close();
    return lines;`,
    10,
    /500/,
  );
});

test("the value that class-validator or Joi has rejected", () => {
  expectLines(
    `const { MinLength, ValidateNested, validateSync } = require("class-validator");
    class Login { name = "shown"; password = SECRET; }
    derive(Debug, { redact: ["password"] })(Login);
    for (const key of ["name", "password"]) MinLength(9)(Login.prototype, key);
    class Body { login = new Login(); }
    ValidateNested()(Body.prototype, "login");
    redactKeys("token");
    const Joi = require("joi");
    const schema = Joi.object({ name: Joi.string().min(9), token: Joi.string().min(9).pattern(/^x/) });
    const { error } = schema.validate({ name: "shown", token: SECRET }, { abortEarly: false });
    return [validateSync(new Body()), error, error.details].flatMap(everyWay);`,
    21,
    /shown/,
  );
});

const VALIDATORS = `const Joi = require("joi"), v = require("valibot"), { z } = require("zod"), z3 = require("zod/v3").z;
  const { MinLength, validateSync } = require("class-validator");
  const thrown = (run) => { try { run(); } catch (error) { return error; } };
  const joi = (schema, value) => schema.validate(value, { abortEarly: false }).error;`;

test.each([
  "thrown(() => v.parse(v.object({ password: v.pipe(v.string(), v.email()) }), { password: SECRET }))",
  "thrown(() => v.parse(v.object({ password: v.object({ a: v.number() }) }), { password: { a: SECRET } }))",
  "thrown(() => v.parse(v.union([v.object({ password: v.number() }), v.object({ password: v.null() })]), { password: SECRET }))",
  "v.safeParse(v.object({ password: v.number() }), { password: SECRET }).issues",
  'thrown(() => Joi.assert({ name: "a", password: SECRET }, Joi.object({ name: Joi.string().min(3), password: Joi.any() })))',
  "joi(Joi.object({ password: Joi.string().email() }), { password: SECRET })",
  "joi(Joi.object({ password: Joi.array().unique() }), { password: [SECRET, SECRET] })",
  'joi(Joi.array().unique("password"), [{ password: SECRET }, { password: SECRET }])',
  "joi(Joi.alternatives(...[/^x/, /^y/].map((pattern) => Joi.object({ password: Joi.string().pattern(pattern) }))), { password: SECRET })",
  'joi(Joi.string().pattern(/^x/).label("password"), SECRET)',
  "joi(Joi.object({ password: Joi.any() }).custom(({ password }) => { throw new Error(password); }), { password: SECRET })",
  "z.object({ password: z.email() }).safeParse({ password: SECRET }, { reportInput: true }).error",
  "z.union([z.object({ password: z.null() }), z.null()]).safeParse({ password: SECRET }, { reportInput: true }).error",
  "new z.ZodError(z.object({ password: z.email() }).safeParse({ password: SECRET }, { reportInput: true }).error.issues)",
  "Joi.object({ password: Joi.string().pattern(/^x/).warn() }).validate({ password: SECRET }).warning",
  'z3.object({ password: z3.enum(["a"]) }).safeParse({ password: SECRET }).error',
  '(() => { class A { password = SECRET; } MinLength(9, { message: "$value is short" })(A.prototype, "password"); return validateSync(new A()); })()',
])("with redactKeys, nothing repeats the secret in %s", (error) => {
  const code = `${VALIDATORS}
    const before = everyWay(${error});
    if (!before.some((line) => line.includes(SECRET))) throw new Error("there is nothing to hide");
    redactKeys("password");
    const lines = [];
    require("derive-fmt/pino")({}, { write: (line) => lines.push(line) }).error(${error});
    const log = (info, done) => (lines.push(info[Symbol.for("message")]), done());
    require("derive-fmt/winston").createLogger({ transports: [new winston.Transport({ log })] }).error("failed", ${error});
    return [...lines, ...everyWay(${error})];`;
  expectLines(code, 9, /<redacted>/);
});

test.each([
  `Object.assign(new (require(${JSON.stringify(require.resolve("graphql"))}).GraphQLError)("database is down", { path: ["login", "password"] }), { code: "DOWN" })`,
  'Object.assign(new Error("database is down"), { code: "custom", path: ["login", "password"] })',
  'thrown(() => v.parse(v.pipe(v.array(v.any()), v.maxLength(500, "too many rows")), Array.from({ length: 40000 }, (_, id) => ({ id, a: {}, b: {} }))))',
  'thrown(() => v.parse(v.object({ name: v.number() }), { name: "a" }))',
  'thrown(() => Joi.assert({ name: "a" }, Joi.object({ name: Joi.number() })))',
  'z.object({ name: z.number() }).safeParse({ name: "a", password: 1 }, { reportInput: true }).error',
])("an error with nothing hidden stays as it is: %s", (error) => {
  const code = `${VALIDATORS}
    const error = ${error};
    const steady = (lines) => lines.map((line) => line.replace(/"time(stamp)?":\\d+|\\d+:\\d+:\\d+/g, ""));
    const before = steady(everyWay(error));
    redactKeys("password");
    return steady(everyWay(error)).map((line, index) => line === before[index] ? "same" : line);`;
  expectLines(code, 7, /^same$/);
});

test("an issue about a hidden field keeps its path and code, and the others stay whole", () => {
  const code = `${VALIDATORS}
    redactKeys("password");
    const schema = Joi.object({ name: Joi.number(), password: Joi.number() });
    return [fmt\`\${joi(schema, { name: "a", password: SECRET }).details}{:?} \${joi(schema, { name: "a", password: 1 })}{:?}\`];`;
  const hidden = '{ message: <redacted>, path: ["password"], type: "number.base", context: <redacted> }';
  const open = String.raw`message: "\"name\" must be a number"`;
  const escaped = (text) => text.replace(/[\\{}[\]]/g, "\\$&");
  expectLines(code, 1, new RegExp([open, 'value: "a"', hidden, open, "password: <redacted>"].map(escaped).join(".*")));
});

test("a ZodError keeps the issues about other fields, and the path and code of the hidden one", () => {
  const code = `${VALIDATORS}
    redactKeys("password");
    const schema = z.object({ email: z.email("no address"), password: z.string().refine(() => false, SECRET) });
    const { error } = schema.safeParse({ email: "ann", password: SECRET });
    const lines = [];
    require("derive-fmt/pino")({}, { write: (line) => lines.push(line) }).error({ err: error });
    const { write } = process.stderr;
    process.stderr.write = (text) => lines.push(text);
    require("derive-fmt").dbg(error);
    process.stderr.write = write;
    return [...lines, fmt\`\${error}{:?}\`, JSON.stringify(toPlain(error))];`;
  expectLines(code, 4, /invalid_format[^]*email[^]*no address[^]*custom[^]*password[^]*<redacted>/);
});

test("an issue that is a line's fields leaves the line its level, its bindings and the caller's words", () => {
  const code = `${VALIDATORS}
    redactKeys("password");
    const issue = () => z.object({ password: z.email() }).safeParse({ password: SECRET }, { reportInput: true }).error.issues[0];
    const lines = [];
    const log = (info, done) => (lines.push(info[Symbol.for("message")]), done());
    const logger = require("derive-fmt/winston").createLogger({ defaultMeta: { app: "shop" }, transports: [new winston.Transport({ log })] });
    logger.warn("rejected", issue());
    logger.child({ request: 1 }).warn("rejected", issue());
    require("derive-fmt/pino")({ base: { app: "shop" }, formatters: { level: (level) => ({ level }) } }, { write: (line) => lines.push(line) }).warn(issue(), "rejected");
    return lines;`;
  expectLines(
    code,
    3,
    /^(?=.*"level":"warn")(?=.*"app":"shop")(?=.*rejected)(?=.*"path":\["password"\])(?=.*"input":"<redacted>")/,
  );
});

test("dbg shows what one looks at a response, a request or a ZodError for", () => {
  project.write({
    "looks.cjs": `const { dbg } = require("derive-fmt");
      const app = require("express")().get("/a", (request, response) => {
        dbg(request, { width: Infinity });
        dbg(response.setHeader("x-id", "7").setHeader("set-cookie", "hunter2"), { width: Infinity }).end();
      });
      const server = app.listen(0, "127.0.0.1", async () => {
        dbg(await fetch("http://127.0.0.1:" + server.address().port + "/a?page=2"), { width: Infinity });
        dbg(require("zod").z.object({ age: require("zod").z.number() }).safeParse({}).error, { width: Infinity, stack: false });
        server.closeAllConnections();
        server.close();
      });`,
  });
  const lines = project.run("node", "looks.cjs").stderr.trim().split("\n");
  expect(lines).toEqual([
    expect.stringContaining('query: { page: "2" }'),
    expect.stringContaining('"x-id": "7", "set-cookie": <redacted>'),
    expect.stringMatching(/Response \{ url: "http:.*page=2", status: 200/),
    expect.stringContaining('ZodError { issues: [{ expected: "number", code: "invalid_type", path: ["age"]'),
  ]);
});

test.each(["err", "failure"])(
  "Sentry gets from our pino what it gets from stock, less what is hidden, under %s",
  (errorKey) => {
    project.write({
      "sentry.cjs": `const Sentry = require("@sentry/node");
      const { Debug, derive } = require("derive-fmt");
      const events = [];
      Sentry.init({
        dsn: "http://key@127.0.0.1:9/1", defaultIntegrations: false, sendClientReports: false,
        integrations: [Sentry.pinoIntegration({ error: { levels: ["error"] } }), Sentry.linkedErrorsIntegration(), Sentry.extraErrorDataIntegration()],
        transport: () => ({ send: async () => ({}), flush: async () => true }),
        beforeSend: ({ exception, contexts: { trace, ...contexts } }) => void events.push({ exception, contexts }),
      });
      const logger = require(process.argv[2])({ errorKey: "${errorKey}", base: null, timestamp: false }, { write() {} });
      const Denied = derive(Debug, { redact: ["token"] })(class Denied extends Error { token = ["hunter", 2].join(""); });
      logger.error(new TypeError("a", { cause: new RangeError("b") }));
      const twice = new Error("twice");
      logger.error(twice);
      Sentry.captureException(twice);
      logger.error({ ${errorKey}: new Error("c", { cause: new Denied("d") }) });
      logger.error(new Denied("e"));
      Sentry.flush().then(() => console.log(JSON.stringify(events.filter(Boolean))));`,
    });
    const [stock, ours] = ["pino", "derive-fmt/pino"].map((name) => project.succeed("node", "sentry.cjs", name));
    const kinds = JSON.parse(ours).map(({ exception }) =>
      exception.values.map(({ type, value }) => `${type}: ${value}`).join(),
    );
    expect(kinds).toEqual(["RangeError: b,TypeError: a", "Error: twice", "Error: d,Error: c", "Error: e"]);
    expect([stock.includes("hunter2"), ours]).toEqual([true, stock.replaceAll("hunter2", "<redacted>")]);
  },
);

test.each(["msg", "message"])(
  "with a listener, a field under the message's key %s leaves the call's words",
  (messageKey) => {
    project.write({
      "listened.cjs": `require("node:diagnostics_channel").tracingChannel("pino_asJson").subscribe({ start() {} });
      require(process.argv[2])({ messageKey: "${messageKey}", base: null, timestamp: false }).error({ ${messageKey}: "ECONNRESET" }, "payment failed");`,
    });
    const [stock, ours] = ["pino", "derive-fmt/pino"].map((name) => project.succeed("node", "listened.cjs", name));
    expect([stock.includes("payment failed"), ours]).toEqual([true, stock]);
  },
);

test("a MikroORM entity's hidden property", () => {
  expectLines(
    `const { EntitySchema, MikroORM } = require("@mikro-orm/postgresql");
    class User {}
    const properties = { id: { type: "number", primary: true }, name: { type: "string" }, hash: { type: "string", hidden: true } };
    const orm = await MikroORM.init({ entities: [new EntitySchema({ class: User, properties })], dbName: "none", connect: false });
    const user = orm.em.fork().create(User, { id: 1, name: "ann", hash: SECRET });
    await orm.close();
    return [JSON.stringify(toPlain(user))];`,
    1,
    /^\{"id":1,"name":"ann"\}$/,
  );
});

test("making a logger logs nothing, to OpenTelemetry or to pino's diagnostics channel", () => {
  project.write({
    "heard.cjs": `const heard = [];
      const logger = { emit: (record) => heard.push(record.body), enabled: () => true };
      require("@opentelemetry/api").logs.setGlobalLoggerProvider({ getLogger: () => logger });
      new (require("@opentelemetry/instrumentation-pino").PinoInstrumentation)();
      new (require("@opentelemetry/instrumentation-winston").WinstonInstrumentation)();
      require("node:diagnostics_channel").tracingChannel("pino_asJson").subscribe({ start: (event) => heard.push("channel " + event.arguments[1]) });
      require("derive-fmt/pino")({}, { write() {} }).info("by pino");
      require("derive-fmt/winston").createLogger().info("by winston");
      setTimeout(() => console.log(JSON.stringify(heard)), 100);`,
  });
  expect(JSON.parse(project.succeed("node", "heard.cjs"))).toEqual(["channel by pino", "by pino", "by winston"]);
});

test("a bundle that is an ES module, and leaves the loggers out", () => {
  project.write({
    "entry.mjs": `import { pino } from "derive-fmt/pino";
      import { createLogger } from "derive-fmt/winston";
      import { ConsoleLogger } from "derive-fmt/nest-logger";
      import winston from "winston";
      const data = { headers: { cookie: "hunter2" } };
      pino(pino.destination({ sync: true })).info(data);
      createLogger({ transports: [new winston.transports.Console()] }).info("a", data);
      new ConsoleLogger({ json: true }).log(data);`,
  });
  const external = ["pino", "winston", "@nestjs/common"];
  const outfile = join(project.directory, "bundle.mjs");
  buildSync({
    entryPoints: [project.path("entry.mjs")],
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    external,
  });
  expect(project.succeed("node", "bundle.mjs").match(/"cookie":"<redacted>"/g)).toHaveLength(3);
});

test("winston's report of a rejection that is no error", () => {
  project.write({
    "rejected.cjs": `const { Debug, derive } = require("derive-fmt");
      const { transports } = require("winston");
      require("derive-fmt/winston").createLogger({ transports: [new transports.Console({ handleRejections: true })] });
      Promise.reject(new (derive(Debug, { redact: ["message"] })(class Reply { message = "482" + "913" }))());`,
  });
  const { stdout } = project.run("node", "rejected.cjs");
  expect(JSON.parse(stdout)).toMatchObject({
    message: expect.stringMatching(/^unhandledRejection: <redacted>\n/),
    error: { message: "<redacted>" },
  });
});
