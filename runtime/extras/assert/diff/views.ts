// An object as the diff takes it apart: the same parts that Debug shows, each beside the state that equality compares.

import { escapeName, isIdentifier, keyText } from "../../../format/escape.js";
import { MAX_LENGTH } from "../../../format/limits.js";
import type { Key } from "../../../shared/record.js";
import { itemShape, REDACTING, type Shape } from "../../../shared/shape.js";
import { bracketsOf } from "../../../text/punctuation.js";
import { accountOf } from "../../../value/account.js";
import type { ClassInfo } from "../../../value/class-info.js";
import { writtenFields } from "../../../value/contents.js";
import { rawValue, type Field } from "../../../value/field.js";
import { presentIndices } from "../../../value/indices.js";
import type { Contents, MapEntry, Wrapper } from "../../../value/kinds.js";
import { Parts } from "../../../value/parts.js";
import { quietly } from "../../../value/reflect.js";
import { writtenBy, type Built } from "../../data/written.js";
import { TEXT_SERVICE } from "../compare/authors-view.js";
import { listOf } from "../compare/comparison.js";
import type { Ignored } from "../compare/ignored.js";

/** One value on one side. */
export interface Part {
  /** It may be hidden, and then must only be compared. */
  readonly value: unknown;
  readonly shape: Shape | undefined;
  /** For a field with a mask or a spec, which has a text of its own and is never taken apart. */
  readonly field?: readonly [owner: object, field: Field];
}

/** A part under a name. */
export interface Member extends Part {
  /** What tells it from its neighbours. */
  readonly id: unknown;
  /** Before its text: `total: `. */
  readonly label: string;
  /** In a path: `.total`. */
  readonly step: string;
}

interface Bracketed {
  readonly open: string;
  readonly close: string;
  readonly hasMore: boolean;
}

export type Compound = Bracketed &
  (
    | { readonly kind: "members"; readonly members: readonly Member[]; skips?(id: unknown): boolean }
    | { readonly kind: "list" | "set"; readonly items: readonly unknown[]; shapeAt(index: number): Shape | undefined }
    | { readonly kind: "map"; readonly entries: readonly (readonly [key: Part, value: Part])[] }
    | { readonly kind: "bytes"; readonly bytes: Uint8Array }
  );

export type View = Compound | { readonly kind: "wrapper"; readonly inner: Part };

export function isHidden({ shape, field }: Part): boolean {
  return shape?.hide === "redact" || field?.[1].hide !== undefined;
}

/** Whether one closing bracket serves both. A name without fields has none, so it shares none with another name. */
export function shareBrackets(left: View, right: View): boolean {
  if (left.kind === "wrapper" || right.kind === "wrapper") return left.kind === right.kind;
  const isBareName = (view: Compound): boolean =>
    view.kind === "members" && view.members.length === 0 && !view.hasMore && view.open !== "{";
  const hasBareName = left.open !== right.open && (isBareName(left) || isBareName(right));
  return left.kind === right.kind && left.close === right.close && !hasBareName;
}

