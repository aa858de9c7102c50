import { Debug, debug, derive, fmt } from "derive-fmt";

fmt`${1}{:5d} ${1}{:.2f} ${1}{:q}`;
fmt`${1}{:5} ${1}{:.2}`;

@derive(Debug)
export class Flags {
  @debug.format("{:x}") braces = 1;
  @debug.format("#06y") letter = 1;
  @debug.format("#06x") right = 1;
}
fmt`${[1]}{:#X?x}`;

declare const x: number;
fmt`${new Date()}{:%Y-%m-%d} ${new Date()}{:HH:mm} ${x}{:%d} ${x}{:%5.2f} ${x}{:=?}`;
