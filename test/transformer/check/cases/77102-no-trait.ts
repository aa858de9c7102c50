import { Debug, Duration, LowerHex, derive, fmt, join } from "derive-fmt";

declare const maybe: number | undefined;
fmt`${"ff"}{:x}`;
fmt`${[1, 2]}{:02x}`;
fmt`${maybe}{:e}`;
fmt`${Uint8Array.of(1)}{:b}`;
fmt`${join(["a"], "")}{:x}`;
fmt`${1}{:x} ${1n}{:e} ${Uint8Array.of(1)}{:x} ${new ArrayBuffer(1)}{:X} ${{ [LowerHex]() {} }}{:x}`;

@derive(Debug, { format: { name: "x", id: "x" } })
export class Row {
  name = "a";
  id?: number;
}

declare const share: number | undefined;
fmt`${"a"}{:%} ${[0.5]}{:.1%} ${share}{:.1%} ${share ?? "n/a"}{:g} ${Duration.fromSecs(1)}{:%}`;
fmt`${1n}{:%} ${{ toString: () => "1" }}{:g} ${join([0.5], "")}{:%}`;
