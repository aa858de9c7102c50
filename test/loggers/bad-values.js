// node bad-values.js NAME: logs that value through each logger, and prints the faults.

const SECRET = "hunter2222";
const fail = () => {
  throw new Error("trap");
};
const secret = () => ({ headers: { cookie: SECRET } });
const nest = (times, wrap) => Array.from({ length: times }).reduce(wrap, secret());

const VALUES = {
  "a getter that throws": () => Object.defineProperty(secret(), "bad", { get: fail, enumerable: true }),
  "a toJSON that throws": () => ({ ...secret(), bad: { toJSON: fail } }),
  "a revoked proxy": () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    return { ...secret(), proxy };
  },
  "proxies whose traps throw": () =>
    ["get", "has", "ownKeys", "getPrototypeOf", "getOwnPropertyDescriptor"].map(
      (trap) => new Proxy(secret(), { [trap]: fail }),
    ),
  "100,000 levels": () => nest(100_000, (next) => ({ ...secret(), next })),
  "100,000 causes": () => nest(100_000, (cause) => new Error("e", { cause })),
  "objects that all refer to each other, below a limit of depth": () => {
    const nodes = Array.from({ length: 12 }, secret);
    for (const node of nodes) node.others = new Set(nodes);
    return nodes;
  },
  "10 MB of schemes and at signs": () =>
    ["://", "a://b:c", "a://b:c@", "://@", "a://:@ "].map((part) => part.repeat(1e7 / part.length)),
};

module.exports = VALUES;

if (require.main === module) {
  const { pinoLines, winstonLines } = require("./writers.js");
  const nestLines = (use, Logger) => {
    const lines = [];
    const { write } = process.stdout;
    process.stdout.write = (text) => lines.push(text);
    try {
      for (const options of [{ json: true }, {}]) use(new Logger(options));
    } finally {
      process.stdout.write = write;
    }
    return lines.join("");
  };
  const value = VALUES[process.argv[2]]();
  const LOGGERS = {
    pino: [
      require("pino"),
      require("derive-fmt/pino"),
      (create) => pinoLines((logger) => logger.info({ value }, "%j", value), {}, create),
    ],
    winston: [
      require("winston").createLogger,
      undefined,
      (create) => winstonLines((logger) => logger.info("a", { value }), {}, create),
    ],
    nest: [
      require("@nestjs/common").ConsoleLogger,
      require("derive-fmt/nest-logger").ConsoleLogger,
      (Logger) => nestLines((logger) => logger.log({ value }), Logger),
    ],
  };
  const attempt = (run) => {
    try {
      return { line: run() };
    } catch (error) {
      return { error };
    }
  };
  const faults = Object.entries(LOGGERS).flatMap(([name, [stock, ours, log]]) => {
    const { line, error } = attempt(() => log(ours));
    if (error) return attempt(() => log(stock)).error ? [] : `${name} threw ${error}`;
    return line.includes(SECRET) || line === "" ? `${name} wrote ${line.slice(0, 200)}` : [];
  });
  console.log(JSON.stringify(faults));
}
