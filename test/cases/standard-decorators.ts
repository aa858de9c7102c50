// What only the standard dialect allows.

import { Debug, debug, derive, fmt } from "derive-fmt";
import { gives } from "./support/table";

const Anonymous =
  @derive(Debug)
  class {
    #n = 1;
    @debug.redact #key = "secret";
    @debug.redact token = "secret";
    read = [this.#n, this.#key.length];
  };
gives(
  () => fmt`${new Anonymous()}{:?} ${Anonymous.name}`,
  "Anonymous { #n: 1, #key: <redacted>, token: <redacted>, read: [1, 6] } Anonymous",
  "Anonymous { token: <redacted>, read: [1, 6] } Anonymous",
);

function make(value: number) {
  return new (
    @derive(Debug)
    class Local {
      value = value;
    }
  )();
}
gives(() => fmt`${[make(1), make(2)]}{:?}`, "[Local { value: 1 }, Local { value: 2 }]");

function subclassed<Class extends new () => object>(target: Class) {
  return class Wrapped extends (target as new () => object) {} as Class;
}
@subclassed
@derive(Debug)
class Inner {
  @debug.redact key = "secret";
}
gives(() => fmt`${new Inner()}{:?}`.replace(/^\w+/, ""), " { key: <redacted> }");

@derive(Debug)
class Statics {
  static first = 1;
  static second = this.first + 1;
  static #count = 0;
  id = ++Statics.#count;
}
gives(() => fmt`${Statics.second} ${new Statics()}{:?}`, "2 Statics { id: 1 }");
