import { NODE_INSPECT, type Key } from "../shared/record.js";
import type { Shape } from "../shared/shape.js";
import { isRedactedKey } from "../shared/state.js";
import type { TraitMethod } from "../shared/traits.js";
import { escapeName } from "../strings/escape.js";
import { BUILT_INS } from "./built-ins.js";
import { addedBy, isHandWritten, toStringMethod, type ClassInfo } from "./class-info.js";
import { errorFields } from "./errors.js";
import { typedField, type Field } from "./fields.js";
import { isStackOverflow, rawValue } from "./leaves.js";
import type { Contents, Properties } from "./model.js";
import { functionName, getterOf, ownDataOf, presentIndices, sourceOf, traitMethod, visibleKeys } from "./reflect.js";

/** The hook for Node's `inspect` that speaks for an object without a hand-written Debug. */
export function hookOf(object: object, info: ClassInfo): TraitMethod | undefined {
  if (info.isDerived || typeof object === "function") return undefined;
  const found = traitMethod(object, NODE_INSPECT);
  const isUsers = isHandWritten(found) && (info.builtIn === "" || Object.hasOwn(object, NODE_INSPECT));
  // As in Node, a prototype is not an instance.
  const isPrototype = (): boolean =>
    (ownDataOf(object, "constructor") as { prototype?: unknown })?.prototype === object;
  const hook = isUsers ? found : info.hook;
  return hook && !isPrototype() ? hook : undefined;
}

/** What an object holds, whatever its hooks say. `shape` is what its static type says. */
export function contentsOf(object: object, info: ClassInfo, shape?: Shape): Contents {
  if (typeof object === "function" && !info.isDerived) {
    const name = functionName(object);
    const isClass = Object.hasOwn(object, "prototype") && /^class\b/.test(sourceOf(object));
    const text = `<${isClass ? "class" : "function"}${name && " "}${escapeName(name)}>`;
    return { kind: "text", text, debug: text };
  }
  const inner = builtInContents(object, info);
  if (inner === undefined || info.isDerived) return ownFields(object, info, addedBy(shape, info), inner);
  if (inner.kind === "properties") {
    const fields = inner.keys.map((key) => ({ ...info.fields.field(key), mayRun: true }));
    return { kind: "fields", fields, more: true };
  }
  if (/^(array|pairs|members)$/.test(inner.kind) && info.name !== info.builtIn) {
    inner.more = Object.keys(object).length > (inner.kind === "array" ? presentIndices(object as [], 0).length : 0);
  }
  return inner;
}

/** What it holds besides its fields, if anything. */
export function builtInContents(object: object, info: ClassInfo): Contents | Properties | undefined {
  if (Array.isArray(object)) return { kind: "array" };
  try {
    return info.builtIn === "" ? undefined : BUILT_INS[info.builtIn]?.(object as never, info);
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    return { kind: "properties", keys: [] };
  }
}

/** The keys that are the object's data: not the platform's, and not a library's symbols on a derived instance. */
function dataKeys(object: object, info: ClassInfo): Key[] {
  const keys = visibleKeys(object);
  if (!info.isPlatform && (!info.isDerived || typeof keys.at(-1) !== "symbol")) return keys;
  return keys.filter((key) => {
    if (typeof key === "symbol") return info.isDerived ? info.fields.knows(key) : !info.isPlatform;
    return (
      !info.isPlatform ||
      (!/^_(events|eventsCount|maxListeners)$/.test(key) && (info.isDerived || !getterOf(object, key)))
    );
  });
}

function ownFields(object: object, info: ClassInfo, shape: Shape | undefined, inner: unknown): Contents {
  const { fields: table, builtIn, isDerived, unveiled } = info;
  let all = unveiled ?? table.order(dataKeys(object, info));
  if (builtIn === "Error" && !unveiled) all = errorFields(object, info, all);
  const count = all.length;
  // A React element's owner reaches the state of the whole application.
  if (!isDerived && all[0]?.key === "$$typeof") all = all.filter(({ key }) => !/^_(owner|store)$/.test(String(key)));
  const method = all.length === 0 && !isDerived ? toStringMethod(object, info) : undefined;
  if (method !== undefined) return { kind: "toString", method };

  if (shape !== undefined || isDerived) all = all.map((field) => typedField(field, shape, isDerived));
  // A proxy or a prototype has no `#private` fields.
  const isWhole = table.privateFields.every((field) => isReadable(object, field));
  const fields = all.filter(
    (field) =>
      field.hide !== "skip" && (isWhole || (field.isPrivate ? isReadable(object, field) : field.key in object)),
  );
  const holdsMore = inner !== undefined || (builtIn !== "" && builtIn !== "Error") || unveiled !== undefined;
  return { kind: "fields", fields, more: holdsMore || table.hasSkipped || fields.length < count };
}

function isReadable(object: object, field: Field): boolean {
  try {
    if (field.hide === undefined) rawValue(object, field);
    return true;
  } catch {
    return false;
  }
}

/** Calls `visit` with each index that an array has, and each run of holes, until it gives false. Holes cost nothing. */
export function visitArray(array: readonly unknown[], visit: (index: number, holes: number) => boolean): void {
  const { length } = array;
  /** Listed at the first hole, last first. */
  let remaining: number[] | undefined;
  for (let index = 0, holes; index < length; index += holes || 1) {
    holes = 0;
    if (!(index in array)) {
      remaining ??= presentIndices(array, index).reverse();
      while (remaining.at(-1)! <= index) remaining.pop();
      holes = (remaining.at(-1) ?? length) - index;
    }
    if (!visit(index, holes)) return;
  }
}

/** Whether the entry of a map under this key is hidden. */
export function hidesEntry(key: unknown, info: ClassInfo | undefined): boolean {
  return info?.builtIn === "Headers" ? info.fields.field(String(key)).hide !== undefined : isRedactedKey(key);
}
