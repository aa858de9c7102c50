// A class whose `toString` gives a decimal numeral, and that has no `toFixed`.

import { fmt } from "derive-fmt";
import { gives } from "./support/table";

class Exact {
  constructor(private readonly text: string) {}
  toString(): string {
    return this.text;
  }
}
const exact = (text: string) => new Exact(text);

gives(
  () => fmt`${exact("2.5")}{:.0} ${exact("3.5")}{:.0} ${exact("0.125")}{:.2} ${exact("0.1251")}{:.2}`,
  "2 4 0.12 0.13",
);
gives(
  () => fmt`${exact("999.995")}{:,.2} ${exact("-0.001")}{:.2} ${exact("-0")}{:.1} ${exact("-0")}{:+}`,
  "1,000.00 -0.00 0.0 -0",
);
gives(
  () => fmt`${exact("1.50")}{:+} ${exact("1e3")}{:_} ${exact(".5")}{:05} ${exact("1E-3")}{:+}`,
  "+1.50 1_000 000.5 +0.001",
);
gives(
  () => fmt`${exact("9.96")}{:.1e} ${exact("1200")}{:e} ${exact("0.00")}{:e} ${exact("0")}{:.1E} ${exact("95")}{:.0e}`,
  "1.0e1 1.2e3 0e0 0.0E0 1e2",
);
gives(() => fmt`${exact("1.5")}{:6}|${exact("1.5")}{:6.1}|${exact("1.5")}{:<6.1}|`, "1.5   |   1.5|1.5   |");
gives(() => fmt`${exact("12 kg")}{:4.2}|${exact("1.2.3")}{:+} ${exact(".")}{:e}`, "12  |1.2.3 .");
gives(
  () => fmt`${exact("1e99999999999")}{:,} ${exact("1e-99999999999")}{:.2} ${exact("1e-99999999999")}{:+}`,
  "<truncated> 0.00 <truncated>",
);
gives(() => fmt`${new Error("1234.5")}{:.2} ${"1234.5"}{:.2}`, "12 12");
