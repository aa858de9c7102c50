import { fieldShape, type Shape } from "../shared/shape.js";
import { quote } from "../text/escape.js";
import { toStringMethod, type ClassInfo } from "../values/class-info.js";
import { errorFields, readableError } from "../values/errors.js";
import type { Field } from "../values/fields.js";
import { fieldValue, isMarker } from "../values/leaves.js";
import { visibleKeys } from "../values/reflect.js";
import { Group } from "../write/group.js";
import type { Sink } from "../write/sink.js";
import { Colour } from "../write/writer.js";
import { runUserCode } from "./user-code.js";

/** A plain object, an error, or an instance of a class, derived or not. */
export function writeFields(instance: object, info: ClassInfo, f: Sink, outerShape: Shape | undefined): void {
  const isError = info.builtIn === "Error";
  const object = isError && !info.isDerived ? readableError(instance) : instance;
  const all = isError ? errorFields(object, info) : info.fields.order(visibleKeys(object));
  const toString = all.length === 0 && !info.isDerived ? toStringMethod(object, info) : undefined;
  if (toString !== undefined) return writeAsText(object, toString, info.name || "Object", f);

  const fields = info.fields.privateFields.length > 0 ? readableFields(object, all) : all;
  const group = info.style === "transparent" && fields.length === 1 ? undefined : new Group(f, info.brackets);
  for (const field of fields) {
    if (group?.next(info.style === "tuple" ? undefined : field.label) === false) break;
    const value = fieldValue(object, field);
    // The hole's type knows a generic class's type arguments; the class itself does not.
    const shape = fieldShape(outerShape, field.key) ?? field.shape;
    if (field.spec === undefined || isMarker(value)) f.debug(value, shape);
    else f.debugUnder(field.spec, value, shape);
  }
  // A derived Map or Date holds more than its fields.
  if (info.fields.hasSkipped || fields !== all || (info.builtIn !== "" && !isError)) group?.finishNonExhaustive();
  else group?.finish();
}

function writeAsText(object: object, toString: () => unknown, name: string, f: Sink): void {
  runUserCode(f, () => f.out.paint(`${name}(${quote(String(toString.call(object)))})`, Colour.Text), object);
}

/** The same array, unless the object is a proxy or a prototype, which has no `#private` fields. */
function readableFields(object: object, fields: readonly Field[]): readonly Field[] {
  if (fields.every((field) => !field.isPrivate || isReadable(object, field))) return fields;
  return fields.filter((field) => (field.isPrivate ? isReadable(object, field) : field.key in object));
}

function isReadable(object: object, field: Field): boolean {
  try {
    fieldValue(object, field);
    return true;
  } catch {
    return false;
  }
}
