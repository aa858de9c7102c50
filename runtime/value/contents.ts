// What Debug shows of an object's parts, once its own Debug and its hook have had no say.

import { escapeName } from "../format/escape.js";
import type { Shape } from "../shared/shape.js";
import type { ClassInfo } from "./class-info.js";
import { rawValue, typedField, type Field } from "./field.js";
import { presentIndices } from "./indices.js";
import { bareText, type Contents, type Fields } from "./kinds.js";
import { mapEntries, type Parts } from "./parts.js";
import { functionName, quietly, sourceOf } from "./reflect.js";

export function contentsOf(parts: Parts): Contents {
  const { object, info, internals, shape } = parts;
  if (info.isDerived) return shownFields(parts);
  switch (internals?.kind) {
    case undefined:
      return typeof object === "function" ? bareText(functionText(object)) : shownFields(parts);
    case "opaque":
      return { kind: "fields", fields: parts.listedFields(), hasMore: true };
    case "wrapper":
      // A WeakRef's type says what it holds as a list's does. A ref's type has a field for it.
      return { ...internals, shape: shape?.items ?? shape?.fields?.get("value") };
    case "map":
      return { kind: "map", entries: mapEntries(internals.entries, parts), hasMore: addsFields(parts) };
    case "array":
    case "set":
      return addsFields(parts) ? { ...internals, hasMore: true } : internals;
    case "list":
    case "text":
      return internals;
  }
}

function functionText(callable: object): string {
  const name = functionName(callable);
  const isClass = /^class[\s{]/.test(sourceOf(callable));
  return `<${isClass ? "class" : "function"}${name && " "}${escapeName(name)}>`;
}

/** Whether it is of a subclass of a collection, and has fields beside its entries. */
function addsFields({ object, info }: Parts): boolean {
  if (info.name === info.builtIn) return false;
  return Object.keys(object).length > (Array.isArray(object) ? presentIndices(object, 0).length : 0);
}

/** A derived class and a built-in one keep their own names. */
export function markedShapeOf({ isDerived, builtIn }: ClassInfo, shape: Shape | undefined): Shape | undefined {
  return shape?.name === undefined || isDerived || builtIn !== undefined ? undefined : shape;
}

/** The fields that are written out: without a tag that the name stands for, and in the order that a style needs. */
export function writtenFields(info: ClassInfo, { fields, marked }: Fields): readonly Field[] {
  if (marked === undefined) return fields;
  const { order = [], omits } = marked;
  // As in a class, a field that is absent keeps its place.
  const declared = order.map(
    (key) => fields.find((field) => field.key === key) ?? typedField(info.fields.field(key), marked, false),
  );
  return [...new Set([...declared, ...fields])].filter(({ key, hide }) => key !== omits && hide !== "skip");
}

function shownFields(parts: Parts): Fields {
  const { object, info, internals } = parts;
  const { fields: table, builtIn } = info;
  const listed = parts.listedFields();
  const withheld = info.isDerived ? undefined : listed[0]?.withheldKeys;
  // A proxy of an instance has no `#private` fields, and a prototype has no fields at all.
  const isInstance = table.privateFields.every((field) => isPresent(object, field));
  const fields = listed.filter(
    (field) => field.hide !== "skip" && !withheld?.includes(field.key) && (isInstance || isPresent(object, field)),
  );
  const holdsMore = internals !== undefined || (builtIn !== undefined && builtIn !== "Error") || !!info.onlyFields;
  return {
    kind: "fields",
    fields,
    marked: markedShapeOf(info, parts.shape),
    hasMore: holdsMore || table.hasSkipped || fields.length < listed.length,
  };
}

/** A hidden `#private` field is taken to be there, since it must not be read. */
function isPresent(object: object, field: Field): boolean {
  if (!field.isPrivate) return field.key in object;
  return field.hide !== undefined || quietly(() => [rawValue(object, field)]) !== undefined;
}
