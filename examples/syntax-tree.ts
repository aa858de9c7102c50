// A discriminated union prints as a Rust enum does. The values stay plain data, and `switch` works on them as ever.

import { fmt, inspect, toPlain } from "derive-fmt";

enum Operator {
  Add = "+",
  Multiply = "*",
}

/** @derive(Debug) */
type Expression = Literal | Operation | { kind: "end-of-input" };

interface Located {
  /** @debug.skip */
  span: [start: number, end: number];
}

interface Literal extends Located {
  kind: "literal";
  value: number;
}

interface Operation extends Located {
  kind: "operation";
  /** @debug.rename("op") */
  operator: Operator;
  left: Expression;
  right: Expression;
}

/** Reads digits and operators from left to right. */
function parse(source: string): Expression {
  const operand = (at: number): Expression =>
    at < source.length ? { kind: "literal", value: Number(source[at]), span: [at, at + 1] } : { kind: "end-of-input" };
  let tree = operand(0);
  for (let at = 1; at < source.length; at += 2) {
    tree = {
      kind: "operation",
      operator: source[at] as Operator,
      left: tree,
      right: operand(at + 1),
      span: [0, at + 2],
    };
  }
  return tree;
}

console.log(fmt`${parse("1+")}{:?}`);
console.log(fmt`${parse("1+2*3")}{:#?}`);
console.log(inspect(parse("1+2*3"), { width: 100 }));
console.log(JSON.stringify(toPlain(parse("1+"))));
