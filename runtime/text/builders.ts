// Rust's builders, which a hand-written Debug uses. Compiled code passes the shape of each value after the values.

import { escapeName } from "../format/escape.js";
import { isRedactedKey } from "../shared/realm.js";
import { REDACTING, type Shape } from "../shared/shape.js";
import type { DebugList, DebugMap, DebugStruct, DebugTuple } from "../shared/traits.js";
import type { Entry } from "../value/kinds.js";
import { mapEntries } from "../value/parts.js";
import type { DebugWriter } from "./debug-writer.js";
import { Group } from "./group.js";
import { ONE_TUPLE, STRUCT, TUPLE, type Brackets } from "./punctuation.js";

class Builder extends Group {
  constructor(
    protected readonly f: DebugWriter,
    brackets: Brackets,
  ) {
    super(f.out, f.pretty, brackets);
  }
}

export class StructBuilder extends Builder implements DebugStruct {
  constructor(f: DebugWriter, name: string) {
    super(f, STRUCT);
    f.out.writer.append(escapeName(name));
  }

  field(name: string, value: unknown, shape?: Shape): this {
    if (this.next(`${escapeName(name)}: `)) this.f.read(value, isRedactedKey(name) ? REDACTING : shape);
    return this;
  }
}

export class TupleBuilder extends Builder implements DebugTuple {
  constructor(
    f: DebugWriter,
    private readonly name: string,
  ) {
    super(f, TUPLE);
    f.out.writer.append(escapeName(name));
  }

  field(value: unknown, shape?: Shape): this {
    if (this.next()) this.f.read(value, shape);
    return this;
  }

  override finish(): void {
    if (this.name === "" && this.count === 1) this.brackets = ONE_TUPLE;
    super.finish();
  }
}

export class ListBuilder extends Builder implements DebugList {
  entry(value: unknown, shape?: Shape): this {
    return this.entries([value], shape);
  }

  entries(values: Iterable<unknown>, shape?: Shape): this {
    this.f.writeItems(this, values, shape);
    return this;
  }
}

export class MapBuilder extends Builder implements DebugMap {
  entry(key: unknown, value: unknown, keys?: Shape, values?: Shape): this {
    return this.entries([[key, value]], keys, values);
  }

  entries(entries: Iterable<Entry>, keys?: Shape, values?: Shape): this {
    this.f.writeEntries(this, mapEntries(entries, { shape: { keys, values } }));
    return this;
  }
}
