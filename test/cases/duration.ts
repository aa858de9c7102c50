import { Duration, fmt } from "derive-fmt";
import { gives, throws } from "./support/table";

const ns = Duration.fromNanos;
const TABLE: [number, string][] = [
  [0, "0ns"],
  [999, "999ns"],
  [1_000, "1µs"],
  [1_001, "1.001µs"],
  [1_100, "1.1µs"],
  [1_234_567, "1.235ms"],
  [999_999_999, "1s"],
  [1_000_000_001, "1s"],
  [1_000_999_999, "1.001s"],
  [-1_500_000_000, "-1.5s"],
  [5_405_000_000_000, "5405s"],
  [100_000_000_000, "100s"],
];
for (const [nanos, text] of TABLE) gives(() => fmt`${ns(nanos)}`, text);

gives(
  () => fmt`${ns(1e9)}{:.3} ${ns(5_405e9)}{:#} ${ns(1_234_567_890)}{:?} ${ns(1500)}{:>7}`,
  "1.000s 1h 30m 5s 1.23456789s   1.5µs",
);
gives(
  () => [Duration.fromMicros(1.5), Duration.fromMillis(2n), Duration.fromSecs(0.1)].map((d) => `${d.asNanos()}`),
  ["1500", "2000000", "100000000"],
);
gives(() => [ns(1_500_000).asMillis(), ns(-1_500_000).asSecs()], [1.5, -0.0015]);
gives(
  () => ["1.5us", "1.5µs", "-1h 30m 5s", "2m", "0ns"].map((text) => `${Duration.parse(text).asNanos()}`),
  ["1500", "1500", "-5405000000000", "120000000000", "0"],
);
gives(() => fmt`${{ took: ns(1500) }}{:?} ${JSON.stringify(ns(1500))}`, '{ took: 1.5µs } "1.5µs"');

const TYPED = {
  "1.5h": 5400e9,
  "5 min": 300e9,
  "100 ms": 1e8,
  "2d": 172_800e9,
  "1 hour": 3600e9,
  ".5s": 5e8,
  "0": 0,
  "1s500ms": 1.5e9,
  PT1H: 3600e9,
  PT1H30M: 5400e9,
  "-p1dt0,5s": -86_400.5e9,
  P2W: 1_209_600e9,
  " 1 Hour, 30 MINUTES and 5 secs ": 5405e9,
  "1H30M": 5400e9,
  "0.1h": 360e9,
  "0.0000000005s 0.5ns": 1,
  "3 ΜS": 3000,
};
for (const [text, nanos] of Object.entries(TYPED)) gives(() => `${Duration.parse(text).asNanos()}`, `${nanos}`);
gives(() => `${Duration.parse("9007199254740993.000000001s").asNanos()}`, "9007199254740993000000001");

const EXAMPLES = 'write numbers with units from ns to weeks, as in "1.5s", "1h 30m" or "PT1H30M"';
const REFUSED = {
  [`it is not numbers with units; ${EXAMPLES}`]: ["", "s", "--1s", "1h -5m", "P", "PT", "1h and"],
  '15 has no unit; write "15s", "15ms" or the like': ["15", "1h 15"],
  [`15 has no unit; ${EXAMPLES}`]: ["15 30s"],
  'months and years differ in length; write days, as in "30d"': ["1 month", "2y", "P1M", "P1Y", "3mo"],
  'a comma may mean decimals or thousands; write "1.5h" or "1500ms"': ["1,5h", "1,500 ms"],
  'it does not say which part is minutes; write "1h 30m" or "1m 30s"': ["1:30"],
  [`"e" is no unit; ${EXAMPLES}`]: ["1e3s"],
  'it has the unit "sec" twice; write their sum': ["1s 2sec"],
};
for (const [cause, texts] of Object.entries(REFUSED)) {
  for (const text of texts) throws(() => Duration.parse(text), `"${text}" is not a duration: ${cause}`);
}
throws(() => Duration.fromSecs(NaN), "a Duration cannot be made from NaN; pass a finite number or a bigint");
throws(() => ns(Infinity), "a Duration cannot be made from Infinity; pass a finite number or a bigint");
