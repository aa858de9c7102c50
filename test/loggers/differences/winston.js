// Each way into winston, under each kind of format.

const winston = require("winston");
const { Login, QueryError, randomFields, randomValue, SECRET } = require("./values.js");

const { combine, errors, json, label, logstash, metadata, prettyPrint, printf, simple, splat } = winston.format;
const MESSAGE = Symbol.for("message");
const steady = winston.format((info) => ("durationMs" in info ? Object.assign(info, { durationMs: 0 }) : info));

const WAYS = {
  "as metadata": (create, make) => create().info("message", make()),
  "under a key": (create, make) => create().log("warn", "message", { a: 1, value: make() }),
  "after a short message": (create, make) =>
    create().error("a", Object.assign(new QueryError(SECRET), { stack: "", value: make() })),
  alone: (create, make) => create().error(make()),
  "as the line": (create, make) => create().log({ level: "info", message: "a", value: make() }),
  "in the message": (create, make) => create().info("%j %d", make(), 1, { value: make() }),
  "as text": (create, make) => create().info("%s", make()),
  "in a child": (create, make) => create().child(make()).child({ value: make() }).info("a", new Login()),
  "through a child": (create, make) => create().child({ a: 1 }).error(make()),
  "in defaultMeta": (create, make) =>
    [make(), { value: make() }].forEach((defaultMeta) => create({ defaultMeta }).info("a")),
  "in timers": (create, make) => {
    const logger = create();
    logger.startTimer().done({ message: "timed", value: make() });
    logger.profile("job").profile("job", { value: make() });
  },
  "after configure": (create, make) => {
    const logger = create();
    const { format, transports } = logger;
    logger.configure({ format, transports: [...transports], defaultMeta: { value: make() } });
    logger.info("a");
  },
};

const FORMATS = {
  json: () => json(),
  "errors and splat": () => combine(errors({ stack: true }), splat(), json({ space: 1 })),
  "metadata and logstash": () => combine(label({ label: "app" }), metadata(), logstash()),
  simple: () => combine(splat(), simple()),
  prettyPrint: () => prettyPrint(),
  printf: () =>
    printf(({ level, message, ...rest }) => `${level} ${typeof message} ${stringify(message)} ${stringify(rest)}`),
  "a format that reads and adds values": () => {
    const adding = winston.format((info) => ({
      ...info,
      added: new Login(),
      isOriginal: info.value?.password?.[0] !== "<",
    }));
    return combine(adding(), json());
  },
};

/** `JSON.stringify`, as people make it safe. */
function stringify(value) {
  const seen = new Set();
  return JSON.stringify(value, (_, part) => {
    if (typeof part === "bigint") return `${part}`;
    if (part?.children) return seen.has(part) ? "again" : (seen.add(part), part);
    return part;
  });
}

function linesOf({ createLogger }, makeFormat, isOnTransport, use) {
  const lines = [];
  use((options) => {
    const format = combine(steady(), makeFormat());
    const log = (info, done) => (lines.push(`${info[MESSAGE]}\n`), done());
    const transport = new winston.Transport({ log, format: isOnTransport ? format : undefined });
    return createLogger({ ...options, format: isOnTransport ? undefined : format, transports: [transport] });
  });
  return lines.join("");
}

function randomUse(random) {
  const [format, isOnTransport] = [random.pick([FORMATS.json, FORMATS.simple, FORMATS.printf]), random.chance(0.5)];
  return (library) =>
    linesOf(library, format, isOnTransport, (create) =>
      create({ defaultMeta: randomFields(random) })
        .child(randomFields(random))
        .info("a", { value: randomValue(random) }),
    );
}

/** Each logs a value through a user's format that copies it, at any depth. */
const copying = (change) => (library, value, copyOf) =>
  linesOf(
    library,
    () => combine(winston.format((info) => change(info, copyOf))(), json()),
    false,
    (create) => create().info("a", { value }),
  );
const COPIERS = {
  "by a format": copying(({ value, ...rest }, copyOf) => ({ ...rest, moved: [copyOf(value)] })),
  "through JSON": copying((info) => ({ ...info, ...JSON.parse(JSON.stringify(info)) })),
  "through JSON, to another place": copying(({ value, ...rest }) => ({
    ...rest,
    moved: JSON.parse(JSON.stringify(value)),
  })),
};

module.exports = {
  COPIERS,
  stock: winston,
  ours: require("derive-fmt/winston"),
  uses: (make) =>
    Object.entries(FORMATS).flatMap(([formatName, format]) =>
      Object.entries(WAYS).flatMap(([way, use]) =>
        [false, true].map((isOnTransport) => [
          `${way}, ${formatName}${isOnTransport ? " on the transport" : ""}`,
          (library) => linesOf(library, format, isOnTransport, (create) => use(create, make)),
        ]),
      ),
    ),
  randomUse,
};
