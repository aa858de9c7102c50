// Uses what that commit added to derive-fmt/internal and to a class's record. emitted.js and printed.txt are what that
// commit made of it, under `trustTypes`.

import { Debug, Secret, assertEq, columns, debug, derive, fmt, join, redactKeys, toPlain } from "derive-fmt";
import type { Formatter } from "derive-fmt";

enum Role {
  Guest,
  Admin,
}

@derive(Debug)
class Entity {
  id = 7;
}

@derive(Debug, { with: { pin: (pin: number) => `${pin}`.length } })
class Login extends Entity {
  role = Role.Admin;
  @debug.redact password = "hunter2";
  @debug.skip pool = "hunter2";
  @debug.with((card: string) => card.slice(-4)) card = "4111111111111234";
  pin = 9999;
  #tries = 3;
  hasTried() {
    return this.#tries > 0;
  }
}

function sealed(target: { prototype: object }, context: ClassDecoratorContext): void {
  if (context.kind === "class") Object.seal(target.prototype);
}

@sealed
@derive(Debug)
class Sealed {
  @debug.redact key = "hunter2";
  #count = 1;
  count() {
    return this.#count;
  }
}

class Wrapped extends Entity {
  [Debug](f: Formatter): void {
    f.debugTuple("Wrapped")
      .field(join([this.id, 8], "+"))
      .finish();
  }
}

const body: Login = JSON.parse('{ "id": 1, "password": "hunter2", "pool": "hunter2" }');
const [name, n, flag, big] = ["ann", 42.5, true as boolean, 5n];
redactKeys("token");
console.log(fmt`${name} ${name}{:<5}|${name}{:?} ${n}{:>8.2} ${n}{:+e} ${flag} ${big}{:#x} ${columns("東")}{:<4}|`);
console.log(fmt`${new Login()}{:?} ${body}{:?} ${new Sealed()}{:#?} ${new Wrapped()}{:?}`, new Login());
console.log(JSON.stringify(toPlain({ body, login: new Login(), token: "hunter2", secret: new Secret(1) })));
assertEq([new Login(), new Secret(1)], [new Login(), new Secret(1)]);
