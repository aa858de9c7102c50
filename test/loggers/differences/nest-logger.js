// Each way into Nest's ConsoleLogger, as JSON and as text.

const nest = require("@nestjs/common");
const { randomFields, randomValue } = require("./values.js");

const WAYS = {
  "as the message": (logger, make) => logger.log(make()),
  "after a message": (logger, make) => logger.warn("message", make(), { value: make() }, "Context"),
  "from a function": (logger, make) => logger.debug(() => make()),
  "with a stack": (logger, make) => {
    const value = make();
    logger.error(value, value.stack ?? "Error: a\n    at run (app.js:1:2)", "Context");
  },
  "through Logger": (logger, make) => {
    nest.Logger.overrideLogger(logger);
    new nest.Logger("Service").error(make());
  },
};

const OPTIONS = {
  text: { colors: false },
  "coloured text": { colors: true, compact: true },
  JSON: { json: true },
  "flat JSON, with its own redact": { json: true, flattenParams: true, redact: ["user", "value.ok"] },
  "JSON over lines": { json: true, compact: false },
};

function outputOf({ ConsoleLogger }, options, use) {
  const [stdout, stderr, now] = [process.stdout.write, process.stderr.write, Date.now];
  let output = "";
  process.stdout.write = process.stderr.write = (text) => (output += text);
  Date.now = () => 0;
  try {
    use(new ConsoleLogger("App", options));
  } finally {
    [process.stdout.write, process.stderr.write, Date.now] = [stdout, stderr, now];
  }
  // Some versions take the time from `new Date()`.
  return output.replace(/\d+:\d+:\d+\s[AP]M/g, "time");
}

function randomUse(random) {
  const options = random.pick([OPTIONS.JSON, { colors: false, breakLength: Infinity, compact: true }]);
  return (library) => outputOf(library, options, (logger) => logger.log(randomValue(random), randomFields(random)));
}

module.exports = {
  stock: nest,
  ours: require("derive-fmt/nest-logger"),
  uses: (make) =>
    Object.entries(OPTIONS).flatMap(([optionsName, options]) =>
      Object.entries(WAYS).map(([way, use]) => [
        `${way}, ${optionsName}`,
        (library) => outputOf(library, options, (logger) => use(logger, make)),
      ]),
    ),
  randomUse,
};
