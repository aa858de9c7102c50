// Uses assertions that this commit passed, and values that it added to its tables. emitted.js, printed.txt and
// printed-uncompiled.txt are what that commit made of it.

import { Debug, Secret, assertEq, assertNe, columns, debug, derive, fmt, inspect, toPlain } from "derive-fmt";

enum Role {
  Guest,
  Admin,
}

@derive(Debug)
class Login {
  role = Role.Admin;
  @debug.redact password = "hunter2";
  @debug.skip pool = "hunter2";
  session = Promise.resolve(1);
}

class Money {
  #cents: number;
  constructor(cents: number) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}

class Version {
  constructor(readonly parts: number[]) {}
  equals(other: Version) {
    return `${this.parts}` === `${other.parts}`;
  }
}

const body: Login = JSON.parse('{ "role": 0, "password": "hunter2", "pool": "hunter2" }');
const url = new URL("https://ann:hunter2@example.com/");
console.log(
  fmt`${new Login()}{:?} ${Object.keys(body).length} ${url}{:?} ${new Blob(["a"])}{:?} ${columns("東")}{:>4}`,
);
console.log(inspect(new Map([[1, [Role.Guest]]]), { fill: true }), JSON.stringify(toPlain(new Login())));
assertEq([new Money(1), new Version([1]), new Secret(1)], [new Money(1), new Version([1]), new Secret(1)]);
assertEq(new Set([{ a: 1 }, { a: 2 }]), new Set([{ a: 2 }, { a: 1 }]));
assertNe(new Money(1), new Money(2));
assertNe(new Blob(["a"]), new Blob(["b"]));
assertNe(new Login(), new Login());
