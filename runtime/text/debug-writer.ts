// The reader that makes Debug text.

import { quote } from "../format/escape.js";
import { TRUNCATED } from "../format/limits.js";
import { formatNumber } from "../format/number.js";
import { headOf } from "../format/pad.js";
import { DEBUG, hasOnly, PRETTY, type Spec } from "../format/spec.js";
import { itemShape, type Shape } from "../shared/shape.js";
import type { ClassInfo } from "../value/class-info.js";
import { writtenFields } from "../value/contents.js";
import { visitArray } from "../value/indices.js";
import type { Contents, Fields, MapEntry } from "../value/kinds.js";
import { primitiveText, valueOrMarker } from "../value/markers.js";
import { Reader } from "../value/reader.js";
import type { Budget } from "./budget.js";
import { Colour } from "./cues.js";
import { Group } from "./group.js";
import type { Output } from "./output.js";
import { bracketsOf, LIST, SET, TUPLE, type Brackets } from "./punctuation.js";

/** Gives an object's whole text where that is quicker than walking it. `level` is as `jointsOf` takes it. */
export type ShortCut = (object: object, level: number, shape: Shape | undefined) => string | undefined;

/** Whether a Debug spec has anything for the numbers inside a value. */
export function changesNumbers(spec: Spec): boolean {
  return spec !== DEBUG && spec !== PRETTY && !hasOnly(spec, "debug", "alternate");
}

export abstract class DebugWriter extends Reader<void> {
  readonly limit: Budget;
  /** Set where the spec has anything for numbers. */
  readonly #numberSpec: Spec | undefined;

  constructor(
    readonly out: Output,
    readonly spec: Spec,
    readonly pretty: boolean,
    private readonly shortCut?: ShortCut,
  ) {
    super();
    this.limit = out.budget;
    this.#numberSpec = changesNumbers(spec) ? (spec.element ?? spec) : undefined;
  }

  protected primitive(value: unknown, brand?: string): void {
    const { out } = this;
    const { maxString = Infinity } = out.budget;
    if (brand !== undefined) {
      out.writer.append(brand);
      const group = new Group(out, this.pretty, TUPLE);
      if (group.next()) this.primitive(value);
      group.finish();
    } else if ((typeof value === "number" || typeof value === "bigint") && this.#numberSpec) {
      out.paint(formatNumber(value, this.#numberSpec, true), Colour.Literal);
    } else if (typeof value === "string" && value.length > maxString) {
      out.paint(quote(headOf(value, maxString)) + TRUNCATED, Colour.Text);
    } else {
      const isText = typeof value === "string" || typeof value === "symbol";
      out.paint(primitiveText(value), isText ? Colour.Text : Colour.Literal);
    }
  }

  protected word(text: string): void {
    this.out.paint(text, Colour.Special);
  }

  protected override checkpoint(): () => void {
    return this.out.checkpoint();
  }

  protected override readObject(object: object, shape: Shape | undefined): void {
    const { writer } = this.out;
    const text = this.shortCut?.(object, this.pretty ? writer.level + 1 : 0, shape);
    if (text === undefined) super.readObject(object, shape);
    else writer.append(text);
  }

  /** The code may call `fmt` again, write nothing, or leave a builder unfinished. None of that may escape the limits. */
  protected override runUserCode(run: () => void): void {
    const { writer, budget } = this.out;
    const { length, level } = writer;
    budget.share();
    super.runUserCode(run);
    writer.level = level;
    if (writer.length === length) budget.overhead++;
    budget.share();
  }

  protected contents(object: object, info: ClassInfo, contents: Contents, shape: Shape | undefined): void {
    switch (contents.kind) {
      case "wrapper":
        return this.read(contents.value, contents.shape);
      case "text":
        return this.out.paint(contents.debug, typeof object === "function" ? Colour.Special : Colour.Text);
      case "fields":
        return this.#fields(object, info, contents);
      case "array":
        return finish(this.#array(object as unknown[], info.name === "Array" ? "" : info.name, shape), contents);
      case "list":
      case "set":
      case "map": {
        const group = this.#named(info.name, contents.kind === "list" ? LIST : SET);
        if (contents.kind === "map") this.writeEntries(group, contents.entries);
        else this.writeItems(group, contents.items, shape?.items);
        return finish(group, contents);
      }
    }
  }

  #fields(object: object, info: ClassInfo, contents: Fields): void {
    const fields = writtenFields(info, contents);
    const style = contents.marked?.style ?? info.style;
    if (style === "transparent" && fields.length === 1) return this.readField(object, fields[0]!);
    const group = new Group(this.out, this.pretty, bracketsOf(info, contents.marked));
    for (const field of fields) {
      if (!group.next(style === "tuple" ? "" : field.label)) break;
      this.readField(object, field);
    }
    finish(group, contents);
  }

  #named(name: string, brackets: Brackets): Group {
    this.out.writer.append(name && `${name} `);
    return new Group(this.out, this.pretty, brackets);
  }

  #array(array: readonly unknown[], name: string, shape: Shape | undefined): Group {
    const group = this.#named(name, LIST);
    visitArray(array, (index, holes) => {
      if (!group.next()) return false;
      if (holes > 0) this.word(`<${holes} empty>`);
      else this.readElement(array, index, valueOrMarker(array, index), shape && itemShape(shape, index));
      return true;
    });
    return group;
  }

  writeItems(group: Group, items: Iterable<unknown>, shape: Shape | undefined): void {
    for (const item of items) {
      if (!group.next()) break;
      this.read(item, shape);
    }
  }

  writeEntries(group: Group, entries: Iterable<MapEntry>): void {
    for (const { key, keyShape, value, shape } of entries) {
      if (!group.next()) break;
      this.read(key, keyShape);
      this.out.writer.append(": ");
      this.read(value, shape);
    }
  }
}

function finish(group: Group, { hasMore }: { readonly hasMore?: boolean }): void {
  if (hasMore) group.finishNonExhaustive();
  else group.finish();
}
