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
for (const text of ["", "5", "1.5 days", "s", "1e3s", "--1s"])
  throws(() => Duration.parse(text), `"${text}" is not a duration; write`);
throws(() => Duration.fromSecs(NaN), "a Duration cannot be made from NaN; pass a finite number");
throws(() => ns(Infinity), "cannot be made from Infinity");
