// A table of sales: widths, digit grouping, percentages, significant digits, sizes, and names that are cut to fit.

import { byteSize, columns, fmt, formatArgs } from "derive-fmt";

const sales = [
  { product: "Sencha", units: 1204, price: 8.5, growth: 0.07, tonnes: 0.1204, photos: 1_536_000 },
  { product: "Lapsang Souchong, smoked", units: 87, price: 12.25, growth: -0.125, tonnes: 0.004_35, photos: 999 },
  { product: "Thé à la menthe", units: 15320, price: 4.125, tonnes: 3.8304, photos: 48_234_496 },
];
const total = sales.reduce((sum, { units, price }) => sum + units * price, 0);

console.log(
  fmt`${"Product"}{:<16} ${"Units"}{:>7} ${"Revenue"}{:>10} ${"Share"}{:>6}`,
  fmt`${"Growth"}{:>7} ${"Tonnes"}{:>8} ${"Photos"}{:>9}`,
);
console.log(fmt`${""}{:-<69}`);
for (const { product, units, price, growth, tonnes, photos } of sales) {
  const revenue = units * price;
  console.log(
    fmt`${columns(product).withEllipsis()}{:<16.16} ${units}{:>7,} ${revenue}{:>10,.2} ${revenue / total}{:>6.1%}`,
    fmt`${growth ?? formatArgs`n/a`}{:>+7.1%} ${tonnes}{:>8.3g} ${byteSize(photos)}{:>9}`,
  );
}
console.log(fmt`${"Total"}{:<24} ${total}{:>10,.2}`);
