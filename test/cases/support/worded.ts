export type Token =
  /** @display("the end") */
  | "eof"
  /** @display("`{value:#x}`") */
  | { kind: "number"; radix: 16; value: number }
  /** @display("{value}") */
  | { kind: "number"; radix: 10; value: number };
