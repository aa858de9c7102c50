// Display of errors, and the chain that `{:#}` gives.

import { Debug, Display, debug, derive, fmt, format, join, type Formatter } from "derive-fmt";
import { gives } from "./support/table";

function caught(thrown: unknown): string {
  try {
    throw thrown;
  } catch (error) {
    return fmt`failed: ${error}{:#}`;
  }
}
const because = (message: string, cause: unknown) => new Error(message, { cause });
const diskFull = because("disk full", new Error("no space"));

gives(() => caught(because("save failed", diskFull)), "failed: save failed: disk full: no space");
gives(
  () => [caught("boom"), caught(7), caught(undefined), caught({ code: 1 })],
  ["failed: boom", "failed: 7", "failed: undefined", "failed: { code: 1 }"],
);
gives(() => format("{:#}|{0:>#12}|", because("a", "b") as unknown), "a: b|        a: b|");

// An empty message
class Timeout extends Error {}
gives(() => fmt`${new RangeError()}|${new Timeout()}|${new Timeout()}{:>8.4}`, "RangeError|Timeout|    Time");
gives(() => fmt`${Object.assign(new Error(), { name: "AbortError" })}`, "AbortError");

// Members
const refused = new AggregateError([new Error("a"), new Error("b")]);
gives(() => fmt`${new TypeError("fetch failed", { cause: refused })}{:#}`, "fetch failed: AggregateError [a; b]");
gives(() => fmt`${new AggregateError([new Error("a"), "b"], "all failed")}{:#}`, "all failed [a; b]");
gives(() => fmt`${refused}|${new AggregateError([], "none")}{:#}`, "AggregateError|none");
gives(
  () => fmt`${new AggregateError([diskFull, refused, diskFull], "all", { cause: "late" })}{:#}`,
  "all [disk full: no space; AggregateError [a; b]; disk full]: late",
);
gives(() => fmt`${Object.assign(new Error("invalid"), { errors: [{ value: "x" }] })}{:#}`, "invalid");
gives(() => {
  const error = new AggregateError([], "loop");
  error.errors.push(error, because("a", error));
  return fmt`${error}{:#}`;
}, "loop [<cycle>; a: <cycle>]");
gives(
  () => fmt`${new AggregateError(new Array(1_000_000).fill("x"), "all")}{:#}`,
  `all [${"x; ".repeat(100)}<999900 more>]`,
);
gives(() => {
  let error = new Error("leaf");
  for (let level = 0; level < 1000; level++) error = new AggregateError([error, error], "both");
  return fmt`${error}{:#}`.length < 50_000;
}, true);

@derive(Debug)
class Redacted extends AggregateError {
  @debug.redact override errors = [new Error("hunter2")];
}
@derive(Debug)
class Skipped extends AggregateError {
  @debug.skip override errors = [new Error("hunter2")];
}
gives(() => fmt`${new Redacted([], "a")}{:#}|${new Skipped([], "b")}{:#}`, "a [<redacted>]|b");

// A hand-written Display
class Written extends Error {
  constructor(
    private readonly write: (f: Formatter, cause: Error) => void,
    override readonly cause: Error = diskFull,
  ) {
    super("unused");
  }
  [Display](f: Formatter): void {
    this.write(f, this.cause);
  }
}
const inEachPlace = (error: Written) => [
  fmt`${error}{:#}`,
  fmt`${join([error], "")}{:#}`,
  fmt`${because("top", error)}{:#}`.slice("top: ".length),
  fmt`${new AggregateError([error], "all")}{:#}`.slice("all [".length, -1),
];
const WAYS: ((f: Formatter, cause: Error) => void)[] = [
  (f) => f.write("save"),
  (f, cause) => f.write(f.spec.alternate ? fmt`save: ${cause}{:#}` : "save"),
  (f, cause) => f.write(fmt`save: ${cause}`),
  (f, cause) => f.write(fmt`save: ${cause}{:#}`),
  (f, cause) => (f.write("save: "), f.display(cause)),
];
for (const write of WAYS) {
  gives(() => inEachPlace(new Written(write)), new Array(4).fill("save: disk full: no space"));
  gives(() => inEachPlace(new Written(write, new Error("why"))), new Array(4).fill("save: why"));
  gives(
    () => {
      let error = new Error("why");
      for (let level = 0; level < 40; level++) error = new Written(write, error);
      return fmt`${error}{:#}`;
    },
    `${"save: ".repeat(40)}why`,
  );
}
gives(() => fmt`${new Written((f, cause) => f.write(`save: ${cause.message}`))}{:#}`, "save: disk full: no space");
gives(() => inEachPlace(new Written((f) => f.write(f.spec.alternate ? "long" : "short"))), new Array(4).fill("long"));
gives(() => fmt`${new Written((f) => f.pad("save"), new Error("why"))}{:>#11}|`, "  save: why|");
gives(() => inEachPlace(new Written((f, cause) => f.write(cause.message))), new Array(4).fill("disk full: no space"));
gives(() => fmt`${new Written((f) => f.write("save"))}`, "save");

// Each error's causes are given once.
const retried = (rounds: number): Error => {
  const earlier = rounds === 1 ? new Error("a", { cause: "b" }) : retried(rounds - 1);
  return new AggregateError([earlier, new Error("c")], "retry", { cause: earlier });
};
gives(() => fmt`${retried(2)}{:#}`, "retry [retry [a: b; c]: a; c]: retry");
gives(() => fmt`${retried(40)}{:#}`.length, 8 + 39 * 18 + 10);
gives(
  () => fmt`${new Error("no", { cause: new URL("https://ann:hunter2@example.com/") })}{:#}`,
  "no: https://ann:<redacted>@example.com/",
);
