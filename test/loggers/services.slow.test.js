// Real frameworks and models, through the stock pino and through ours.

const { Sandbox } = require("../support/sandbox.js");

const PRELUDE = `const { Debug, derive, redactKeys } = require("derive-fmt");
const pino = require(process.argv[2]);
redactKeys("token");
class Login { user = "ann"; password = "hunter2"; }
derive(Debug, { redact: ["password"] })(Login);
const options = { base: null, timestamp: false, redact: { paths: ["responseTime", "req.remotePort", "req.host", "req.headers.host"], remove: true } };
const logger = pino(options, pino.destination({ sync: true }));`;

/** Runs the program with each pino, and gives our lines, once they are seen to be the stock ones less the secret. */
function linesOf(program, packages = [], files = {}) {
  const project = new Sandbox({ "main.cjs": `${PRELUDE}\n(async () => {${program}})();`, ...files }).link();
  project.linkPackages("pino", ...packages);
  const [stock, ours] = ["pino", "derive-fmt/pino"].map((name) => project.succeed("node", "main.cjs", name));
  expect(stock).toContain("hunter2");
  // Drizzle's message is hidden whole, and under the key `message` so is the cause that pino has joined to it.
  expect(ours).toBe(
    stock.replaceAll(/(?<="message":")Failed query: [^"]*|Failed query: [^"]*?hunter2|hunter2/g, "<redacted>"),
  );
  return ours.trim().split("\n");
}

test("Fastify", () => {
  const lines = linesOf(
    `const app = require("fastify")({ loggerInstance: logger });
    app.get("/", (request) => { request.log.info({ login: new Login(), headers: request.headers }); throw Object.assign(new Error("no"), { stack: "", login: new Login() }); });
    await app.inject({ url: "/?token=hunter2&page=2", headers: { authorization: "hunter2" } });`,
    ["fastify"],
  ).map((line) => JSON.parse(line));
  expect([lines[0].req, lines.at(-1).res]).toMatchObject([
    { method: "GET", url: "/?token=<redacted>&page=2" },
    { statusCode: 500 },
  ]);
});

test("pino-http, on a loopback server", () => {
  const lines = linesOf(
    `const middleware = require("pino-http")({ logger, customProps: () => ({ login: new Login() }) });
    const server = require("node:http").createServer((request, response) => {
      middleware(request, response);
      response.setHeader("set-cookie", "hunter2").end();
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    await fetch("http://127.0.0.1:" + server.address().port + "/?token=hunter2", { headers: { cookie: "hunter2", connection: "close" } });
    server.close();`,
    ["pino-http"],
  );
  expect(JSON.parse(lines[0])).toMatchObject({
    req: { method: "GET", headers: { cookie: "<redacted>" } },
    res: { statusCode: 200 },
  });
});

test("a Sequelize model, a mongoose model and an ObjectId", () => {
  const lines = linesOf(
    `const { Sequelize, DataTypes } = require("sequelize");
    const mongoose = require("mongoose");
    const columns = { name: DataTypes.STRING, hash: DataTypes.STRING };
    const [Dropping, Derived] = ["Dropping", "Derived"].map((name) => new Sequelize({ dialect: "postgres" }).define(name, columns));
    Dropping.prototype.toJSON = function () { return { name: this.name }; };
    derive(Debug, { redact: ["hash"] })(Derived);
    const transform = (_, { name }) => ({ name });
    const [Doc, Open] = [{ toJSON: { transform } }, { _id: false }].map((options, index) =>
      mongoose.model("Doc" + index, new mongoose.Schema({ name: String, hash: String, token: String }, options)));
    const data = { name: "ann", hash: "hunter2" };
    const id = new mongoose.Types.ObjectId("65a1b2c3d4e5f60718293a4b");
    logger.info({ models: [Dropping.build(data), Derived.build(data), new Doc(data), new Open({ token: "hunter2" })], id });`,
    ["sequelize", "mongoose"],
  );
  expect(JSON.parse(lines[0])).toMatchObject({
    models: [{ name: "ann" }, { hash: "<redacted>" }, { name: "ann" }, { token: "<redacted>" }],
    id: "65a1b2c3d4e5f60718293a4b",
  });
});

test("Drizzle's error, with its message and parameters redacted", () => {
  const lines = linesOf(
    `const { DrizzleQueryError } = require("drizzle-orm/errors");
    derive(Debug, { redact: ["message", "params"] })(DrizzleQueryError);
    const error = new DrizzleQueryError("select $1", "hunter2", new Error("refused"));
    logger.error(error);
    logger.error(new Error("save failed", { cause: error }));`,
    ["drizzle-orm"],
  );
  expect(JSON.parse(lines[0])).toMatchObject({
    msg: "<redacted>",
    err: {
      message: "<redacted>",
      query: "select $1",
      stack: expect.stringMatching(/^Error: <redacted>\n {4}at .*main.cjs/),
    },
  });
});

test("transports in worker threads, one of them the project's own, and multistream", () => {
  const lines = linesOf(
    `pino(options, pino.multistream([pino.destination({ sync: true })])).info(new Login());
    const transport = { pipeline: [{ target: "./own.cjs" }, { target: "pino-pretty", options: { colorize: false, singleLine: true } }] };
    pino({ ...options, transport }).info({ login: new Login() }, "piped");`,
    ["pino-pretty"],
    { "own.cjs": 'module.exports = () => new (require("node:stream").PassThrough)();' },
  );
  expect(lines[1]).toBe('INFO: piped {"login":{"user":"ann","password":"<redacted>"}}');
});

test("winston's report of an uncaught error", () => {
  const project = new Sandbox({
    "main.cjs": `const { Debug, derive } = require("derive-fmt");
      const { transports } = require("winston");
      require("derive-fmt/winston").createLogger({ exceptionHandlers: [new transports.Console()] });
      throw new (derive(Debug, { redact: ["message"] })(class extends Error {}))(["hunter", 2].join(""));`,
  }).link();
  project.linkPackages("winston");
  const { stdout } = project.run("node", "main.cjs");
  expect([stdout.includes("hunter2"), JSON.parse(stdout).message]).toEqual([
    false,
    expect.stringMatching(/^uncaughtException: <redacted>\n/),
  ]);
});
