// A class's author knows best what it should show.

import { inspect as nodeInspect } from "node:util";
import { Debug, debug, derive, fmt, inspect, toPlain, type Formatter } from "derive-fmt";
import { fail, gives } from "./support/table";

const HOOK = Symbol.for("nodejs.util.inspect.custom");
type Inspect = (value: unknown, options?: object) => string;
const hooked = (hook: (this: object, depth: number, options: never, inspect: Inspect) => unknown) => ({
  raw: "hunter2",
  [HOOK]: hook,
});
const text = (value: unknown) => fmt`${value}{:?}`;

class Client {
  host = "db";
  password = "hunter2";
  [HOOK]() {
    return { host: this.host, password: "***" };
  }
}
class Token {
  #token = "hunter2";
  [HOOK]() {
    return "Token(***)";
  }
  toString() {
    return this.#token;
  }
}
gives(() => text([new Client(), new Token()]), '[{ host: "db", password: "***" }, Token(***)]');
gives(() => toPlain([new Client(), new Token()]), [{ host: "db", password: "***" }, "Token(***)"]);
gives(
  () =>
    text(
      new Proxy(new Client(), { get: (object, key) => (key === HOOK ? undefined : Reflect.get(object, key)) }),
    ).includes("hunter2"),
  false,
);
gives(() => text(Client.prototype), "{}");

gives(() => text(hooked(() => "a {\n  b\x1b[2J\n}")), "a { b\\u{1b}[2J }");
gives(
  () => text(hooked((_depth, options) => Object.keys(options).sort().join(" "))),
  "breakLength colors compact customInspect depth getters maxArrayLength maxStringLength numericSeparator showHidden showProxy sorted stylize",
);
gives(
  () =>
    inspect(
      hooked((_depth, options: { maxArrayLength: number }) => options.maxArrayLength),
      { maxItems: 3 },
    ),
  "3",
);
gives(() => text(hooked(() => fail())), "<threw TypeError: boom>");
gives(() => text(hooked((_depth, _options, show) => `<${show(new Map([[1, "a"]]))}>`)), '<Map {1: "a"}>');
gives(() => text(hooked((_depth, _options, show) => show([[1]], { depth: 0 }))), "[<truncated>]");
gives(
  () =>
    inspect(
      hooked((depth, options: { stylize(text: string, style: string): string }) =>
        options.stylize(`${depth}`, "number"),
      ),
      { maxDepth: 3 },
    ),
  "2",
);
gives(
  () =>
    text(
      hooked(function () {
        return [this];
      }),
    ),
  "[<cycle>]",
);
gives(
  () =>
    text(
      hooked(function (_depth, _options, show) {
        return show(this);
      }),
    ),
  "<cycle>",
);
const endless = (): object => hooked(endless);
gives(() => text(endless()), "<truncated>");

class Frank {
  a = 1;
  constructor(private readonly way: "returns itself" | "asks") {}
  [HOOK](_depth: number, options: object, show: Inspect) {
    return this.way === "asks" ? show(this, { ...options, customInspect: false }) : this;
  }
}
gives(
  () => text([new Frank("returns itself"), new Frank("asks")]),
  '[Frank { way: "returns itself", a: 1 }, Frank { way: "asks", a: 1 }]',
);

class Masked extends Map<string, string> {
  [HOOK]() {
    return "Masked";
  }
}
class MaskedError extends Error {
  [HOOK]() {
    return "MaskedError";
  }
}
gives(() => text([new Masked([["a", "hunter2"]]), new MaskedError("hunter2")]), "[Masked, MaskedError]");
gives(() => text(hooked(() => fail(new MaskedError("hunter2")))), "<threw MaskedError>");

// Deriving shows nothing that another class of the chain hides.
@derive(Debug)
class Holder {
  client = new Client();
}
gives(() => nodeInspect(new Holder()), 'Holder { client: { host: "db", password: "***" } }');

@derive(Debug)
class Pooled extends Client {
  size = 4;
  override password = "hunter2";
}
class Written {
  key = "hunter2";
  [Debug](f: Formatter) {
    f.write("Written");
  }
}
@derive(Debug)
class OnWritten extends Written {
  own = 1;
}
class HookOnDerived extends Holder {
  key = "hunter2";
  [HOOK]() {
    return "hooked";
  }
}
class Forgetful extends Client {
  // @ts-expect-error -- the mistake under test
  @debug.redact key = "hunter2";
}
gives(
  () => `${text(new Pooled())} ${nodeInspect(new Pooled())}`,
  "Pooled { size: 4, .. } Pooled { size: 4, .. }",
  "Pooled { .. } Pooled { .. }",
);
gives(() => text(new OnWritten()), "OnWritten { own: 1, .. }", "OnWritten { .. }");
gives(() => text([new HookOnDerived(), new Forgetful()]), "[HookOnDerived { .. }, Forgetful { .. }]");
