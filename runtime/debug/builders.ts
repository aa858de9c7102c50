import type { Printer } from "../formatter.js";
import { escapeName } from "../text/escape.js";
import type { DebugList, DebugMap, DebugStruct, DebugTuple } from "../traits.js";
import { Group, TUPLE } from "./group.js";

export class StructBuilder extends Group implements DebugStruct {
  field(name: string, value: unknown): this {
    if (this.next()) {
      this.f.out.tail += `${escapeName(name)}: `;
      this.f.debug(value);
    }
    return this;
  }
}

export class TupleBuilder extends Group implements DebugTuple {
  constructor(
    f: Printer,
    private readonly isNameless: boolean,
  ) {
    super(f, TUPLE);
  }

  field(value: unknown): this {
    if (this.next()) this.f.debug(value);
    return this;
  }

  /** Rust tells `(1,)` from `(1)`. */
  protected override closingGap(): string {
    return this.isNameless && this.count === 1 ? "," : "";
  }
}

export class ListBuilder extends Group implements DebugList {
  entry(value: unknown): this {
    return this.entries([value]);
  }

  entries(values: Iterable<unknown>): this {
    for (const value of values) {
      if (!this.next()) break;
      this.f.debug(value);
    }
    return this;
  }
}

export class MapBuilder extends Group implements DebugMap {
  entry(key: unknown, value: unknown): this {
    return this.entries([[key, value]]);
  }

  entries(pairs: Iterable<readonly [unknown, unknown]>): this {
    for (const [key, value] of pairs) {
      if (!this.next()) break;
      this.f.debug(key);
      this.f.out.tail += ": ";
      this.f.debug(value);
    }
    return this;
  }
}
