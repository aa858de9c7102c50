// A table that lines up in a terminal, whatever its cells hold.

import { Duration, columns, fmt } from "derive-fmt";

const green = (text: string) => `\x1b[32m${text}\x1b[39m`;
const red = (text: string) => `\x1b[31m${text}\x1b[39m`;

const regions = [
  { city: "大阪", status: green("up"), timeout: "1.5s" },
  { city: "Zürich 🏔️", status: red("unreachable"), timeout: "2 min" },
  { city: "서울특별시 강남구", status: green("up ✅"), timeout: "PT1H" },
];

for (const { city, status, timeout } of regions) {
  console.log(fmt`| ${columns(city)}{:<12.12} | ${columns(status)}{:<8.8} | ${Duration.parse(timeout)}{:>#5} |`);
}
