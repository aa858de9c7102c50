// A field is hidden in its own object and in what was made from that, and nowhere else.

const assert = require("node:assert");
const { IncomingMessage } = require("node:http");
const { Socket } = require("node:net");
const { inspect, stripVTControlCharacters, types } = require("node:util");
const { Timestamp } = require("bson");
const { Debug, derive, fmt, redactKeys, toPlain } = require("derive-fmt");
const { createLogger } = require("derive-fmt/winston");
const stockPino = require("pino");
const winston = require("winston");
const { Login, QueryError, SECRET } = require("./differences/values.js");
const { pinoLines, winstonLines } = require("./writers.js");

const { cli, colorize, combine, json, metadata, prettyPrint, simple, timestamp } = winston.format;
const custom = (transform) => winston.format(transform)();
const asStockPino = (use, options) => expect(pinoLines(use, options)).toBe(pinoLines(use, options, stockPino));

class Money {
  cents = 5;
  currency = "EUR";
  [Debug](f) {
    f.debugStruct("Money").field("cents", this.cents).finishNonExhaustive();
  }
}
const Job = derive(Debug, { skip: ["orders"] })(
  class Job {
    orders = { region: "eu", retries: 3 };
  },
);

describe("what stands beside a hidden field stays", () => {
  const fields = () => ({ price: new Money(), account: { currency: "EUR" }, currency: "EUR" });
  const wanted = { price: { cents: 5 }, account: { currency: "EUR" }, currency: "EUR" };
  const copying = (line) => ({ ...line, price: { ...line.price }, account: { ...line.account } });

  test.each([
    ["nothing", {}],
    ["a formatter that copies", { formatters: { log: copying } }],
    ["a mixin", { mixin: () => new Money() }],
  ])("in pino, with %s", (name, options) => {
    const line = JSON.parse(pinoLines((logger) => logger.info(fields()), options));
    expect(line).toEqual({ level: 30, ...wanted, ...(name === "a mixin" && { cents: 5 }) });
  });

  test.each([
    ["nothing", json(), wanted],
    ["a format that copies", combine(custom(copying), json()), wanted],
    ["metadata", combine(metadata(), json()), { metadata: wanted }],
  ])("in winston, with %s", (_, format, expected) => {
    const line = JSON.parse(winstonLines((logger) => logger.info("a", fields()), { format }));
    expect(line).toEqual({ level: "info", message: "a", ...expected });
  });

  test.each([
    ["cli", () => cli()],
    [
      "a format of the user's",
      () =>
        combine(
          custom((info) => Object.assign(info, { message: `[${info.message}]` })),
          cli(),
        ),
    ],
  ])("the words of the message, under %s", (_, format) => {
    const log = (logger) => logger.info("3 orders in eu", { job: new Job() });
    expect(winstonLines(log, { format: format() })).toBe(winstonLines(log, { format: format() }, winston.createLogger));
  });

  test("a value that a format has stringified beside an equal hidden one", () => {
    const format = custom((info) => Object.assign(info, { [Symbol.for("message")]: JSON.stringify(info) }));
    expect(
      JSON.parse(winstonLines((logger) => logger.info("a", { login: new Login(), note: SECRET }), { format })),
    ).toMatchObject({
      login: { password: "<redacted>" },
      note: SECRET,
    });
  });

  test("a timestamp", () => {
    const format = combine(timestamp({ format: () => `at ${SECRET}` }), json());
    expect(winstonLines((logger) => logger.info("a", { login: new Login() }), { format })).toContain(`at ${SECRET}`);
  });
});

