// node look-alikes.js LOGGER SEED: logs ordinary objects and errors whose keys are the ones that our code tests for, and
// prints where a line is not the stock logger's, less what is hidden.

const { createRandom } = require("../../support/random.js");
const { lessHidden, Login, withStack } = require("./values.js");

const [name, seed] = process.argv.slice(2);
const { stock, ours, uses } = require(`./${name}.js`);
const RUNS = 4000;

/** Keys that come together in what we know, so that near misses are common. */
const FAMILIES = [
  "path code message input",
  "path type message context",
  "path kind type received message input issues",
  "property constraints children target value parent",
  "label key value invalids",
  "issues details message name _original _zod isJoi addIssue",
  "message msg stack cause errors error suppressed err level",
  "url originalUrl headers statusCode method query",
  "then $$typeof nodeType nodeName _events _readableState __v_isRef value",
].map((keys) => keys.split(" "));

const WORDS = ["", "some text", "apiKey", "password", "E_DOWN", "ZodError", "schema", "custom", "/a/b"];

function randomValue(random, depth) {
  const leaves = [
    () => random.pick(WORDS),
    () => random.pick(WORDS),
    () => random.pick([0, 7, true, false, null, undefined]),
    () => random.pick([[], ["login", "apiKey"], ["name"], [0]]),
    () => new Login(),
  ];
  const deeper = [() => lookAlike(random, depth - 1), () => [lookAlike(random, depth - 1)]];
  return random.pick(depth > 0 ? [...leaves, ...deeper] : leaves)();
}

/** What a validator could have made is no look-alike. */
function couldBeIssue({
  path,
  code,
  message,
  type,
  context,
  kind,
  received,
  property,
  constraints,
  children,
  ...rest
}) {
  const areTexts = (...values) => values.every((value) => typeof value === "string");
  const isObject = (value) => typeof value === "object" && value !== null;
  return (
    (Array.isArray(path) && areTexts(message) && (code === "custom" || (areTexts(type) && isObject(context)))) ||
    (kind === "schema" && areTexts(type, received, message)) ||
    (areTexts(property) &&
      (isObject(constraints) || (Array.isArray(children) && (rest.target ?? rest.value) !== undefined))) ||
    (areTexts(rest.label) && rest.key !== undefined && [rest.label, rest.key].includes("apiKey"))
  );
}

function lookAlike(random, depth) {
  const keys = [...random.pick(FAMILIES), ...(random.chance(0.3) ? random.pick(FAMILIES) : [])];
  const fields = Object.fromEntries(
    keys.filter(() => random.chance(0.8)).map((key) => [key, randomValue(random, depth)]),
  );
  if (fields.name === "ZodError" && ("_zod" in fields || "addIssue" in fields)) return lookAlike(random, depth);
  if (random.chance(0.3)) return Object.assign(withStack(new Error("failed")), fields);
  return couldBeIssue(fields) ? lookAlike(random, depth) : { ...fields, user: new Login() };
}

function run(library, number) {
  const random = createRandom(number);
  const make = () => lookAlike(createRandom(number + 1), 2);
  // pino's `bindings()` and winston's `metadata` copy an error's fields without its stack, which told it from an issue.
  const copies = (way) =>
    /setBindings|onChild/.test(way) || (/metadata and/.test(way) && couldBeIssue({ ...make(), label: "app" }));
  const ways = uses(make).filter(([way]) => !copies(way));
  const [way, use] = random.pick(ways);
  try {
    return { way, line: use(library) };
  } catch (error) {
    return { way, line: `threw ${error.name}` };
  }
}

const report = { withSecrets: 0, faults: [] };
for (let number = Number(seed); number < Number(seed) + RUNS; number++) {
  const [theirs, got] = [stock, ours].map((library) => run(library, number));
  const wanted = lessHidden(theirs.line);
  report.withSecrets += Number(wanted !== theirs.line);
  if (got.line !== wanted && !wanted.startsWith("threw"))
    report.faults.push({ number, way: got.way, wanted, got: got.line });
}
console.log(JSON.stringify(report));
