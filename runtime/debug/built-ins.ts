import type { Printer } from "../print/printer.js";
import { functionName, presentIndices, prototypeOf, sourceOf } from "../values/reflect.js";
import { escapeName } from "../text/escape.js";
import { Colour } from "../write/writer.js";
import type { ClassInfo } from "../values/class-info.js";
import { Group } from "../write/group.js";
import { valueOrMarker } from "../values/leaves.js";
import { LIST, SET, STRUCT } from "../write/punctuation.js";
import { itemShape, type Shape } from "../shared/shape.js";
import { writeDebug } from "./walk.js";

const TYPED_ARRAY = /* @__PURE__ */ prototypeOf(Uint8Array.prototype)!;

export function writeArray(array: readonly unknown[], name: string, f: Printer, shape: Shape | undefined): void {
  const { out } = f;
  if (name !== "Array" && name !== "") out.tail += `${name} `;
  const group = new Group(f, LIST);
  const { length } = array;
  /** Listed at the first hole, last first. */
  let remaining: number[] | undefined;
  for (let index = 0; index < length && group.next(); index++) {
    const value = valueOrMarker(array, index);
    if (value !== undefined || index in array) writeDebug(value, f, shape && itemShape(shape, index));
    else {
      remaining ??= presentIndices(array, index).reverse();
      while (remaining.at(-1)! <= index) remaining.pop();
      const end = remaining.at(-1) ?? length;
      out.paint(`<${end - index} empty>`, Colour.Special);
      index = end - 1;
    }
  }
  group.finish();
}

export function writeFunction(callable: object, f: Printer): void {
  const name = functionName(callable);
  const isClass = Object.hasOwn(callable, "prototype") && /^class\b/.test(sourceOf(callable));
  f.out.paint(`<${isClass ? "class" : "function"}${name && " "}${escapeName(name)}>`, Colour.Special);
}

/** What a built-in holds, read through the intrinsics so that no override runs. */
export type Contents =
  | { readonly kind: "pairs"; readonly items: Iterable<readonly [unknown, unknown]> }
  | { readonly kind: "members" | "elements"; readonly items: Iterable<unknown> }
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "value"; readonly value: unknown };

/** Undefined where nothing can be read: a Promise, say, or a proxy of a Map. */
export function contentsOf(object: object, { builtIn, name }: ClassInfo): Contents | undefined {
  try {
    if (ArrayBuffer.isView(object)) {
      const isTyped = Reflect.get(TYPED_ARRAY, Symbol.toStringTag, object) !== undefined;
      return { kind: "elements", items: Uint8Array.prototype.values.call(isTyped ? object : bytesOfView(object)) };
    }
    switch (builtIn) {
      case "opaque":
        return undefined;
      case "Map":
        return { kind: "pairs", items: Map.prototype.entries.call(object) };
      case "Set":
        return { kind: "members", items: Set.prototype.values.call(object) };
      case "ArrayBuffer":
      case "SharedArrayBuffer":
        return { kind: "elements", items: bytesOfView(new DataView(object as ArrayBuffer)) };
      case "Date": {
        const time = Date.prototype.getTime.call(object);
        return { kind: "text", text: `${name}(${Number.isNaN(time) ? "NaN" : `"${new Date(time).toISOString()}"`})` };
      }
      case "RegExp":
        Reflect.get(RegExp.prototype, "source", object);
        return { kind: "text", text: escapeName(String(new RegExp(object as RegExp))) };
      case "WeakRef":
        return { kind: "value", value: WeakRef.prototype.deref.call(object) };
      default: {
        const box = Reflect.get(globalThis, builtIn) as { prototype: object };
        return { kind: "value", value: box.prototype.valueOf.call(object) };
      }
    }
  } catch {
    return undefined;
  }
}

function bytesOfView(view: object): Uint8Array {
  const get = <Part extends keyof DataView>(part: Part): DataView[Part] => Reflect.get(DataView.prototype, part, view);
  return new Uint8Array(get("buffer"), get("byteOffset"), get("byteLength"));
}

export function writeBuiltIn(object: object, info: ClassInfo, f: Printer, shape: Shape | undefined): void {
  const { out } = f;
  const contents = contentsOf(object, info);
  if (contents === undefined) {
    out.tail += info.name;
    return new Group(f, STRUCT).finishNonExhaustive();
  }
  if (contents.kind === "text") return out.paint(contents.text, Colour.Text);
  if (contents.kind === "value") return writeDebug(contents.value, f, shape?.items);

  out.tail += info.name && `${info.name} `;
  const group = new Group(f, contents.kind === "elements" ? LIST : SET);
  for (const item of contents.items) {
    if (!group.next()) break;
    if (contents.kind === "pairs") {
      const [key, value] = item as readonly [unknown, unknown];
      writeDebug(key, f, shape?.keys);
      out.tail += ": ";
      writeDebug(value, f, shape?.values);
    } else writeDebug(item, f, shape?.items);
  }
  group.finish();
}