export function stepTo(key: string | symbol): string {
  const isName = typeof key === "string" && isIdentifier(key.replace(/^#/, ""));
  return isName ? `.${escapeName(key)}` : typeof key === "symbol" ? keyText(key) : `[${keyText(key)}]`;
}

/** Undefined for an object that has only a text, or cannot be read. */
export function viewOf(object: object, shape: Shape | undefined, ignored: Ignored): View | undefined {
  const viewOfContents = (info: ClassInfo, contents: Contents): View | undefined =>
    contentsView(object, info, ignored.leftOutOf(object, contents), shape);
  return quietly((): View | undefined => {
    const account = accountOf(object, shape);
    if (account.kind === "contents") return viewOfContents(account.info, account.contents);
    if (account.kind !== "hand-written") return viewOfContents(account.info, account.run(TEXT_SERVICE));
    const written = writtenBy(account.method, object, shape, MAX_LENGTH);
    if (written.kind === "text") return undefined;
    if (written.kind === "contents") return viewOfContents(written.info, written.contents);
    return written.kind === "wrapper" ? wrapperView(written) : builtView(ignored.leftOutOfBuilt(written));
  });
}

function memberOf(object: object, field: Field, isLabelled: boolean): Member {
  const isRedacted = field.hide !== undefined && field.mask === undefined;
  return {
    id: field.isPrivate ? field.read : field.key,
    label: isLabelled ? field.label : "",
    step: stepTo(field.key),
    value: rawValue(object, field),
    shape: isRedacted ? REDACTING : field.shape,
    ...(!isRedacted && (field.mask ?? field.spec) && { field: [object, field] }),
  };
}

function wrapperView({ value, shape }: Wrapper): View {
  return { kind: "wrapper", inner: { value, shape } };
}

function mapView(brackets: Bracketed, entries: Iterable<MapEntry>): View {
  const pairs = listOf(entries).map((entry): [Part, Part] => [{ value: entry.key, shape: entry.keyShape }, entry]);
  return { ...brackets, kind: "map", entries: pairs };
}

function contentsView(object: object, info: ClassInfo, contents: Contents, shape: Shape | undefined): View | undefined {
  if (contents.kind === "text") return undefined;
  if (contents.kind === "wrapper") return wrapperView(contents);
  const hasMore = contents.hasMore === true;
  const name = info.name === "" || (info.name === "Array" && contents.kind === "array") ? "" : `${info.name} `;
  const square = { open: `${name}[`, close: "]", hasMore };
  const curly = { open: `${name}{`, close: "}", hasMore };
  switch (contents.kind) {
    case "fields": {
      const style = contents.marked?.style ?? info.style;
      const members = writtenFields(info, contents).map((field) => memberOf(object, field, style !== "tuple"));
      if (style === "transparent" && members.length === 1) return { kind: "wrapper", inner: members[0]! };
      const { open, close } = bracketsOf(info, contents.marked);
      const parts = new Parts(object, info, shape);
      const skips = (id: unknown): boolean => typeof id !== "function" && parts.field(id as Key).hide === "skip";
      return { kind: "members", open, close, hasMore, members, skips };
    }
    case "array":
      return arrayView(square, object as unknown[], shape);
    case "list": {
      const bytes = contents.view && bytesOf(contents.view);
      if (bytes !== undefined && shape?.items === undefined) return { ...square, kind: "bytes", bytes };
      return { ...square, kind: "list", items: listOf(contents.items), shapeAt: () => shape?.items };
    }
    case "set":
      return { ...curly, kind: "set", items: listOf(contents.items), shapeAt: () => shape?.items };
    case "map":
      return mapView(curly, contents.entries);
  }
}

function bytesOf(object: object): Uint8Array | undefined {
  const kind: unknown = Reflect.get(Uint8Array.prototype, Symbol.toStringTag, object);
  return kind === "Uint8Array" || kind === "Uint8ClampedArray" ? (object as Uint8Array) : undefined;
}

/** An array with holes may be of any length, so its elements go by their indices. */
function arrayView(brackets: Bracketed, array: readonly unknown[], shape: Shape | undefined): View {
  const shapeAt = (index: number): Shape | undefined => shape && itemShape(shape, index);
  const hasHoles = array.findIndex((_, index) => !(index in array)) >= 0;
  if (!hasHoles) return { ...brackets, kind: "list", items: array, shapeAt };
  const members = presentIndices(array, 0).map((index) => ({
    id: index,
    label: `${index}: `,
    step: `[${index}]`,
    value: array[index],
    shape: shapeAt(index),
  }));
  const length = { id: "length", label: "length: ", step: ".length", value: array.length, shape: undefined };
  return { ...brackets, kind: "members", members: [length, ...members] };
}

function builtView({ kind, name, entries, hasMore }: Built): View {
  const listed = {
    items: entries.map(({ value }) => value),
    hasMore,
    shapeAt: (index: number) => entries[index]!.shape,
  };
  switch (kind) {
    case "struct": {
      const members = entries.map(({ key, value, shape }) => ({
        id: key,
        label: `${escapeName(key as string)}: `,
        step: stepTo(key as string),
        value,
        shape,
      }));
      return { kind: "members", open: `${escapeName(name)} {`, close: "}", hasMore, members };
    }
    case "tuple":
      return { ...listed, kind: "list", open: `${escapeName(name)}(`, close: ")" };
    case "list":
      return { ...listed, kind, open: "[", close: "]" };
    case "set":
      return { ...listed, kind, open: "{", close: "}" };
    case "map":
      return mapView({ open: "{", close: "}", hasMore }, entries);
  }
}
