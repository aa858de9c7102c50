import { Display, fmt, fmt as f, formatArgs, fromFn } from "derive-fmt";
import * as api from "derive-fmt";
import * as barrel from "./support/imported";
import { renamed } from "./support/imported";
import { gives, lie, throws } from "./support/table";

gives(() => fmt`${"tea"}{:<6}|${3.14159}{:>8.2}`, "tea   |    3.14");
gives(() => fmt``, "");
gives(() => fmt`${"h"}:${80} ${"k"}: ${true} { ${1n} } {} {{}}`, "h:80 k: true { 1 } {} {{}}");
gives(() => fmt`${1}\{:8}`, "1{:8}");
gives(() => fmt`${1} \{:?}`, "1 {:?}");
gives(() => fmt`${1} {:not a spec}`, "1 {:not a spec}");
gives(() => fmt`${"a"}{:?}<b>`, '"a"<b>');
gives(() => fmt`\`\${a}\\ "'\r\n\0\u2028\ud800$${1}$`, "`${a}\\ \"'\r\n\0\u2028\ud800$1$");
gives(() => fmt`${1}{:\`>3}${1}{:"<2}${1}{:\\>2}${1}{:$>2}${1}{:}>2}`, '``11"\\1$1}1');
gives(
  () => fmt`a\
b
c`,
  "ab\nc",
);
gives(() => fmt`${fmt`${1}{:02}`}{:>4}`, "  01");

// However it is reached
const { fmt: destructured } = api;
gives(
  () => [f`${1}{:2}`, api.fmt`${2}{:2}`, renamed`${3}{:2}`, barrel.fmt`${4}{:2}`, destructured`${5}{:2}`].join(""),
  " 1 2 3 4 5",
);
gives(() => {
  const fmt = String.raw;
  return fmt`${1}{:?#}`;
}, "1{:?#}");

// Strings
gives(() => fmt`${"ab"}{:*^6}`, "**ab**");
gives(() => fmt`${"ab"}{:*^5}|${"ab"}{:5}|${"ab"}{:>5}|${"abc"}{:2}`, "*ab**|ab   |   ab|abc");
gives(() => fmt`${"😀😀"}{:.1}`, "😀");
gives(() => fmt`${"😀"}{:😎>3}|${"😀"}{:3}|${"a"}{:70}|`, `😎😎😀|😀  |${"a".padEnd(70)}|`);
gives(() => fmt`${true}{:>6}|${"a"}{:5?}|${true}{:.1?}|${[true]}{:6?}`, '  true|"a"  |true|[true]');

// Width and precision from holes
gives(() => fmt`${3.14159}{:>${8}.${2}}`, "    3.14");
gives(() => fmt`${"a"}{:${2.9}}|${"a"}{:${-3}}|${"abc"}{:.${NaN}}|${7}{:0${3}}|${7}{:#0${5}x}`, "a |a||007|0x007");
gives(() => fmt`${[1]}{:>${6}?0${2}}`, "  [01]");
gives(() => fmt`${""}{:${65535}}`.length, 65535);
const huge = lie<number>(1e9);
throws(() => fmt`${"a"}{:${huge}}`, "1000000000 is too large for a width or precision; use at most 65535");
throws(() => fmt`${1}{:.${huge}?}`, "1000000000 is too large for a width or precision; use at most 65535");

// Every hole is evaluated once, left to right, before any is formatted
gives(() => {
  const xs = [1];
  return fmt`${xs}{:?} ${xs.push(2)}`;
}, "[1, 2] 2");
gives(() => {
  const log: string[] = [];
  const hole = (name: string) => (log.push(`eval ${name}`), fromFn(() => log.push(`format ${name}`)));
  return [fmt`${hole("a")}${hole("b")}`, ...log].join();
}, ",eval a,eval b,format a,format b");
gives(() => ((n: number) => fmt`${fromFn(() => n++)}${n}`)(1), "1");
gives(() => {
  let n = 1;
  return fmt`${fromFn(() => n++)}${n}${n++}{:${n}}`;
}, "1 1");
gives(async () => fmt`${await Promise.resolve(1)}{:02} ${await Promise.resolve("b")}`, "01 b");
gives(() => {
  const generator = (function* (): Generator<number, string, number> {
    return fmt`${yield 0}${yield 0}{:2}`;
  })();
  return [0, 1, 2].map((sent) => generator.next(sent).value).at(-1);
}, "1 2");
gives(() => {
  const [$0, $1, _fmt, spec_1] = ["a", "b", "c", 4];
  return fmt`${$1 + ""}${$0 + ""}${_fmt}${spec_1}{:+}`;
}, "bac+4");

// Types that lie
gives(() => fmt`${lie<number>("a")}{:>4.2}|${lie<string>(1.5)}{:4}|${lie<number>("ab")}{:4}|`, "   a| 1.5|ab  |");
gives(
  () => fmt`${lie<number>(null)} ${lie<string>(undefined)} ${lie<string>([1])} ${lie<string>({ a: 1 })}`,
  "null undefined [1] { a: 1 }",
);
gives(
  () => fmt`${lie<number>("a")}{:x} ${lie<number>(Symbol("s"))}{:.1} ${lie<number>(5n)}{:.1}`,
  '"a" Symbol("s") 5.0',
);
gives(
  () => fmt`${lie<string>(Object.create(null))} ${lie<string>(-0)} ${lie<string>(1e21)}`,
  "{} 0 1000000000000000000000",
);

// formatArgs
gives(() => {
  let calls = 0;
  const args = formatArgs`${{ [Display]: () => calls++ }}x`;
  return [calls, `${args}`, calls];
}, [0, "x", 1]);
gives(() => {
  let n = 1;
  const args = formatArgs`${n} ${"a"}{:?}`;
  n++;
  return fmt`${args}|${args}{:?}|${args}{:>6}|${n}`;
}, '1 "a"|1 "a"| 1 "a"|2');

// A malformed template behaves the same when it is emitted anyway
// @ts-expect-error -- the mistake under test
throws(() => fmt`${1}{:?#}`, "`?#` is not a format type; write `{:#?}` for pretty Debug");
// @ts-expect-error -- the mistake under test
throws(() => fmt`${1} {:?}`, "`{:?}` follows no hole; put it directly after a `${…}`, or write `\\{` to print it");
// @ts-expect-error -- the mistake under test
gives(() => fmt`${[1]}`, "[1]");
throws(
  () => lie<(text: string) => string>(fmt).call(undefined, "{}"),
  'fmt and formatArgs are tags: write fmt`${x}{:?}`, or call format("{:?}", x)',
);

// A template is one operand, whatever stands around it.
const two = 2;
gives(
  () => [fmt`1${two}`.length, fmt`1${two}`![0], fmt`1${two}`?.length, (fmt`1${two}` as string).length],
  [2, "1", 2, 2],
);
gives(() => [-fmt`1${two}`, typeof fmt`1${two}`, !fmt`1${two}`, 1 + fmt`${two}${two}`], [-12, "string", false, "122"]);
gives(() => [3 * (fmt`1${two}` as never), 30 - <never>fmt`1${two}`, (fmt`1${two}` satisfies string)[1]], [36, 18, "2"]);
gives(async () => [await fmt`1${two}`, ...fmt`1${two}`, `${fmt`1${two}`}3`], ["12", "1", "2", "123"]);

// A name may be spelt with an escape.
// prettier-ignore
gives(() => \u0066mt`${lie<Spelt>(0)}{:?}`, "Spelt.Out", "0");
enum Spelt {
  Out,
}
