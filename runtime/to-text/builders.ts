// Rust's builders, which a hand-written Debug uses.

import { hidingEntries } from "../account/contents.js";
import type { Entry } from "../account/kinds.js";
import { HIDDEN } from "../account/markers.js";
import { Group } from "../layout/group.js";
import { ONE_TUPLE, TUPLE, type Brackets } from "../layout/punctuation.js";
import { isRedactedKey } from "../shared/state.js";
import type { DebugList, DebugMap, DebugStruct, DebugTuple } from "../shared/traits.js";
import { escapeName } from "../strings/escape.js";
import type { DebugWriter } from "./debug-writer.js";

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
    this.f.writeEntries(this, hidingEntries(entries));
    return this;
  }
}
