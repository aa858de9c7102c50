import { Debug, debug, derive, fmt, format } from "derive-fmt";

fmt`${1}{:8>} ${1}{:8<+.2} ${[1]}{:4^?}`;
format("{:8>}", 1);
@derive(Debug)
export class Row {
  @debug.format("8>") id = 1;
}

fmt`${1}{:>8} ${1}{:8>4} ${1}{:8>${4}} ${1}{:0>}`;
