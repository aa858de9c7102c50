// Each way into pino, under each option that changes how a line is made.

const { Login, randomFields, randomValue } = require("./values.js");

const STEADY = { timestamp: false, base: undefined };

/** Each takes `create(options)` and a function that makes the value. */
const WAYS = {
  "as the object": (create, make) => create().info(make(), "message"),
  "under a key": (create, make) => create().info({ a: 1, value: make(), z: 2 }),
  "as the error": (create, make) => create().error({ err: make() }),
  "in the message": (create, make) => create().info("%o %j %O %d", make(), make(), make(), 1),
  "as text": (create, make) => create().info({ value: make() }, "%s", make()),
  "as the message": (create, make) => create().info({}, make()),
  "in a child's bindings": (create, make) => create().child({ value: make() }).child(make()).info("a"),
  "in setBindings": (create, make) => {
    const child = create().child({ a: 1 });
    child.setBindings(make());
    child.setBindings({ value: make() });
    child.info(child.bindings());
  },
  "in base": (create, make) => [make(), { value: make() }].forEach((base) => create({ base, name: "app" }).info("a")),
  "from mixin": (create, make) => {
    const mixins = [() => ({ value: make() }), () => ({ ...{ a: 1 } })];
    for (const mixin of mixins) create({ mixin }).info(make());
  },
  "through a merge strategy": (create, make) =>
    create({ mixin: () => new Login(), mixinMergeStrategy: (given, mixed) => ({ ...mixed, given }) }).info({
      value: make(),
    }),
  "from formatters": (create, make) => {
    const formatters = {
      log: (fields) => ({ ...fields, added: make() }),
      bindings: (fields) => ({ ...fields, bound: make() }),
    };
    const logger = create({ formatters, base: { a: 1 } });
    logger.child({ b: 1 }, { formatters: { bindings: (fields) => ({ fields, again: make() }) } }).info(new Login());
  },
  "from serializers": (create, make) => {
    const user = (value) => (value instanceof Login ? { id: value.getId(), ...value } : value);
    const logger = create({ serializers: { user, made: () => make(), msg: (text) => `<${text}>` } });
    logger
      .child({ user: new Login() }, { serializers: { own: (value) => [value] } })
      .info({ made: 1, own: make(), user: new Login() }, "a");
  },
  "from a hook": (create, make) => {
    const logMethod = function (args, method) {
      method.call(this, { wasLogin: args[0] instanceof Login, value: make() }, "%j", args[0]);
    };
    create({ hooks: { logMethod } }).info(new Login());
  },
  "seen by onChild": (create, make) =>
    create({ onChild: (child) => child.info(child.bindings()) }).child({ value: make() }),
};

const OPTIONS = {
  "no options": {},
  "other keys": { errorKey: "error", messageKey: "text", nestedKey: "payload", crlf: true, msgPrefix: "[app] " },
  "its own redact": { redact: { paths: ["value.user", "*.ok", "a"], censor: (value) => typeof value } },
  "its own redact, removing": { redact: { paths: ["value.user", "value.when"], remove: true } },
  "limits and levels": {
    depthLimit: 2,
    edgeLimit: 50,
    customLevels: { loud: 35 },
    formatters: { level: (level) => ({ level }) },
  },
};

function linesOf(pino, shared, use) {
  const lines = [];
  use((options) => pino({ ...STEADY, ...shared, ...options }, { write: (line) => lines.push(line) }));
  return lines.join("");
}

function randomUse(random) {
  const options = random.pick(Object.values(OPTIONS));
  return (pino) =>
    linesOf(pino, options, (create) => {
      const logger = create({ base: randomFields(random), mixin: () => randomFields(random) });
      logger.child(randomFields(random)).warn(randomFields(random), "%j", randomValue(random));
    });
}

/** Each logs a value through a user's code that copies it, at any depth and to another place. */
const copying = (options) => (pino, value, copyOf) =>
  linesOf(pino, options(copyOf), (create) => create().info({ req: { session: value } }));
const COPIERS = {
  "by a serializer": copying((copyOf) => ({ serializers: { req: (req) => ({ who: [copyOf(req.session)] }) } })),
  "by a formatter": copying((copyOf) => ({ formatters: { log: (fields) => ({ all: copyOf(fields) }) } })),
  "by a formatter, then a serializer": copying((copyOf) => ({
    formatters: { log: (fields) => ({ all: copyOf(fields) }) },
    serializers: { all: ({ req }) => copyOf(req.session) },
  })),
};

module.exports = {
  COPIERS,
  stock: require("pino"),
  ours: require("derive-fmt/pino"),
  uses: (make) =>
    Object.entries(OPTIONS).flatMap(([optionsName, options]) =>
      Object.entries(WAYS).map(([way, use]) => [
        `${way}, ${optionsName}`,
        (pino) => linesOf(pino, options, (create) => use(create, make)),
      ]),
    ),
  randomUse,
};
