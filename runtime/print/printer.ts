import { ListBuilder, MapBuilder, StructBuilder, TupleBuilder } from "../write/builders.js";
import { LIST, SET, STRUCT } from "../write/punctuation.js";
import type { Shape } from "../shared/shape.js";
import { writeDebug } from "../debug/walk.js";
import { displayText, formatTraitOf } from "../display/display.js";
import { DISPLAY, type Spec } from "../spec/spec.js";
import { escapeName } from "../text/escape.js";
import { cutAndPad } from "../text/pad.js";
import type { DebugList, DebugMap, DebugStruct, DebugTuple, Formatter } from "../shared/traits.js";
import type { Writer } from "../write/writer.js";

/** Gives an object's whole Debug text where that is quicker than walking it. */
export type ShortCut = (object: object, level: number, shape: Shape | undefined) => string | undefined;

/** The Formatter that users get, with the parts that only the library sees. */
export class Printer implements Formatter {
  /** The enum names inside the value whose hand-written Debug is running. */
  shape: Shape | undefined = undefined;

  constructor(
    readonly out: Writer,
    readonly spec: Spec,
    readonly pretty: boolean,
    readonly shortCut?: ShortCut,
  ) {}

  write(text: string): void {
    this.out.write(asText(text));
  }

  pad(text: string): void {
    this.out.write(cutAndPad(asText(text), this.spec));
  }

  display(value: unknown): void {
    // With nothing to pad, the method writes straight here, and deep trees are not copied level by level.
    const method = this.spec.width === 0 ? formatTraitOf(value, this.spec) : undefined;
    if (method === undefined) this.out.write(displayText(value, this.spec));
    else method.call(value, this);
  }

  debug(value: unknown, shape?: Shape): void {
    writeDebug(value, this, shape);
  }

  indented(body: (f: Formatter) => void): void {
    this.out.shift(1);
    try {
      body(this);
    } finally {
      this.out.shift(-1);
    }
  }

  debugStruct(name: string): DebugStruct {
    this.out.tail += escapeName(name);
    return new StructBuilder(this, STRUCT);
  }

  debugTuple(name: string): DebugTuple {
    this.out.tail += escapeName(name);
    return new TupleBuilder(this, name === "");
  }

  debugList(): DebugList {
    return new ListBuilder(this, LIST);
  }

  debugSet(): DebugList {
    return new ListBuilder(this, SET);
  }

  debugMap(): DebugMap {
    return new MapBuilder(this, SET);
  }
}

function asText(text: unknown): string {
  return typeof text === "string" ? text : displayText(text, DISPLAY);
}
