import { Group } from "../layout/group.js";
import { ONE_TUPLE, TUPLE } from "../layout/punctuation.js";
import type { Sink } from "../layout/sink.js";
import type { Shape } from "../shared/shape.js";
import { isRedactedKey } from "../shared/state.js";
import type { DebugList, DebugMap, DebugStruct, DebugTuple } from "../shared/traits.js";
import { escapeName } from "../strings/escape.js";

function hidingUnder(key: unknown): Shape | undefined {
  return isRedactedKey(key) ? { hide: "redact" } : undefined;
}

export class StructBuilder extends Group implements DebugStruct {
  field(name: string, value: unknown): this {
    if (this.next()) {
      this.f.out.tail += `${escapeName(name)}: `;
      this.f.debug(value, hidingUnder(name));
    }
    return this;
  }
}

export class TupleBuilder extends Group implements DebugTuple {
  constructor(
    f: Sink,
    private readonly isNameless: boolean,
  ) {
    super(f, TUPLE);
  }

  field(value: unknown): this {
    if (this.next()) this.f.debug(value);
    return this;
  }

  override finish(): void {
    if (this.isNameless && this.count === 1) this.brackets = ONE_TUPLE;
    super.finish();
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
      this.f.debug(value, hidingUnder(key));
    }
    return this;
  }
}
