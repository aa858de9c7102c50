// Rust's builders, which a hand-written Debug uses.

import { escapeName } from "../format/escape.js";
import { isRedactedKey } from "../shared/realm.js";
import type { DebugList, DebugMap, DebugStruct, DebugTuple } from "../shared/traits.js";
import type { Entry } from "../value/kinds.js";
import { HIDDEN } from "../value/markers.js";
import { mapEntries } from "../value/parts.js";
import type { DebugWriter } from "./debug-writer.js";
import { Group } from "./group.js";
import { ONE_TUPLE, TUPLE, type Brackets } from "./punctuation.js";

class Builder extends Group {
  constructor(
    protected readonly f: DebugWriter,
    brackets: Brackets,
  ) {
    super(f.out, f.pretty, brackets);
  }
}

export class StructBuilder extends Builder implements DebugStruct {
  field(name: string, value: unknown): this {
    if (this.next(`${escapeName(name)}: `)) this.f.read(isRedactedKey(name) ? HIDDEN : value);
    return this;
  }
}

export class TupleBuilder extends Builder implements DebugTuple {
  constructor(
    f: DebugWriter,
    private readonly isNameless: boolean,
  ) {
    super(f, TUPLE);
  }

  field(value: unknown): this {
    if (this.next()) this.f.read(value);
    return this;
  }

  override finish(): void {
    if (this.isNameless && this.count === 1) this.brackets = ONE_TUPLE;
    super.finish();
  }
}

export class ListBuilder extends Builder implements DebugList {
  entry(value: unknown): this {
    return this.entries([value]);
  }

  entries(values: Iterable<unknown>): this {
    this.f.writeItems(this, values);
    return this;
  }
}

export class MapBuilder extends Builder implements DebugMap {
  entry(key: unknown, value: unknown): this {
    return this.entries([[key, value]]);
  }

  entries(entries: Iterable<Entry>): this {
    this.f.writeEntries(this, mapEntries(entries));
    return this;
  }
}
