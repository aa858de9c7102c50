// What a comparison with the stock logger cannot say.

const { inspect } = require("node:util");
const { Debug, derive } = require("derive-fmt");
const { createLogger } = require("derive-fmt/winston");
const winston = require("winston");
const { until } = require("../support/sandbox.js");
const { Login, QueryError, SECRET } = require("./differences/values.js");
const { pinoLines, winstonLines } = require("./writers.js");

const { combine, json, prettyPrint, timestamp } = winston.format;
const MESSAGE = Symbol.for("message");

/** Under a key, and as the call's own object, in each logger. */
const everyWay = (make) => [
  pinoLines((logger) => logger.info({ value: make() })),
  pinoLines((logger) => logger.info(make())),
  pinoLines((logger) => logger.child(make()).info("%o", make())),
  ...[json(), prettyPrint()].flatMap((format) => [
    winstonLines((logger) => logger.info("a", { value: make() }), { format }),
    winstonLines((logger) => logger.info("a", make()), { format }),
    winstonLines((logger) => logger.log("info", make()), { format }),
  ]),
];

class Hooked {
  host = "db";
  password = SECRET;
  [inspect.custom]() {
    return { host: this.host };
  }
}
class Written {
  host = "db";
  password = SECRET;
  [Debug](f) {
    f.debugStruct("Written").field("host", this.host).finishNonExhaustive();
  }
}

test.each([Hooked, Written])("%p, which describes itself, is logged as toPlain gives it", (Class) => {
  const lines = everyWay(() => new Class());
  expect(lines.slice(0, 2)).toEqual(['{"level":30,"value":{"host":"db"}}\n', '{"level":30,"host":"db"}\n']);
  expect(lines.filter((line) => line.includes(SECRET) || !/host.{2,4}db/.test(line))).toEqual([]);
  expect(JSON.parse(lines[5])).toEqual({ level: "info", host: "db" });
});

test.each([
  ["a message of several lines that look like frames", () => new QueryError(`a\n    at ${SECRET} (a.js:1:2)\nb`)],
  ["a message that was changed", () => Object.assign(new QueryError(SECRET), { message: "other" })],
  [
    "a hidden cause",
    () => new (derive(Debug, { redact: ["cause"] })(class extends Error {}))("a", { cause: new Error(SECRET) }),
  ],
  [
    "hidden errors",
    () => new (derive(Debug, { redact: ["errors"] })(class extends AggregateError {}))([new Error(SECRET)]),
  ],
  [
    "a hook that masks it",
    () =>
      new (class extends Error {
        [inspect.custom] = () => "masked";
      })(SECRET),
  ],
])("an error keeps its frames, and shows nothing of %s", (_, make) => {
  const lines = [
    ...everyWay(make),
    pinoLines((logger) =>
      ((error) => logger.error({ before: error.stack, err: error }, "%s: %s", error.message, error))(make()),
    ),
    winstonLines((logger) => logger.error(make()), {
      format: combine(winston.format.errors({ stack: true, cause: true }), json()),
    }),
  ];
  expect(lines.filter((line) => line.includes(SECRET))).toEqual([]);
  expect(lines[1]).toContain("hiding.test.js");
});

test("serializers and formats are given the originals, and nothing of the caller's is changed", () => {
  const login = Object.freeze(new Login());
  const seen = [];
  const noting = winston.format((info) => (seen.push(info.login), info));
  pinoLines((logger) => logger.info({ login }), { serializers: { login: (given) => (seen.push(given), given) } });
  const transport = new winston.Transport({ format: combine(noting(), json()), log: (_info, done) => done() });
  createLogger({ format: combine(noting(), json()), transports: [transport] }).info("a", { login });
  expect(seen.map((given) => given === login)).toEqual([true, true, true]);
  expect(login.password).toBe(SECRET);
});

