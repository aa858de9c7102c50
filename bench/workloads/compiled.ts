// The code under test, as a user would write it. It is compiled through ts-patch before each run.

import { Debug, debug, derive, fmt } from "derive-fmt";

interface Row {
  name: string;
  count: number;
  price: number;
  flags: number;
}

@derive(Debug)
export class Address {
  constructor(
    readonly city: string,
    readonly zip: number,
  ) {}
}

@derive(Debug)
export class Order {
  constructor(
    readonly id: number,
    readonly customer: string,
    readonly email: string,
    readonly total: number,
    readonly tags: string[],
    readonly address: Address,
  ) {}
}

export const bare = (row: Row): string => fmt`user ${row.name} has ${row.count} items`;
export const tableRow = (row: Row): string => fmt`${row.name}{:<18} ${row.price}{:>10.2} ${row.flags}{:#06x}`;
export const percentage = (share: number): string => fmt`${share}{:.1%}`;
export const significant = (value: number): string => fmt`${value}{:.3g}`;
export const compact = (value: object): string => fmt`${value}{:?}`;
export const pretty = (value: object): string => fmt`${value}{:#?}`;

enum Status {
  Open,
  Paid,
  Shipped,
}

@derive(Debug)
class Entity {
  constructor(readonly id: number) {}
}

/** A base class, an enum, an optional field, a `#private` one and a secret. */
@derive(Debug)
export class Invoice extends Entity {
  status: Status;
  email?: string;
  #total: number;
  @debug.redact token = "hunter2";

  constructor(
    id: number,
    readonly customer: string,
    email: string,
    total: number,
  ) {
    super(id);
    this.status = id % 3;
    if (id % 2 === 0) this.email = email;
    this.#total = total;
  }

  /** The same data, for the peers that cannot see it. */
  visible(): object {
    return {
      id: this.id,
      customer: this.customer,
      status: Status[this.status],
      email: this.email,
      total: this.#total,
      token: "<redacted>",
    };
  }
}

export const invoice = (value: Invoice): string => fmt`${value}{:?}`;

/** What a service logs. */
@derive(Debug)
export class Account {
  @debug.redact password = "hunter2";

  constructor(
    readonly id: number,
    readonly name: string,
    readonly email: string,
    readonly tags: string[],
    readonly address: Address,
  ) {}
}

export enum Operator {
  Add,
  Multiply,
}

/** @derive(Debug) */
export type Syntax =
  | { kind: "number"; value: number; /** @debug.skip */ span: [number, number] }
  | { kind: "name"; text: string; /** @debug.skip */ span: [number, number] }
  | { kind: "binary"; operator: Operator; left: Syntax; right: Syntax }
  | { kind: "call"; callee: Syntax; args: Syntax[] };

export const markedTree = (tree: Syntax): string => fmt`${tree}{:?}`;

export enum Unit {
  /** @display("kB") */
  Kilo,
  /** @display("MB") */
  Mega,
}

export type Failure =
  /** @display("no user is called {name:?}") */
  | { kind: "unknown-user"; name: string }
  /** @display("at most {most:,} {unit}") */
  | { kind: "too-big"; most: number; unit: Unit }
  /** @display("the connection was closed") */
  | { kind: "closed" }
  /** @display("gave up after {tries} tries: {last}") */
  | { kind: "gave-up"; tries: number; last: Failure };

export const worded = (failure: Failure): string => fmt`${failure}`;

export function wordedByHand(failure: Failure): string {
  switch (failure.kind) {
    case "unknown-user":
      return fmt`no user is called ${failure.name}{:?}`;
    case "too-big":
      return fmt`at most ${failure.most}{:,} ${failure.unit === Unit.Kilo ? "kB" : "MB"}`;
    case "closed":
      return "the connection was closed";
    case "gave-up":
      return fmt`gave up after ${failure.tries} tries: ${wordedByHand(failure.last)}`;
  }
}
