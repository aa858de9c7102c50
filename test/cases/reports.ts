// Percentages, significant digits and sizes. test/runtime/format/python has thousands more of the first two.

import {
  Debug,
  Display,
  assertEq,
  assertNe,
  byteSize,
  columns,
  debug,
  derive,
  fmt,
  format,
  formatArgs,
  join,
  toPlain,
  type Formatter,
} from "derive-fmt";
import { gives, lie, throws } from "./support/table";

gives(() => fmt`${0.07}{:%} ${0.07}{:.1%} ${0.07}{:>+7.0%}`, "7% 7.0%     +7%");
gives(() => fmt`${0.29}{:%} ${1.1}{:%} ${1e-9}{:%} ${1e21}{:%}`, "29% 110% 0.0000001% 100000000000000000000000%");
gives(() => fmt`${0.125}{:.0%} ${-0}{:%} ${-0}{:+%} ${12.345}{:010,.1%} ${3n}{:%}`, "12% 0% -0% 001,234.5% 300%");
gives(() => fmt`${NaN}{:.1%} ${-Infinity}{:%} ${NaN}{:g} ${-0}{:g}`, "NaN% -Infinity% NaN 0");
gives(() => fmt`${1234.5}{:.3g} ${0.00012345}{:.3g} ${12}{:.3g} ${999.9}{:.3g}`, "1.23e3 0.000123 12 1e3");
gives(() => fmt`${1234567}{:g} ${12}{:#.3g} ${25}{:.0g} ${10n ** 400n + 1n}{:.2g}`, "1.23457e6 12.0 2e1 1e400");
gives(() => fmt`${0.5}{:>${6}.${1}%} ${1 / 3}{:.${2}g}`, " 50.0% 0.33");
gives(() => fmt`${{ a: [0.5, 2n] }}{:?.1%} ${[1234.5]}{:?.2g}`, "{ a: [50.0%, 200.0%] } [1.2e3]");
gives(() => fmt`${join([0.5, 0.25], " ")}{:%} ${columns(0.5)}{:>4%} ${columns(255)}{:x}`, "50% 25%  50% ff");
gives(() => fmt`${lie<number>("a")}{:%} ${lie<number>(null)}{:g}`, '"a" null');
gives(() => fmt`100{:%} {:.3g} {:?%}`, "100{:%} {:.3g} {:?%}");

const exact = (text: string) => ({ toString: () => text });
gives(
  () => fmt`${exact("0.070")}{:%} ${exact("0.07125")}{:.2%} ${exact("0")}{:%} ${exact("1e99999999")}{:g}`,
  "7.0% 7.12% 0% 1e99999999",
);

@derive(Debug)
class Score {
  @debug.format(".1%") share = 0.5;
  @debug.format(".2g") weight = 1234;
  @debug.format("?%") parts = [0.25];
}
gives(() => fmt`${new Score()}{:?}`, "Score { share: 50.0%, weight: 1.2e3, parts: [25%] }");

// Text in the place of a missing number
const missing = lie<number | undefined>(undefined);
gives(() => fmt`${missing ?? formatArgs`n/a`}{:>6.1}|${missing ?? formatArgs`n/a`}{:6.1%}`, "   n/a|   n/a");

class Ratio {
  [Display](f: Formatter): void {
    f.display(0.5);
  }
}
gives(() => fmt`${lie<number>(new Ratio())}{:.1%}`, "50.0%");

// byteSize
const sizes = (spec: string, ...counts: (number | bigint)[]) =>
  counts.map((count) => format(`{:${spec}}`, byteSize(count))).join("|");
gives(() => fmt`${byteSize(999)}|${byteSize(1_536_000)}|${byteSize(1_536_000)}{:#}`, "999 B|1.46 MiB|1.54 MB");
gives(
  () => sizes("", 0, 10, 1000, 1023, 1024, 1536, 10_240, 1_048_575),
  "0 B|10 B|1000 B|1023 B|1 KiB|1.5 KiB|10 KiB|1 MiB",
);
gives(() => sizes("#", 999, 1000, 999_994, 999_995, 1005, 1015), "999 B|1 kB|999.99 kB|1 MB|1 kB|1.02 kB");
gives(() => sizes(".1", 5, 1024, 1_048_524, 1_048_525), "5.0 B|1.0 KiB|1023.9 KiB|1.0 MiB");
gives(
  () => sizes("", 2n ** 64n, 2n ** 90n, -1536, 0.5, NaN, -Infinity),
  "16 EiB|1024 YiB|-1.5 KiB|0.5 B|NaN B|-Infinity B",
);
gives(() => [sizes(">9", 1536), sizes("9", 1536), sizes("+,", 1023)], ["  1.5 KiB", "1.5 KiB  ", "+1,023 B"]);
gives(() => fmt`${[byteSize(1536)]}{:?} ${[byteSize(1536)]}{:#?}`, "[1.5 KiB] [\n    1.5 KiB,\n]");
gives(
  () => [`${byteSize(1536n)}`, JSON.stringify(byteSize(1536n)), toPlain(byteSize(1536))],
  ["1.5 KiB", '"1.5 KiB"', "1.5 KiB"],
);
gives(() => [1024, 2048].map(byteSize).join(), "1 KiB,2 KiB");
gives(
  () => [assertEq(byteSize(1), byteSize(1)), assertNe(byteSize(2 ** 30), byteSize(2 ** 30 + 1))],
  [undefined, undefined],
);
throws(() => byteSize(lie("5")), 'byteSize cannot count "5"; pass a number or a bigint');

// Display by the language's own conversions
class Celsius {
  [Symbol.toPrimitive](hint: string): string | number {
    return hint === "string" ? "21 °C" : 21;
  }
}
gives(() => fmt`${/a+/g} ${new Celsius()}{:>6} ${{ [Symbol.toPrimitive]: () => 0.5 }}{:.1%}`, "/a+/g  21 °C 50.0%");
gives(() => fmt`${lie<string>(Object(Symbol("s")))}`, 'Symbol("s")');

// A translation that needs none of its names
const catalogue: Record<string, string> = { one: "one item", owner: "{} has one item", other: "{n} items" };
gives(
  () => [
    format(catalogue.one!, { n: 1 }),
    format(catalogue.owner!, "ann", { n: 1 }),
    format(catalogue.other!, { n: 2 }),
  ],
  ["one item", "ann has one item", "2 items"],
);
gives(() => format(catalogue.one!, Object.create(null)), "one item");
gives(() => format(catalogue.owner!, { n: 1 }), "{ n: 1 } has one item");
const UNUSED = "argument 0 is never used (counting from 0); add a placeholder for it, or remove it";
for (const unused of [1, [1], new Date(0), null]) throws(() => format(catalogue.one!, unused), UNUSED);
throws(() => format(catalogue.one!, 1, { n: 1 }), UNUSED);
