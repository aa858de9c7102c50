// The Formatter that users' trait methods are given. Here Display is handed Debug, for the values that have no other form.

import { escapeName } from "../format/escape.js";
import { MAX_LENGTH, truncate } from "../format/limits.js";
import { cutAndPad, padToWidth } from "../format/pad.js";
import { createSpec, DEBUG, DISPLAY, type Spec } from "../format/spec.js";
import { realm } from "../shared/realm.js";
import type { FieldsTaker } from "../shared/record.js";
import type { Shape } from "../shared/shape.js";
import type { DebugList, DebugMap, DebugStruct, DebugTuple, Formatter, TraitMethod } from "../shared/traits.js";
import type { AsFields } from "../value/account.js";
import { classInfo, type ClassInfo } from "../value/class-info.js";
import { contentsOf } from "../value/contents.js";
import { Parts } from "../value/parts.js";
import { isObject, quietly } from "../value/reflect.js";
import type { Limits } from "./budget.js";
import { ListBuilder, MapBuilder, StructBuilder, TupleBuilder } from "./builders.js";
import { DebugWriter, type ShortCut } from "./debug-writer.js";
import { displayType, displayWith, formatTraitOf, type BeyondDisplay } from "./display.js";
import { causesText } from "./error-chain.js";
import { hexOfBytes } from "./hex-bytes.js";
import { ALL_FORMS } from "./number-forms.js";
import { Output } from "./output.js";
import { LIST, SET } from "./punctuation.js";

export class Printer extends DebugWriter implements Formatter, FieldsTaker {
  /** What the static type says of the value whose hand-written Debug is running. `join` and `columns` pass it on. */
  declare shape: Shape | undefined;

  write(text: string): void {
    this.out.writer.write(asText(text));
  }

  pad(text: string): void {
    this.write(cutAndPad(asText(text), this.spec));
  }

  display(value: unknown): void {
    const method = formatTraitOf(value, this.spec);
    if (method === undefined) return this.write(displayText(value, this.spec));
    if (this.spec.width > 0) return this.write(writtenText(method, value, this.spec, this.out));
    // With nothing to pad, the method writes straight here, and deep trees are not copied level by level.
    method.call(value, this);
    if (this.spec.alternate) this.write(causesUnder(value, this.spec));
  }

  debug(value: unknown, shape?: Shape): void {
    this.read(value, shape);
  }

  indented(body: (f: Formatter) => void): void {
    this.out.writer.shift(1);
    try {
      body(this);
    } finally {
      this.out.writer.shift(-1);
    }
  }

  debugStruct(name: string): DebugStruct {
    return new StructBuilder(this, name);
  }

  debugTuple(name: string): DebugTuple {
    return new TupleBuilder(this, name);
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

  takeFields({ prototype }: Pick<ClassInfo, "prototype">, object = realm.ancestors.at(-1)!): void {
    const info = classInfo(prototype);
    this.contents(object, info, contentsOf(new Parts(object, info, this.shape)), this.shape);
  }

  textOf(value: unknown, levels?: number, asFields?: AsFields): string {
    return textWithin(this.limit, value, levels, asFields);
  }

  protected handWritten(object: object, method: TraitMethod, shape: Shape | undefined): void {
    this.shape = shape;
    method.call(object, this);
  }

  /** `join` calls this too, to pad each item. */
  formatted(value: unknown, spec: Spec, shape: Shape | undefined): void {
    const pretty = this.pretty || spec.alternate;
    if (!spec.debug) this.runUserCode(() => this.write(escapeName(displayText(value, spec))));
    else if (spec.width === 0) new Printer(this.out, spec, pretty).read(value, shape);
    else this.runUserCode(() => this.write(debugText(value, spec, shape, pretty)));
  }
}

/** `TextService.textOf`, for a reader that has these limits. */
export function textWithin(
  limits: Omit<Limits, "maxLength">,
  value: unknown,
  levels = Infinity,
  asFields?: AsFields,
): string {
  // An object that is to be shown as its fields is open already, and is the first of the levels.
  const maxDepth = Math.min(limits.maxDepth, realm.ancestors.length + levels - (asFields ? 1 : 0));
  const printer = new Printer(
    new Output({ maxDepth, maxItems: limits.maxItems, maxString: limits.maxString, getters: limits.getters }),
    DEBUG,
    false,
  );
  printer.shape = asFields?.shape;
  if (asFields) printer.takeFields(asFields.info, value as object);
  else printer.read(value);
  return printer.out.finish();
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
  const out = new Output();
  const { element } = spec;
  // Before an element spec, the width belongs to the whole text and must not reach the values inside.
  const inner = element === undefined ? spec : createSpec({ debug: true, alternate: spec.alternate, element });
  new Printer(out, inner, pretty, shortCut).read(value, shape);
  const text = truncate(out.finish(), MAX_LENGTH);
  if (spec.width === 0 || (out.isCompound && element === undefined)) return text;
  return padToWidth(text, spec, typeof value === "number" && !shape?.names?.has(value) ? ">" : "<");
}

const WITH_DEBUG: BeyondDisplay = /* @__PURE__ */ Object.assign(
  { formlessText, writtenText, causesText: causesUnder },
  ALL_FORMS,
);

/** A value under any spec but Debug's. One that has no such form prints its Debug text. */
export function displayText(value: unknown, spec: Spec): string {
  return displayWith(WITH_DEBUG, value, spec);
}

function formlessText(value: unknown, spec: Spec): string {
  const type = displayType(spec);
  const isHex = (type === "x" || type === "X") && typeof value === "object" && value !== null;
  return (
    (isHex ? quietly(() => hexOfBytes(value, spec, type)) : undefined) ?? padToWidth(debugText(value, DEBUG), spec)
  );
}

/** What a value's own method writes under the spec. `outer` is where the text will go. */
export function writtenText(method: TraitMethod, value: unknown, spec: Spec, outer?: Output): string {
  const causes = causesUnder(value, spec);
  const out = new Output();
  // The width is for an error and its causes together.
  method.call(value, new Printer(out, causes === "" ? spec : createSpec({ ...spec, width: 0 }), spec.alternate));
  if (outer !== undefined) outer.isPadded ||= out.isPadded;
  return out.isPadded && causes === ""
    ? out.finish()
    : padToWidth(out.finish() + causes, spec, displayType(spec) === "" ? "<" : ">");
}

function causesUnder(value: unknown, spec: Spec): string {
  if (!spec.alternate || displayType(spec) !== "" || !isObject(value)) return "";
  return causesText(value, (part, alternate) => displayText(part, createSpec({ alternate })));
}
