// `dbg` on values that are too long, and the option `getters`.

import { dbg, Debug, debug, derive, inspect, toPlain, type Formatter } from "derive-fmt";
import { fail, gives, lie, throws } from "./support/table";

/** The lines that `run` has `dbg` write, without the place and the source. */
function written(run: () => unknown): string[] {
  const host = globalThis as { process?: { stderr: object } };
  const [owner, method] = host.process ? [host.process.stderr, "write"] : [console, "error"];
  const real: unknown = Reflect.get(owner, method);
  let text = "";
  Reflect.set(owner, method, (...parts: string[]) => (text += parts.at(-1)));
  try {
    run();
  } finally {
    Reflect.set(owner, method, real);
  }
  return text
    .trimEnd()
    .replace(/^\[.*?\] (.*? = )?/, "")
    .split("\n");
}

const range = (length: number) => Array.from({ length }, (_, index) => index);
const NOTE = "note: to see more, pass { maxLines: 200 }";

class Node {
  readonly children: Node[];
  constructor(readonly height: number) {
    // Shared, so that the text would be far larger than any memory.
    this.children = height === 0 ? [] : Array<Node>(4).fill(new Node(height - 1));
  }
}
const huge = { name: "a tree that is far too large to be printed", at: new Date(0), root: new Node(60) };
gives(
  () => written(() => dbg(huge, { maxLines: 10 })),
  [
    "{",
    '    name: "a tree that is far too large to be printed",',
    '    at: Date("1970-01-01T00:00:00.000Z"),',
    "    root: Node {",
    "        height: 60,",
    "        children: [Node { .. }, Node { .. }, Node { .. }, Node { .. }],",
    "    },",
    "}",
    NOTE,
  ],
);
gives(() => written(() => dbg(huge)).at(-1), "note: to see more, pass { maxLines: 1000 }");
gives(() => range(60).filter((maxLines) => written(() => dbg(huge, { maxLines })).length > Math.max(2, maxLines)), []);

// What fits is what `inspect` gives.
const fitting = range(198).map(() => "x".repeat(70));
gives(() => written(() => dbg(fitting)).join("\n") === inspect(fitting), true);

// A long text counts as the lines that it fills, and is cut before its siblings are.
gives(
  () => written(() => dbg({ status: 200, body: "x".repeat(5_000_000), id: 1 }, { maxLines: 7 })),
  ["{", "    status: 200,", `    body: "${"x".repeat(80)}"<truncated>,`, "    id: 1,", "}", NOTE],
);
const listing = { [Debug]: (f: Formatter) => range(300).forEach((line) => f.write(`line ${line}\n`)) };
gives(
  () => written(() => dbg({ listing, id: 1, name: "a" }, { maxLines: 9 })),
  [
    "{",
    "    listing: line 0",
    "    line 1",
    "    line 2",
    "    <truncated>,",
    "    id: 1,",
    '    name: "a",',
    "}",
    NOTE,
  ],
);

const rows = range(500).map((id) => ({ id, name: "a name that fills its line" }));
gives(
  () => written(() => dbg(rows, { maxLines: 16 })).slice(-4),
  ['    { id: 11, name: "a name that fills its line" },', "    <488 more>", "]", NOTE],
);
const pairs = range(1005).map((key) => [key, 1] as const);
gives(
  () =>
    [range(1005), new Set(range(1005)), new Map(pairs), Object.fromEntries(pairs), Uint8Array.from(range(1005))].map(
      (value) =>
        written(() => dbg(value, { width: Infinity }))
          .join("")
          .match(/<\d+ more>/g),
    ),
  range(5).map(() => ["<5 more>"]),
);
gives(() => written(() => dbg(range(1005), { maxLines: 1000 })).at(-1), "]");
gives(() => written(() => dbg([1, 2, 3], { maxItems: 1 })), ["[1, <2 more>]"]);

const endless = {
  [Debug](f: Formatter) {
    f.debugStruct("Endless")
      .field("left", { ...endless })
      .field("right", { ...endless })
      .finish();
  },
};
gives(
  () => written(() => dbg(endless, { maxLines: 3 })),
  ["Endless { left: Endless { .. }, right: Endless { .. } }", NOTE],
);
const verses = { [Debug]: (f: Formatter) => f.write("la\n".repeat(500)) };
gives(() => written(() => dbg(verses, { maxLines: 4 })), ["la", "la", "<truncated>", NOTE]);

// As a callback it is given more than the value, which are no options.
gives(() => written(() => [1].map(dbg) satisfies number[]), ["1"]);
gives(() => written(() => new Set([{ width: "wide" }]).forEach(dbg)), ['{ width: "wide" }']);
throws(() => dbg(1, { maxLines: lie<number>("all") }), 'dbg\'s `maxLines` is "all"; pass a number that is 0 or more');

/** @derive(Debug) */
interface Login {
  /** @debug.skip */
  readonly password: string;
  readonly user: string;
}
let runs = 0;
const login: Login = {
  get password() {
    runs++;
    return "hunter2";
  },
  get user() {
    return "ann";
  },
};
const hint = "note: to see more, pass { getters: true }";
gives(
  () => written(() => dbg(login)),
  ["Login { user: <getter>, .. }", hint],
  ["{ password: <getter>, user: <getter> }", hint],
);
gives(
  () => ((runs = 0), [written(() => dbg(login, { getters: true })), toPlain(login, { getters: true }), runs]),
  [['Login { user: "ann", .. }'], { user: "ann" }, 0],
  [['{ password: "hunter2", user: "ann" }'], { password: "hunter2", user: "ann" }, 2],
);

@derive(Debug)
class Card {
  @debug.redact number = "4111";
}
class Lazy {
  get inherited() {
    return fail();
  }
}
const lazy = Object.defineProperties(new Lazy(), {
  card: { get: () => new Card(), enumerable: true },
  broken: { get: fail, enumerable: true },
  list: { value: Object.defineProperty([0], 0, { get: () => 7 }), enumerable: true },
  unlisted: { get: fail },
});
gives(() => inspect(lazy), "Lazy { card: <getter>, broken: <getter>, list: [<getter>] }");
gives(
  () => inspect(lazy, { getters: true, width: 99 }),
  "Lazy { card: Card { number: <redacted> }, broken: <threw TypeError: boom>, list: [7] }",
);
gives(() => toPlain(lazy, { getters: true }), {
  card: { number: "<redacted>" },
  broken: "<threw TypeError: boom>",
  list: [7],
});

// However often `dbg` tries to make a value fit, a getter runs once.
gives(() => {
  let reads = 0;
  const counted = Object.defineProperty({ huge }, "total", { get: () => ++reads, enumerable: true });
  return [written(() => dbg(counted, { getters: true })).includes("    total: 1,"), reads];
}, [true, 1]);
