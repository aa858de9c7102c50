// Uses the marks and options that this commit added. emitted.js, printed.txt and printed-uncompiled.txt are what that
// commit made of it.

import { assertEq, Debug, debug, derive, fmt, inspect, toPlain, type Formatter } from "derive-fmt";

const Status = { Pending: 0, Paid: 1 } as const;
/** @derive(Debug) */
type Status = (typeof Status)[keyof typeof Status];

const newOrder = (id: number, status: Status) => ({ id, status, etag: "e1", total: 1234.5 });
/** @derive(Debug) @debug.skip("etag") */
type Order = ReturnType<typeof newOrder>;

@derive(Debug)
class Cart {
  @debug.redact coupon = "c1";
  #orders: Order[] = [newOrder(1, Status.Paid)];
  get size(): number {
    return this.#orders.length;
  }
}

const order: Order = newOrder(2, 0);
const byHand = { [Debug]: (f: Formatter) => f.debugTuple("Last").field(order).finish() };
const lazy = {
  get answer() {
    return 42;
  },
};

console.log(fmt`${new Cart()}{:?} ${order.total}{:,.2} ${order.total}{:+.1}`);
console.log(fmt`${byHand}{:#?}`);
console.log(inspect(lazy, { getters: true }), JSON.stringify(toPlain(order)));
console.log(new Cart());
assertEq(order, { ...order, etag: "e2" }, { ignore: ["etag"] });
