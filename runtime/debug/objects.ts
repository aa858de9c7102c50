import { displayText } from "../display.js";
import { Printer } from "../formatter.js";
import { visibleKeys, type Key } from "../reflect.js";
import type { Spec } from "../spec.js";
import { escapeName, keyText, quote } from "../text/escape.js";
import { Colour } from "../writer.js";
import { toStringMethod, type ClassInfo } from "./class-info.js";
import { errorFields, readableError, REDACTED } from "./errors.js";
import type { Field } from "./fields.js";
import { Group, OBJECT, STRUCT, TUPLE } from "./group.js";
import { fieldShape, type Shape } from "./shape.js";
import { debugText, MARKED, readOrMark, runUserCode, writeDebug } from "./walk.js";

const MAX_CACHED_LABELS = 2048;
const MAX_CACHED_KEY_LENGTH = 40;
const labels = /* @__PURE__ */ new Map<Key, string>();

function labelOf(key: Key): string {
  let label = labels.get(key);
  if (label === undefined) {
    label = `${keyText(key)}: `;
    if (labels.size === MAX_CACHED_LABELS) labels.clear();
    if (label.length <= MAX_CACHED_KEY_LENGTH) labels.set(key, label);
  }
  return label;
}

/** A plain object, or an instance of a class that derives nothing. */
export function writeOrdinary(object: object, info: ClassInfo, f: Printer, shape: Shape | undefined): void {
  const { out } = f;
  const keys = visibleKeys(object);
  const toString = keys.length === 0 ? toStringMethod(object, info) : undefined;
  if (toString !== undefined) {
    const describe = (): void =>
      out.paint(`${info.name || "Object"}(${quote(String(toString.call(object)))})`, Colour.Text);
    return runUserCode(f, describe, object);
  }
  out.tail += info.name;
  const group = new Group(f, info.name === "" ? OBJECT : STRUCT);
  for (const key of keys) {
    if (!group.next()) break;
    out.tail += labelOf(key);
    const value = readOrMark(object, key, f);
    if (value !== MARKED) writeDebug(value, f, fieldShape(shape, key));
  }
  group.finish();
}

/** An error, or an instance of a derived class or of its subclass. */
export function writeInstance(instance: object, info: ClassInfo, f: Printer, shape: Shape | undefined): void {
  const { out } = f;
  const table = info.fields!;
  const isError = info.builtIn === "Error";
  const object = isError && !info.isDerived ? readableError(instance) : instance;
  let fields = isError ? errorFields(object, info) : table.order(visibleKeys(object));
  // A derived Map or Date holds more than its fields.
  let isPartial = table.hasSkipped || (info.builtIn !== "" && !isError);
  if (table.hasSkipped) fields = fields.filter(({ hide }) => hide !== "skip");
  if (!table.privateFields.every((field) => isReadable(object, field))) {
    fields = fields.filter((field) => (field.isPrivate ? isReadable(object, field) : field.key in object));
    isPartial = true;
  }
  if (info.style === "transparent" && fields.length === 1) return writeField(object, fields[0]!, f, shape);

  const isTuple = info.style === "tuple";
  out.tail += info.name;
  const group = new Group(f, isTuple ? TUPLE : info.name === "" ? OBJECT : STRUCT);
  for (const field of fields) {
    if (!group.next()) break;
    if (!isTuple) out.tail += field.label;
    writeField(object, field, f, shape);
  }
  if (isPartial) group.finishNonExhaustive();
  else group.finish();
}

/** A proxy or a prototype has no `#private` fields. A hidden one is not even tried. */
function isReadable(object: object, { hide, read }: Field): boolean {
  try {
    if (hide === undefined) read!(object as never);
    return true;
  } catch {
    return false;
  }
}

function writeField(object: object, field: Field, f: Printer, outerShape: Shape | undefined): void {
  if (field.hide !== undefined) return f.out.paint(REDACTED, Colour.Special);
  const value = field.isPrivate ? field.read!(object as never) : readOrMark(object, field.key, f, field.read);
  if (value === MARKED) return;
  // The hole's type knows a generic class's type arguments; the class itself does not.
  const shape = fieldShape(outerShape, field.key) ?? field.shape;
  if (field.spec === undefined) writeDebug(value, f, shape);
  else writeUnderSpec(value, field.spec, f, shape);
}

function writeUnderSpec(value: unknown, spec: Spec, f: Printer, shape: Shape | undefined): void {
  const { out } = f;
  const pretty = f.pretty || spec.alternate;
  if (!spec.debug) runUserCode(f, () => out.write(escapeName(displayText(value, spec))), undefined);
  else if (spec.width === 0) writeDebug(value, new Printer(out, spec, pretty), shape);
  else runUserCode(f, () => out.write(debugText(value, spec, shape, pretty)), undefined);
}
