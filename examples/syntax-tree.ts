// One tree, two audiences: a hand-written Display for the reader, and derived Debug for the programmer.

import { Debug, Display, derive, fmt, inspect, type Formatter } from "derive-fmt";

enum Operator {
  Add = "+",
  Multiply = "*",
}

type Expression = Literal | Operation;

@derive(Debug, { style: "tuple" })
class Literal implements Display {
  constructor(readonly value: number) {}

  [Display](f: Formatter): void {
    f.display(this.value);
  }
}

@derive(Debug)
class Operation implements Display {
  constructor(
    readonly operator: Operator,
    readonly left: Expression,
    readonly right: Expression,
  ) {}

  [Display](f: Formatter): void {
    f.write(fmt`(${this.left} ${this.operator} ${this.right})`);
  }
}

const tree = new Operation(
  Operator.Multiply,
  new Operation(Operator.Add, new Literal(1), new Literal(2)),
  new Literal(3),
);

console.log(fmt`${tree}`);
console.log(fmt`${tree}{:#?}`);
console.log(inspect(tree, { width: 90 }));
