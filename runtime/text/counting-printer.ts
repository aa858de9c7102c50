import type { Shape } from "../shared/shape.js";
import type { Account } from "../value/account.js";
import type { ClassInfo } from "../value/class-info.js";
import { visitArray } from "../value/indices.js";
import type { Contents } from "../value/kinds.js";
import { quietly } from "../value/reflect.js";
import { StackPrinter } from "./inspect-text.js";

/** Undefined where that cannot be told without reading them all. */
function countEntries(object: object, contents: Contents): unknown {
  switch (contents.kind) {
    case "fields":
      return contents.fields.length;
    case "array": {
      let count = 0;
      visitArray(object as unknown[], () => ++count > 0);
      return count;
    }
    case "list":
      return quietly((): unknown => Reflect.get(object, "length") ?? Reflect.get(object, "byteLength"));
    case "set":
    case "map":
      return quietly((): unknown => Reflect.get(object, "size"));
    case "text":
    case "wrapper":
      return undefined;
  }
}

/** For `dbg`: a collection that is cut short ends in `<N more>`. */
export class CountingPrinter extends StackPrinter {
  protected override readAccount(object: object, account: Account, shape: Shape | undefined): void {
    const outer = this.limit.ending;
    // A hand-written Debug's entries cannot be counted.
    this.limit.ending = "..";
    try {
      super.readAccount(object, account, shape);
    } finally {
      this.limit.ending = outer;
    }
  }

  protected override contents(object: object, info: ClassInfo, contents: Contents, shape: Shape | undefined): void {
    const count = countEntries(object, contents);
    if (typeof count === "number") this.limit.ending = `<${count - this.limit.maxItems} more>`;
    super.contents(object, info, contents, shape);
  }
}
