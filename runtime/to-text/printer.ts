import { isObject } from "../account/reflect.js";
import { LIST, SET, STRUCT } from "../layout/punctuation.js";
import type { ShortCut, Sink } from "../layout/sink.js";
import { Writer } from "../layout/writer.js";
import { formatNumber } from "../numbers/number.js";
import type { Shape } from "../shared/shape.js";
import { shared } from "../shared/state.js";
import type { DebugList, DebugMap, DebugStruct, DebugTuple, Formatter } from "../shared/traits.js";
import { createSpec, DEBUG, DISPLAY, type Spec } from "../spec/spec.js";
import { escapeName } from "../strings/escape.js";
import { MAX_LENGTH, truncate } from "../strings/limits.js";
import { cutAndPad, padToWidth } from "../strings/pad.js";
import { ListBuilder, MapBuilder, StructBuilder, TupleBuilder } from "./builders.js";
import { displayType, formatTraitOf, objectText } from "./display.js";
import { runUserCode } from "./user-code.js";
import { writeDebug } from "./walk.js";

/** The Formatter. Display and Debug call each other, and only here. */
export class Printer implements Sink {
  shape: Shape | undefined = undefined;

  constructor(
    readonly out: Writer,
    readonly spec: Spec,
    readonly pretty: boolean,
    readonly shortCut: ShortCut | undefined = undefined,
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
    if (method === undefined) this.out.write(displayText(value, this.spec, this.out));
    else method.call(value, this);
  }

  debug(value: unknown, shape?: Shape): void {
    writeDebug(value, this, shape);
  }

  debugUnder(spec: Spec, value: unknown, shape: Shape | undefined): void {
    const { out } = this;
    const pretty = this.pretty || spec.alternate;
    if (!spec.debug) runUserCode(this, () => out.write(escapeName(displayText(value, spec))));
    else if (spec.width === 0) new Printer(out, spec, pretty).debug(value, shape);
    else runUserCode(this, () => out.write(debugText(value, spec, shape, pretty)));
  }

  textOf(value: unknown, levels = Infinity, write?: (f: Sink) => void): string {
    const f = new Printer(new Writer(), DEBUG, false);
    const { maxDepth, maxItems, maxString } = this.out;
    Object.assign(f.out, {
      maxItems,
      maxString,
      maxDepth: Math.min(maxDepth, shared.ancestors.length + levels - (write ? 1 : 0)),
    });
    if (write) write(f);
    else f.debug(value);
    return f.out.finish();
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

/** A value under a Debug spec. */
export function debugText(
  value: unknown,
  spec: Spec,
  shape?: Shape,
  pretty = spec.alternate,
  shortCut?: ShortCut,
): string {
  const out = new Writer();
  const { element } = spec;
  // Before an element spec, the width belongs to the whole text and must not reach the values inside.
  const inner = element === undefined ? spec : createSpec({ debug: true, alternate: spec.alternate, element });
  writeDebug(value, new Printer(out, inner, pretty, shortCut), shape);
  const text = truncate(out.finish(), MAX_LENGTH);
  if (spec.width === 0 || (out.isCompound && element === undefined)) return text;
  return padToWidth(text, spec, typeof value === "number" && !shape?.names?.has(value) ? ">" : "<");
}

/** A value under any spec but Debug's. One that has no such form prints its Debug text. `outer` is where the text will go. */
export function displayText(value: unknown, spec: Spec, outer?: Writer): string {
  if (typeof value === "number" || typeof value === "bigint") return formatNumber(value, spec, false);
  const isBare = displayType(spec) === "";
  if (isBare && (typeof value === "string" || typeof value === "boolean")) return cutAndPad(`${value}`, spec);
  const method = formatTraitOf(value, spec);
  if (method === undefined) {
    return (isObject(value) ? objectText(value, spec, asText) : undefined) ?? padToWidth(debugText(value, DEBUG), spec);
  }
  const out = new Writer();
  method.call(value, new Printer(out, spec, spec.alternate));
  if (outer !== undefined) outer.isPadded ||= out.isPadded;
  return out.isPadded ? out.finish() : padToWidth(out.finish(), spec, isBare ? "<" : ">");
}
