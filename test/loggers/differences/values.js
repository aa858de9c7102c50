// The values that are logged. Each hidden one is planted as a marker, so that the line which we should write can be
// worked out from the stock logger's.

const { inspect } = require("node:util");
const { Debug, derive, redactKeys, Secret } = require("derive-fmt");

/** As long as `<redacted>`, so that `inspect` breaks its lines at the same places. */
const SECRET = "hunter2222";
const SKIPPED = "skipped-secret";
const CARD = "4111-1234";

/** The stock logger's text, less what is hidden. */
function lessHidden(text) {
  // The skipped field, as JSON, as JSON inside a string, or as `inspect` writes it. It is never an object's first.
  const skipped = new RegExp(String.raw`,\s*\\?"?pool\\?"?: ?\\?["']${SKIPPED}\\?["']`, "g");
  return text.replaceAll(skipped, "").replaceAll(CARD, "1234").replaceAll(SECRET, "<redacted>");
}

redactKeys("apiKey", "api key");

class Login {
  user = "ann";
  password = SECRET;
  #id = 7;
  getId() {
    return this.#id;
  }
  toString() {
    return `${this.user}/${this.password}`;
  }
}
derive(Debug, { redact: ["password"] })(Login);

class Payment {
  amount = 5;
  pool = SKIPPED;
  card = CARD;
  when = new Date(0);
}
derive(Debug, { skip: ["pool"], with: { card: (card) => card.slice(-4) }, rename: { amount: "sum" } })(Payment);

class Exported extends Login {
  toJSON() {
    return { id: this.getId(), ...this, nested: { ...this } };
  }
}

class Model {
  name = "ann";
  hash = "never written";
  toJSON(key) {
    return { name: this.name, under: key, login: new Login() };
  }
}

class QueryError extends Error {
  query = "select $1";
  params = SECRET;
}
derive(Debug, { redact: ["message", "params"] })(QueryError);

class Denied extends Error {
  login = new Login();
  password = SECRET;
}
derive(Debug, { redact: ["password"] })(Denied);

/** Both loggers must see the same stack. */
function withStack(error) {
  error.stack = `${error.name}: ${error.message}\n    at run (app.js:1:2)`;
  return error;
}

const DSN = `postgres://ann:${SECRET}@db/shop`;

/** Each has something hidden, as JSON. */
const HIDING = {
  "a derived instance": () => new Login(),
  "skip and with": () => new Payment(),
  "a subclass with toJSON": () => new Exported(),
  "a model whose toJSON drops a field": () => new Model(),
  "a key of redactKeys": () => ({ ok: 1, APIKEY: SECRET }),
  headers: () => ({ headers: { accept: "*/*", Authorization: SECRET, cookie: SECRET }, cookie: "shown" }),
  "a query": () => ({ url: `/a?api+key=${SECRET}&b=1`, originalUrl: `/a?apiKey=${SECRET}`, path: "/a?apiKey=shown" }),
  "a URL's password": () => ({ dsn: `use ${DSN} now`, [DSN]: 1, port: "http://h:80/a@b", parsed: new URL(DSN) }),
  "lists and depth": () => ({ list: [1, [new Login()], null], deep: { er: { login: new Login() } } }),
  "a getter": () => ({
    get login() {
      return new Login();
    },
  }),
  "a proxy": () => ({ login: new Proxy(new Payment(), {}) }),
  "a frozen object": () => Object.freeze({ inner: Object.freeze(new Login()) }),
  "a cycle": () => {
    const parent = { login: new Login() };
    return Object.assign(parent, { children: [{ parent }] });
  },
  "a key called __proto__": () => ({ parsed: JSON.parse(`{ "__proto__": { "apiKey": "${SECRET}" }, "a": 1 }`) }),
};

const ERRORS = {
  "an error with hidden fields": () => withStack(new Denied("denied")),
  "an error with a hidden message": () => withStack(new QueryError(SECRET)),
  "an error caused by one": () => withStack(new Error("failed", { cause: withStack(new QueryError(SECRET)) })),
  "an error with a URL": () => withStack(new Error(`cannot reach ${DSN}`)),
  "several errors": () =>
    withStack(Object.assign(new AggregateError([withStack(new Denied("a"))], "all"), { apiKey: SECRET })),
};

/** Nothing is hidden in these, or they hide it themselves. */
const INNOCENT = {
  "what JSON leaves out": () => ({ err: undefined, run() {}, nan: NaN, [Symbol("s")]: 1, password: undefined }),
  "built-ins": () => ({ at: new Date(0), bytes: Buffer.from("a"), map: new Map([[1, 2]]), pattern: /a/, big: 5n }),
  "a Secret": () => ({ token: new Secret("kept") }),
  "a class of its own": () => ({
    point: new (class Point {
      x = 1;
    })(),
  }),
  "a class with a hook and toJSON": () => ({
    id: new (class Id {
      #hex = "65a1";
      toJSON() {
        return this.#hex;
      }
      [inspect.custom]() {
        return `Id(${this.#hex})`;
      }
    })(),
  }),
};

const LEAVES = [1, -0.5, "text", 'a"b\n', true, null, undefined, 5n, DSN, "http://h/a?b=c"];
const KEYS = ["a", "b", "user", "list", "data", "id", "url"];

/** A random tree of the values above. */
function randomValue(random, depth = 3) {
  const makers = [...Object.values(HIDING), ...Object.values(INNOCENT)];
  const choice = depth === 0 ? random.below(2) : random.below(5);
  if (choice === 0) return random.pick(LEAVES);
  if (choice === 1) return random.pick(makers)();
  if (choice === 2) return random.list(3, () => randomValue(random, depth - 1));
  return randomFields(random, depth - 1);
}

function randomFields(random, depth = 2) {
  return Object.fromEntries(random.list(4, () => [random.pick(KEYS), randomValue(random, depth)]));
}

module.exports = {
  DSN,
  ERRORS,
  HIDING,
  INNOCENT,
  lessHidden,
  Login,
  QueryError,
  randomFields,
  randomValue,
  SECRET,
  withStack,
};