test("toJSON and getters run as often as under the stock logger", () => {
  const runsWith = (create) => {
    let runs = 0;
    const counted = { toJSON: () => ++runs };
    return pinoLines(
      (logger) =>
        logger.info({
          counted,
          inner: {
            get n() {
              return ++runs;
            },
            login: 1,
          },
        }),
      {},
      create,
    );
  };
  expect(runsWith(undefined)).toBe(runsWith(require("pino")));
});

test.each([
  ["into the message", (info) => ({ ...info, login: undefined, message: JSON.stringify(info.login) }), json()],
  ["into the finished line", (info) => Object.assign(info, { [MESSAGE]: JSON.stringify(info) }), timestamp()],
  ["by hand", (info) => Object.assign(info, { message: `ann: ${info.login.password}` }), json()],
  ["by copying it", (info) => Object.assign(info, { login: { ...info.login } }), json()],
])("a format of the user's that puts an instance %s is checked", (_, transform, last) => {
  const [ours, theirs] = [undefined, winston.createLogger].map((create) =>
    winstonLines(
      (logger) => logger.info("a", { login: new Login() }),
      { format: combine(winston.format(transform)(), last) },
      create,
    ),
  );
  expect([ours, theirs.includes(SECRET)]).toEqual([theirs.replaceAll(SECRET, "<redacted>"), true]);
});

test.each([
  ["simple", winston.format.simple()],
  ["logstash", winston.format.logstash()],
  ["timestamp", timestamp()],
])("a text that the logger's format has made stays checked through a transport's %s", (_, format) => {
  const stringifying = winston.format((info) => {
    const text = JSON.stringify(info.login);
    return Object.assign(info, { login: undefined, message: text, [MESSAGE]: text });
  });
  let line;
  const transport = new winston.Transport({ format, log: (info, done) => ((line = info[MESSAGE]), done()) });
  createLogger({ format: stringifying(), transports: [transport] }).info("a", { login: new Login() });
  expect([line.includes(SECRET), line.includes("<redacted>")]).toEqual([false, true]);
});

test("a transport gets checked copies that work as their originals do", () => {
  let got;
  const logger = createLogger({ transports: [new winston.Transport({ log: (info, done) => ((got = info), done()) })] });
  const headers = new Headers({ cookie: SECRET });
  logger.info("a", {
    login: new Login(),
    map: new Map([["apiKey", SECRET]]),
    headers,
    request: new Request("http://h", { headers }),
  });
  expect([got.login instanceof Login, got.login.getId(), got.login.password, got.map.get("apiKey")]).toEqual([
    true,
    7,
    "<redacted>",
    "<redacted>",
  ]);
  expect(inspect([got, got[Symbol.for("splat")]], { depth: null })).not.toContain(SECRET);
});

test("a slow transport's lines, which wait in the stream, are checked too", async () => {
  const lines = [];
  const log = (info, done) => (lines.push(info[MESSAGE]), setImmediate(done));
  const logger = createLogger({ transports: [new winston.Transport({ log, format: winston.format.simple() })] });
  for (let count = 0; count < 100; count++) logger.child(new Login()).info("a", { login: new Login() });
  await until(() => lines.length === 100);
  expect([lines.length, new Set(lines).size, lines[0].includes(SECRET)]).toEqual([100, 1, false]);
});

test("a stock winston logger writes as before, beside ours", () => {
  const log = (logger) => logger.info("a", new Login());
  expect([winstonLines(log), winstonLines(log, {}, winston.createLogger)].map((line) => line.includes(SECRET))).toEqual(
    [false, true],
  );
});

test.each([
  ["date", () => new Date(0)],
  ["function", () => () => {}],
])("what the toJSON of a %s gives is checked", (_, make) => {
  const value = () => ({ inner: Object.assign(make(), { toJSON: () => new Login() }) });
  expect(pinoLines((logger) => logger.info({ value: value() }))).toContain('"password":"<redacted>"');
  expect(everyWay(value).filter((line) => line.includes(SECRET))).toEqual([]);
});
