// A failed assertion shows where two large values differ. The enum has its name, and the card's number stays hidden.

import { Debug, assertEq, debug, derive } from "derive-fmt";

enum Status {
  Open,
  Paid,
}

@derive(Debug)
class Order {
  status = Status.Open;
  @debug.redact card = "4111111111111111";
  constructor(readonly id: number) {}
}

const expected = Array.from({ length: 200 }, (_, id) => new Order(id));
const saved = expected.map(({ id }) => new Order(id));
Object.assign(saved[120], { status: Status.Paid, card: "4000000000000002" });
saved.splice(7, 1);

try {
  assertEq(saved, expected, "saved orders");
} catch (error) {
  if (!(error instanceof Error)) throw error;
  console.log(error.message);
}
