// A table of sales: widths, alignment, precision and digit grouping.

import { fmt } from "derive-fmt";

const sales = [
  { product: "Sencha", units: 1204, price: 8.5 },
  { product: "Lapsang Souchong", units: 87, price: 12.25 },
  { product: "Thé à la menthe", units: 15320, price: 4.125 },
];
const width = Math.max(...sales.map(({ product }) => product.length));
const total = sales.reduce((sum, { units, price }) => sum + units * price, 0);

console.log(fmt`${"Product"}{:<${width}} ${"Units"}{:>7} ${"Revenue"}{:>11} ${"Share"}{:>7}`);
console.log(fmt`${""}{:-<${width + 28}}`);
for (const { product, units, price } of sales) {
  const revenue = units * price;
  console.log(fmt`${product}{:<${width}} ${units}{:>7,} ${revenue}{:>11,.2} ${(100 * revenue) / total}{:>6.1}%`);
}
console.log(fmt`${"Total"}{:<${width + 8}} ${total}{:>11,.2}`);
