import { Debug, Duration, debug, derive, fromFn, toPlain, type Formatter } from "derive-fmt";
import { fail, gives, lie, throws } from "./support/table";

enum Role {
  Guest,
  Admin,
}

@derive(Debug)
class Login {
  user = "ann";
  @debug.redact password = "hunter2";
  @debug.skip pool = "hunter2";
  @debug.rename("id") @debug.format("#x") userId = 255;
  #tries = 3;
  role = Role.Admin;
  tries = () => this.#tries;
}
const LOGIN = { user: "ann", password: "<redacted>", id: "0xff", tries: "<function>" };
gives(
  () => JSON.parse(JSON.stringify(toPlain(new Login())).replace(" tries>", ">")),
  { ...LOGIN, "#tries": 3, role: "Role.Admin" },
  { ...LOGIN, role: 1 },
);
gives(() => toPlain([Role.Admin]), ["Role.Admin"], [1]);

gives(() => toPlain(["a\n", 1.5, true, null]), ["a\n", 1.5, true, null]);
gives(
  () => toPlain([undefined, NaN, -Infinity, -0, 5n, Symbol("s"), /a/g, new Date(0), new Date(NaN)]),
  [
    ...["undefined", "NaN", "-Infinity", "-0", "5", 'Symbol("s")', "/a/g"],
    ...["1970-01-01T00:00:00.000Z", "Date(NaN)"],
  ],
);
gives(
  () => toPlain([new Map([["a", 1]]), new Map([[1, 2]]), new Set([1]), Uint8Array.of(1), new Map()]),
  [{ a: 1 }, [[1, 2]], [1], [1], {}],
);
gives(
  () => toPlain([Object.assign(new Array(1000), [7]), { [Symbol("s")]: 1 }, Object(1)]),
  [[7, "<999 empty>"], { '[Symbol("s")]': 1 }, 1],
);
gives(
  () =>
    toPlain({
      get a() {
        return fail();
      },
      toJSON: () => 1,
    }),
  { a: "<getter>", toJSON: "<function toJSON>" },
);
gives(() => {
  const cycle: unknown[] = [];
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  cycle.push(cycle, proxy);
  return toPlain(cycle);
}, ["<cycle>", "<unreadable>"]);
gives(
  () =>
    [JSON.parse('{"__proto__": {"a": 1}}'), new Map([["__proto__", { a: 1 }]])].map((value) =>
      JSON.stringify(toPlain(value)),
    ),
  Array(2).fill('{"__proto__":{"a":1}}'),
);

// Errors
gives(
  () => {
    const cause = Object.assign(new Error("why"), { stack: "inner" });
    return toPlain(Object.assign(new RangeError("bad", { cause }), { code: "E1", stack: "outer" }));
  },
  {
    name: "RangeError",
    message: "bad",
    code: "E1",
    cause: { name: "Error", message: "why", stack: "inner" },
    stack: "outer",
  },
);
@derive(Debug, { redact: ["message"] })
class SecretError extends Error {}
gives(() => toPlain(new SecretError("hunter2")), { name: "SecretError", message: "<redacted>", stack: "<redacted>" });

// Debug by hand
class Built {
  raw = "hunter2";
  [Debug](f: Formatter) {
    f.debugStruct("Built")
      .field(
        "list",
        fromFn((inner) => inner.debugList().entries([1, 2]).finish()),
      )
      .finishNonExhaustive();
  }
}
gives(
  () => toPlain([new Built(), Duration.fromMillis(1.5), fromFn(() => fail()), fromFn((f) => f.debug([1]))]),
  [{ list: [1, 2] }, "1.5ms", "<threw TypeError: boom>", [1]],
);