describe("nothing is hidden in", () => {
  test("Node's own errors", () => {
    const error = new assert.AssertionError({ actual: 1, expected: 2, operator: "strictEqual" });
    // Under Jest, pino does not take Node's errors for instances of Error.
    asStockPino((logger) => logger.error({ err: error }));
    const log = (logger) => logger.error("failed", { error });
    expect(winstonLines(log, { format: prettyPrint() })).toBe(
      winstonLines(log, { format: prettyPrint() }, winston.createLogger),
    );
  });

  test("a message of several lines that a hook shows", () => {
    class Invalid extends Error {
      [inspect.custom]() {
        return `Invalid: ${this.message}`;
      }
    }
    const error = new Invalid("two faults:\n  - a\n  - b\n");
    asStockPino((logger) => logger.error(error));
  });

  test("a value that pino's own redaction has cloned", () => {
    asStockPino((logger) => logger.info({ at: new Timestamp({ t: 1700000000, i: 2 }) }), { redact: ["*.password"] });
  });
});

describe("what is made from a hidden field is hidden", () => {
  test.each([
    ["a text", (line) => ({ text: JSON.stringify(line.login) })],
    ["a text in a list", (line) => ({ inner: { texts: [`ann:${line.login.password}`] } })],
    ["a copy under another key", (line) => ({ who: [{ ...line.login }] })],
  ])("%s", (_, make) => {
    const lines = [
      pinoLines((logger) => logger.info({ login: new Login() }), { formatters: { log: make } }),
      pinoLines((logger) => logger.child({ login: new Login() }, { formatters: { bindings: make } }).info("a")),
      winstonLines((logger) => logger.info("a", { login: new Login() }), {
        format: combine(
          custom((info) => Object.assign(info, make(info), { login: 0 })),
          json(),
        ),
      }),
    ];
    expect(lines.filter((line) => line.includes(SECRET) || !line.includes("<redacted>"))).toEqual([]);
  });

  test("the fields that a format has moved out of the caller's own instance", () => {
    const line = winstonLines((logger) => logger.log("info", new Login()), { format: combine(metadata(), json()) });
    expect(JSON.parse(line).metadata).toEqual({ user: "ann", password: "<redacted>" });
  });

  const Reply = derive(Debug, { redact: ["message"] })(class Reply {});
  test.each(["482913", "4\n829\n13"])("the message %j, in colour", (message) => {
    for (const make of [() => new QueryError(message), () => Object.assign(new Reply(), { message })]) {
      for (const log of [(logger) => logger.error(make()), (logger) => logger.error("failed", make())]) {
        const line = stripVTControlCharacters(
          winstonLines(log, { format: combine(colorize({ all: true }), simple()) }),
        );
        expect([/^[^{]*829/.test(line), line.includes("<redacted>")]).toEqual([false, true]);
      }
    }
  });

  test("a key of redactKeys, in a text that a hook has made with Node's inspect", () => {
    redactKeys("pass phrase");
    class Client {
      #options = { apiKey: SECRET, "pass phrase": { words: [SECRET, ")"] }, host: "db" };
      [inspect.custom]() {
        return `Client ${inspect(this.#options, { breakLength: Infinity })}`;
      }
    }
    const text = "Client { apiKey: <redacted>, 'pass phrase': <redacted>, host: 'db' }";
    expect([fmt`${new Client()}{:?}`, toPlain(new Client())]).toEqual([text, text]);
    expect(winstonLines((logger) => logger.info("a", { client: new Client() }), { format: prettyPrint() })).toContain(
      text,
    );
  });
});

describe("what a serializer or a toJSON returns was made from all that it was given", () => {
  const request = () => Object.assign(new IncomingMessage(new Socket()), { user: new Login() });
  test.each([
    [(r) => ({ who: { ...r.user } }), { who: { user: "ann", password: "<redacted>" } }],
    [(r) => ({ ...r.user }), { user: "ann", password: "<redacted>" }],
    [(r) => ({ password: r.user.password }), { password: "<redacted>" }],
    [(r) => ({ basic: `${r.user.user}:${r.user.password}` }), { basic: "ann:<redacted>" }],
  ])("%s", (req, wanted) => {
    for (const value of [{ user: new Login() }, request()]) {
      const line = pinoLines((logger) => logger.info({ req: value, beside: { password: SECRET } }), {
        serializers: { req },
      });
      expect(JSON.parse(line)).toEqual({ level: 30, req: wanted, beside: { password: SECRET } });
    }
  });

  class Page {
    constructor(users, json) {
      Object.assign(this, { users, json });
    }
    toJSON() {
      return this.json(this.users);
    }
  }
  const crowd = (make) => Array.from({ length: 3000 }, make);
  const everyWay = (value) => [
    JSON.parse(pinoLines((logger) => logger.info({ value }))).value,
    JSON.parse(winstonLines((logger) => logger.info("a", { value }))).value,
    toPlain(value),
  ];
  const lastLogin = () => [...crowd(() => ({ other: 1 })), new Login()];
  const ownPasswords = () => crowd((_, index) => Object.assign(new Login(), { password: `secret ${index}` }));

  test.each([
    ["the last of many", lastLogin, (users) => ({ ...users.at(-1) }), { user: "ann", password: "<redacted>" }],
    ["a text of the last", ownPasswords, (users) => [`is ${users.at(-1).password}`], ["is <redacted>"]],
    ["what a Debug leaves out", () => crowd(() => new Money()), (all) => [{ ...all.at(-1) }], [{ cents: 5 }]],
    ["a clone of a skipped object", () => new Job(), (job) => JSON.parse(JSON.stringify({ job })), { job: {} }],
    ["another object under its key", () => new Job(), () => ({ orders: { total: 1 } }), { orders: { total: 1 } }],
    [
      "a twin in the open",
      () => [new Login(), { id: 1, password: SECRET }],
      (all) => ({ ...all[1] }),
      { id: 1, password: SECRET },
    ],
  ])("%s", (_, make, json, wanted) => expect(everyWay(new Page(make(), json))).toEqual([wanted, wanted, wanted]));

  test("a serializer and a toJSON are spared a look at all that their object reaches", () => {
    let looks = 0;
    const far = new Proxy({}, { ownKeys: () => (looks++, []) });
    const page = new Page([...crowd(() => ({ other: 1 })), far], () => ({ title: "a page" }));
    const line = pinoLines((logger) => logger.info({ page }), { serializers: { page: page.json } });
    expect([JSON.parse(line).page, toPlain(page), looks]).toEqual([page.json(), page.json(), 0]);
  });
});

test("a wide record is looked at as often as a narrow one, whatever code is given the line", () => {
  function looksAt(width, options) {
    let looks = 0;
    const record = Object.fromEntries(Array.from({ length: width }, (_, index) => [`key${index}`, index]));
    const counted = new Proxy(record, { ownKeys: (target) => (looks++, Reflect.ownKeys(target)) });
    pinoLines((logger) => logger.info({ counted }), options);
    return looks;
  }
  for (const options of [
    { formatters: { log: (fields) => fields } },
    { mixin: () => ({}), mixinMergeStrategy: (given) => given },
  ])
    expect(looksAt(400, options)).toBe(looksAt(4, options));
});

test("a transport gets an error that hides nothing as the very same object", () => {
  const seen = [];
  const transports = [new winston.Transport({ log: (info, done) => (seen.push(info), done()) })];
  const [open, hiding] = [new TypeError("a"), new QueryError(SECRET)];
  for (const error of [open, hiding]) createLogger({ transports }).error(error);
  expect([seen[0] === open, seen[1] instanceof QueryError, types.isNativeError(seen[1]), seen[1].message]).toEqual([
    true,
    true,
    true,
    "<redacted>",
  ]);
});

test.each([
  ["beside it", (line) => (line.meta.copy = { ...line.meta.login })],
  ["in its place", (line) => (line.meta.login = { ...line.meta.login })],
  ["as a text", (line) => line.meta.list.push(JSON.stringify(line.meta.login))],
])("a formatter of pino's that writes a copy into the caller's object, %s", (_, change) => {
  const options = { formatters: { log: (line) => (change(line), line) } };
  const line = pinoLines(
    (logger) => logger.info({ meta: { login: new Login(), list: [], note: `${SECRET}!` } }),
    options,
  );
  expect(line.split(SECRET)).toEqual([expect.stringMatching(/"note":"$/), expect.stringMatching(/^!"/)]);
});
