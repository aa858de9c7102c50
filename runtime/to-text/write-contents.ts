import type { ClassInfo } from "../account/class-info.js";
import { contentsOf, hidesEntry, visitArray } from "../account/contents.js";
import type { Field } from "../account/fields.js";
import { HIDDEN, isMarker, runsCode, shownValue, valueOrMarker } from "../account/leaves.js";
import { Group } from "../layout/group.js";
import { LIST, SET } from "../layout/punctuation.js";
import type { Sink } from "../layout/sink.js";
import { Colour } from "../layout/writer.js";
import { itemShape, type Shape } from "../shared/shape.js";
import { quote } from "../strings/escape.js";
import { runUserCode } from "./user-code.js";

/** What an object holds, as Debug text. */
export function writeContents(object: object, info: ClassInfo, f: Sink, shape: Shape | undefined): void {
  const { out } = f;
  const { name } = info;
  const contents = contentsOf(object, info, shape);
  const writeText = (text: unknown): void => out.paint(`${name || "Object"}(${quote(String(text))})`, Colour.Text);
  if (contents.kind === "value") return f.debug(contents.value, shape?.items);
  if (contents.kind === "toString") return runUserCode(f, () => writeText(contents.method.call(object)));
  if (contents.kind === "text") {
    if (contents.debug === undefined) return writeText(contents.text);
    return out.paint(contents.debug, typeof object === "function" ? Colour.Special : Colour.Text);
  }

  let group: Group;
  if (contents.kind === "fields") {
    const { fields } = contents;
    if (info.style === "transparent" && fields.length === 1) return writeField(object, fields[0]!, f);
    group = new Group(f, info.brackets);
    for (const field of fields) {
      if (!group.next(info.style === "tuple" ? "" : field.label)) break;
      writeField(object, field, f);
    }
  } else {
    if (name !== "" && (name !== "Array" || contents.kind !== "array")) out.tail += `${name} `;
    group = new Group(f, contents.kind === "pairs" || contents.kind === "members" ? SET : LIST);
    if (contents.kind === "array") {
      visitArray(object as [], (index, holes) => {
        if (!group.next()) return false;
        if (holes > 0) out.paint(`<${holes} empty>`, Colour.Special);
        else f.debug(valueOrMarker(object, index), shape && itemShape(shape, index));
        return true;
      });
    } else {
      for (const item of contents.items) {
        if (!group.next()) break;
        if (contents.kind === "pairs") {
          const [key, value] = item as readonly [unknown, unknown];
          f.debug(key, shape?.keys);
          out.tail += ": ";
          f.debug(hidesEntry(key, info) ? HIDDEN : value, shape?.values);
        } else f.debug(item, shape?.items);
      }
    }
  }
  if (contents.more) group.finishNonExhaustive();
  else group.finish();
}

function writeField(object: object, field: Field, f: Sink): void {
  if (runsCode(object, field)) runUserCode(f, () => writeValue(shownValue(object, field), field, f));
  else writeValue(shownValue(object, field), field, f);
}

function writeValue(value: unknown, { spec, shape, mask }: Field, f: Sink): void {
  // What a mask gives is not of the field's type.
  if (mask !== undefined) shape = undefined;
  if (spec === undefined || isMarker(value)) f.debug(value, shape);
  else f.debugUnder(spec, value, shape);
}
