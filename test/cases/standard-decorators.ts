// What only the standard dialect allows.

import { Debug, debug, derive, fmt } from "derive-fmt";
import { gives } from "./support/table";

const Named =
  @derive(Debug)
  class Inner {
    static self: unknown = Inner;
    a = 1;
  };
gives(() => [Named.self === Named, fmt`${new Named()}{:?}`], [true, "Inner { a: 1 }"]);

// Arguments are evaluated in the language's order, before the heritage.
gives(() => {
  const order: string[] = [];
  const noted = <Value>(name: string, value: Value) => (order.push(name), value);
  @derive(Debug, { redact: noted("options", ["a"]) })
  class Ordered extends noted("base", Object) {
    a = 1;
    @debug.rename(noted("field", "c")) b = 2;
  }
  return [order, fmt`${new Ordered()}{:?}`];
}, [["options", "base", "field"], "Ordered { a: <redacted>, c: 2 }"]);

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
