import { fmt } from "derive-fmt";

declare const x: number;
fmt`${x}{>8} ${x}{.2} ${x}{?} ${x}{#06x} ${x}{8.1%} ${x}{*^${x}}`;

fmt`${x}{4} ${x}{2,} ${x}{2,4} ${x}{x} ${x}{0} ${x}{} ${x}{0.5} ${x}{a^2} ${x}\{>8} ${x} {>8} ${x}{:>8}{?}`;