// Limits
gives(() => toPlain([[[1]]], { maxDepth: 2 }), [["<truncated>"]]);
gives(() => toPlain([[1, 2, 3], { a: 1, b: 2, c: 3 }], { maxItems: 2 }), [[1, 2, ".."], { a: 1, b: 2, "..": ".." }]);
gives(() => toPlain(["a".repeat(100), "b"], { maxLength: 28 }), ["aaaaaaaaa<truncated>", "b"]);
throws(() => toPlain(1, { maxDepth: lie("1") }), 'toPlain\'s `maxDepth` is "1"; pass a number that is 0 or more');

// toJSON
const HOOK = Symbol.for("nodejs.util.inspect.custom");
class Model {
  name = "ann";
  hash = "hunter2";
  login = new Login();
  toJSON(): unknown {
    return { name: this.name, password: this.login.password.length };
  }
}
const withMethods = <Base extends object>(base: Base, methods: object): Base =>
  Object.setPrototypeOf(base, Object.assign(Object.create(Object.getPrototypeOf(base)), methods));
const model = (methods: object) => withMethods(new Model(), methods);
gives(() => toPlain([new Model()]), [{ name: "ann", password: 7 }]);
gives(() => toPlain(model({ toJSON: () => fail() })), "<threw TypeError: boom>");
gives(() => (toPlain(model({ toJSON: () => [new Login()] })) as { password: string }[])[0]!.password, "<redacted>");
gives(() => toPlain(withMethods(new Map([["key", "hunter2"]]), { toJSON: () => ["key"] })), ["key"]);
gives(() => toPlain(model({ [HOOK]: () => "Model(ann)" })), "Model(ann)");
gives(
  () =>
    toPlain(
      model({
        [HOOK]: () => ({ name: "ann", hash: "hunter2", pin: "***", at: { a: 1, b: 2 } }),
        toJSON: () => ({ name: "ann", token: "hunter2", pin: "hunter2", at: { a: 1, c: 3 } }),
      }),
    ),
  { name: "ann", pin: "<redacted>", at: { a: 1 } },
);
@derive(Debug)
class DerivedModel {
  a = 1;
  toJSON() {
    return "never asked";
  }
}
gives(() => toPlain(new DerivedModel()), { a: 1 });

const error = (methods: object) =>
  withMethods(Object.assign(new RangeError("bad"), { stack: "RangeError: bad", sql: "hunter2" }), methods);
const WHOLE = { name: "RangeError", message: "bad", stack: "RangeError: bad" };
gives(() => toPlain(error({ toJSON: () => ({ code: 1 }) })), { ...WHOLE, code: 1 });
gives(() => toPlain(error({ [HOOK]: () => "RangeError: bad" })), WHOLE);
gives(() => toPlain(error({ [HOOK]: () => "masked", toJSON: () => ({ code: 1 }) })), "masked");
gives(() => toPlain(error({ toJSON: () => ({ message: "***" }) })), {
  name: "RangeError",
  message: "***",
  stack: "<redacted>",
});

// A hand-written Debug runs once, whatever it calls.
gives(() => {
  const waiting = [1, 2].values();
  const queue = {
    [Debug](f: Formatter) {
      f.write("Queue ");
      f.debugList().entries(waiting).finish();
      f.indented((inner) =>
        inner
          .debugStruct("\nBy")
          .field("ids", new Set([3]))
          .finishNonExhaustive(),
      );
    },
  };
  return toPlain(queue);
}, "Queue [1, 2]\\nBy { ids: Set {3}, .. }");

// What a `toJSON` copies from any depth stays hidden.
@derive(Debug)
class Member {
  name = "ann";
  @debug.redact password = "hunter2";
}
class Results {
  constructor(readonly members: Member[]) {}
  toJSON() {
    return { results: this.members.map((member) => ({ ...member })), first: this.members[0] };
  }
}
const shownMember = (password: string) => ({ results: [{ name: "ann", password }], first: { name: "ann", password } });
gives(() => toPlain(new Results([new Member()])), shownMember("<redacted>"));
gives(() => toPlain(new Results([{ ...new Member() }])), shownMember("<redacted>"), shownMember("hunter2"));
