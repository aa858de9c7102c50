// Uses every helper of derive-fmt/internal at that commit. emitted.js and printed.txt are what that commit made of it.

import {
  Debug,
  Display,
  ToString,
  assertEq,
  assertNe,
  dbg,
  debug,
  derive,
  fmt,
  format,
  formatArgs,
  inspect,
} from "derive-fmt";
import type { Formatter } from "derive-fmt";

enum Role {
  Guest,
  Admin,
}
const SPEC = "03";
const TAG = Symbol("tag");

@derive(Debug)
class Base {
  id = 7;
}

@derive(Debug, ToString, { name: "User", redact: ["#key"], rename: { roles: "is" } })
class Login extends Base {
  roles = [Role.Admin];
  @debug.redact password = "hunter2";
  @debug.skip pool = "hunter2";
  @debug.format("#06x") flags = 255;
  @debug.format(SPEC) level = 1;
  [TAG] = true;
  #key = "hunter2";
  #tries = 3;
  [Display](f: Formatter): void {
    f.write(`${this.#key.length} ${this.#tries}`);
  }
}

@derive(Debug, { style: "tuple" })
class Meters {
  constructor(readonly value: number) {}
}

const [name, n, login] = ["ann", 42.5, new Login()];
const holder = { who: name };
console.log(fmt`${name} ${n} ${name}{:<5}|${n}{:6} ${7}{:03} ${n}{:>8.2} ${255}{:#x} ${n}{:+${8}}`);
console.log(fmt`${login}{:?} ${[new Meters(3)]}{:#?} ${Role.Guest}{:?}`, `${login}`);
console.log(format("{who}", holder), `${formatArgs`${name}!`}`, inspect([Role.Admin]), login);
assertEq([Role.Admin], [1]);
assertNe([new Login(), Role.Guest], [new Login(), Role.Admin]);
dbg(Role.Admin);
