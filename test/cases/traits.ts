import {
  Binary,
  Debug,
  Display,
  LowerExp,
  LowerHex,
  Octal,
  UpperExp,
  UpperHex,
  fmt,
  fromFn,
  join,
  type Formatter,
} from "derive-fmt";
import { fail, gives, lie, throws } from "./support/table";

class Version implements Display {
  constructor(
    readonly major: number,
    readonly minor: number,
  ) {}
  [Display](f: Formatter): void {
    f.write(fmt`v${this.major}.${this.minor}`);
  }
}
gives(() => fmt`${new Version(1, 2)}{:>6}`, "  v1.2");
gives(() => fmt`${new Version(1, 2)}{:6}|${new Version(1, 2)}{:?}`, "v1.2  |Version { major: 1, minor: 2 }");
gives(() => fmt`${fromFn((f) => f.pad("abcdef"))}{:-^7.3} ${fromFn((f) => f.display(1.25))}{:+06.1}`, "--abc-- +001.2");
gives(
  () => fmt`${fromFn((f) => f.write(JSON.stringify(f.spec)))}{:*<+#09,.2}`,
  '{"fill":"*","align":"<","plus":true,"unsignedZero":false,"alternate":true,"zero":true,"width":9,"grouping":",","precision":2,"type":"","debug":false}',
);
throws(() => fmt`${fromFn(() => fail())}`, "boom");
throws(() => fmt`${{ toString: (): string => fail() }}`, "boom");
gives(() => Symbol.keyFor(Debug), "derive-fmt.Debug");

const delegate = (f: Formatter) => f.display(10);
const id = {
  [LowerHex]: delegate,
  [UpperHex]: delegate,
  [Octal]: delegate,
  [Binary]: delegate,
  [LowerExp]: delegate,
  [UpperExp]: delegate,
};
gives(() => fmt`${id}{:#06x} ${id}{:X} ${id}{:o} ${id}{:b} ${id}{:e} ${id}{:E}`, "0x000a A 12 1010 1e1 1E1");

// Who has Display
const failure = new Error("save failed", { cause: new Error("disk full") });
gives(() => fmt`${failure} | ${failure}{:#}`, "save failed | save failed: disk full");
gives(() => fmt`${new Error("a", { cause: "b" })}{:#} ${new Error("ab")}{:>3}`, "a: b  ab");
gives(() => fmt`${new URL("https://example.com")}`, "https://example.com/");
gives(() => (<Item extends string | number>(item: Item) => fmt`${item}{:>2}`)(1), " 1");
gives(() => fmt`${lie<string & { brand: 1 }>("a")}`, "a");
gives(() => fmt`${lie<string>(new Map([[1, 2]]))} ${lie<string>(function named() {})}`, "Map {1: 2} <function named>");
class Loud extends Error {
  [Display]() {
    fail();
  }
}
throws(() => fmt`${new Error("a", { cause: new Loud() })}{:#}`, "boom");

// Builders: empty, one, many and nested, compact and pretty together
const both = (write: (f: Formatter) => void) => fmt`${fromFn(write)}{:?}|${fromFn(write)}{:#?}`;
const inner = fromFn((f) => f.debugTuple("T").field(1).finish());
gives(() => both((f) => f.debugStruct("S").finish()), "S|S");
gives(() => both((f) => f.debugStruct("S").finishNonExhaustive()), "S { .. }|S { .. }");
gives(
  () => both((f) => f.debugStruct("S").field("a", 1).finishNonExhaustive()),
  "S { a: 1, .. }|S {\n    a: 1,\n    ..\n}",
);
gives(
  () => both((f) => f.debugStruct("S").field("a", 1).field("b", inner).finish()),
  "S { a: 1, b: T(1) }|S {\n    a: 1,\n    b: T(\n        1,\n    ),\n}",
);
gives(() => both((f) => f.debugTuple("T").finish()), "T|T");
gives(() => both((f) => f.debugTuple("").field(1).finish()), "(1,)|(\n    1,\n)");
gives(
  () => both((f) => f.debugTuple("T").field(1).field("a").finishNonExhaustive()),
  'T(1, "a", ..)|T(\n    1,\n    "a",\n    ..\n)',
);
gives(() => both((f) => f.debugList().finish()), "[]|[]");
gives(() => both((f) => f.debugList().finishNonExhaustive()), "[..]|[..]");
gives(() => both((f) => f.debugList().entry(1).entries([2]).finish()), "[1, 2]|[\n    1,\n    2,\n]");
gives(() => both((f) => f.debugSet().finish()), "{}|{}");
gives(() => both((f) => f.debugSet().entry(1).entries([2]).finish()), "{1, 2}|{\n    1,\n    2,\n}");
gives(() => both((f) => f.debugMap().finish()), "{}|{}");
gives(
  () =>
    both((f) =>
      f
        .debugMap()
        .entry("a", 1)
        .entries([[2, []]])
        .finish(),
    ),
  '{"a": 1, 2: []}|{\n    "a": 1,\n    2: [],\n}',
);
gives(() => fmt`${[fromFn((f) => f.write("a\nb"))]}{:#?}`, "[\n    a\n    b,\n]");

const block = (body: Display) =>
  fromFn((f) => {
    f.write("{\n");
    f.indented((f) => f.display(body));
    f.write("\n}");
  });
gives(() => fmt`${block(block(fromFn((f) => f.write("a;\nb;"))))}`, "{\n    {\n        a;\n        b;\n    }\n}");
gives(() => fmt`${fromFn((f) => (f.indented((f) => f.write("a\nb\n")), f.write("c")))}`, "    a\n    b\nc");

// join
gives(() => fmt`${join([1, 171], ":")}{:02x}`, "01:ab");
gives(() => fmt`${join(["a", "b"], ", ")}{:?} ${join([], ",")}|${join(new Set([1, 2]), "")}{:>2}`, '"a", "b" | 1 2');
gives(() => {
  const once = join([1, 2].values(), "+");
  return fmt`${once} ${once}`;
}, "1+2 1+2");
gives(() => fmt`${join([join([1, 2], "."), join([3], ".")], " ")}{:02}`, "01.02 03");
throws(() => join([1], lie(undefined)), 'join takes a separator, as in join(items, ", ")');
