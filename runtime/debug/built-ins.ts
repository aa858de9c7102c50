import { itemShape, type Shape } from "../shared/shape.js";
import { escapeName } from "../text/escape.js";
import type { ClassInfo } from "../values/class-info.js";
import { contentsOf } from "../values/contents.js";
import { valueOrMarker } from "../values/leaves.js";
import { functionName, presentIndices, sourceOf } from "../values/reflect.js";
import { Group } from "../write/group.js";
import { LIST, SET, STRUCT } from "../write/punctuation.js";
import type { Sink } from "../write/sink.js";
import { Colour } from "../write/writer.js";

export function writeArray(array: readonly unknown[], name: string, f: Sink, shape: Shape | undefined): void {
  const { out } = f;
  if (name !== "Array" && name !== "") out.tail += `${name} `;
  const group = new Group(f, LIST);
  const { length } = array;
  /** Listed at the first hole, last first. */
  let remaining: number[] | undefined;
  for (let index = 0; index < length && group.next(); index++) {
    const value = valueOrMarker(array, index);
    if (value !== undefined || index in array) f.debug(value, shape && itemShape(shape, index));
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

export function writeFunction(callable: object, f: Sink): void {
  const name = functionName(callable);
  const isClass = Object.hasOwn(callable, "prototype") && /^class\b/.test(sourceOf(callable));
  f.out.paint(`<${isClass ? "class" : "function"}${name && " "}${escapeName(name)}>`, Colour.Special);
}

export function writeBuiltIn(object: object, info: ClassInfo, f: Sink, shape: Shape | undefined): void {
  const { out } = f;
  const contents = contentsOf(object, info);
  if (contents === undefined) {
    out.tail += info.name;
    return new Group(f, STRUCT).finishNonExhaustive();
  }
  if (contents.kind === "text") return out.paint(contents.text, Colour.Text);
  if (contents.kind === "value") return f.debug(contents.value, shape?.items);

  out.tail += info.name && `${info.name} `;
  const group = new Group(f, contents.kind === "elements" ? LIST : SET);
  for (const item of contents.items) {
    if (!group.next()) break;
    if (contents.kind === "pairs") {
      const [key, value] = item as readonly [unknown, unknown];
      f.debug(key, shape?.keys);
      out.tail += ": ";
      f.debug(value, shape?.values);
    } else f.debug(item, shape?.items);
  }
  group.finish();
}
