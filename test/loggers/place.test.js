// A field is hidden in its own object and in what was made from that, and nowhere else.

const assert = require("node:assert");
const { inspect, stripVTControlCharacters } = require("node:util");
const { Timestamp } = require("bson");
const { Debug, derive, fmt, redactKeys, toPlain } = require("derive-fmt");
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
