import { fmt, format, formatArgs } from "derive-fmt";

declare const price: number | undefined;
declare const note: string;
declare const cell: string | number;
fmt`${price ?? "n/a"}{:>6.1}`;
fmt`${price ? price : note}{:.${2}}`;
fmt`${price || "`${a}{:?}\\"}{:.1}`;
format("{:.2}", cell);

fmt`${price ?? formatArgs`n/a`}{:>6.1} ${price ?? "-"}{:.1} ${price ?? "n/a"}{:>6} ${note}{:.2} ${cell}{:.1?}`;
