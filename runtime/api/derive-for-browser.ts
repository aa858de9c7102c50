// Deriving in a browser's bundle, where it must cost little until something prints. A browser's console ignores Node's
// hook, but edge runtimes take the same bundle and honour it. So the hook stays, and gives a copy for their printer.

import { TRUNCATED } from "../format/limits.js";
import { isRedactedKey } from "../shared/realm.js";
import { NODE_INSPECT, type WrittenRecord } from "../shared/record.js";
import { fieldShape, type Shape } from "../shared/shape.js";
import { Debug } from "../shared/traits.js";
import { REDACTED } from "../value/markers.js";
import { classPrototypeOf, hidingOf, isHandWritten, nameOn, prototypesFrom, recordOf } from "../value/records.js";
import { isObject, ownDataOf } from "../value/reflect.js";
import { addRecord, type Class, type Showing } from "./install-record.js";

/** There is no search for cycles, so even a console without a limit gets no more. */
const MAX_LEVELS = 6;

type Shapes = readonly (Shape | undefined)[];

/**
 * Only fields, collections and dates are copied. Any other object is its name alone: a URL, Headers or a validator's
 * error may hold a secret, and an author's Debug or hook may be there to keep a field back.
 */
function maskedCopy(object: object, levels: number, given: Shapes): unknown {
  const prototypes = prototypesFrom(classPrototypeOf(object, (object as Record<symbol, never>)[Debug]));
  const records = prototypes.flatMap((each) => recordOf(each) ?? []);
  const name = prototypes.map(nameOn).find(Boolean) ?? "Object";
  const shapes = [...given, ...records.map(({ shape }) => shape)];
  function masked(value: unknown, inner: Shapes, key?: unknown): unknown {
    // An instance hides its own fields, where a mere copy of it has to be hidden whole.
    const hides = (shape: Shape | undefined): unknown => shape?.hide && (shape.hide !== "copies" || !records[0]);
    if (isRedactedKey(key) || inner.some((shape) => hides(shape) || isRedactedKey(shape?.label))) return REDACTED;
    return !isObject(value) ? value : levels > 0 ? maskedCopy(value, levels - 1, inner) : TRUNCATED;
  }

  const hasOwnWay = (owner: object): boolean =>
    [Debug, NODE_INSPECT].some((key) => isHandWritten(ownDataOf(owner, key)));
  const kind = records[0] ? "Object" : Object.prototype.toString.call(object).slice("[object ".length, -1);
  const held = shapes.flatMap((shape) => [shape?.items, shape?.keys, shape?.values, ...(shape?.tuple ?? [])]);
  if ([object, ...prototypes].some(hasOwnWay)) return `${name} { .. }`;
  if (kind === "Date") return new Date(+object);
  if (kind === "Array" || kind === "Set") return Array.from(object as unknown[], (item) => masked(item, held));
  if (kind === "Map")
    return Array.from(object as Map<unknown, unknown>, ([key, value]) => [masked(key, held), masked(value, held, key)]);
  if (kind !== "Object") return `${name} { .. }`;

  const copy = name === "Object" ? {} : new { [name]: class {} }[name]!();
  for (const key of Object.hasOwn(object, "message") ? ["message", ...Object.keys(object)] : Object.keys(object)) {
    const hiding = hidingOf(records, key);
    const value = hiding
      ? REDACTED
      : masked(
          ownDataOf(object, key),
          shapes.map((shape) => fieldShape(shape, key)),
        );
    if (hiding !== "skip") Object.defineProperty(copy, key, { value, enumerable: true, configurable: true });
  }
  return copy;
}

const AS_COPY: Showing = {
  forConsole: (instance, depth) => maskedCopy(instance, Math.min(depth ?? MAX_LEVELS, MAX_LEVELS), []),
  forEarlierFormatter: (f, instance) => f.debug(maskedCopy(instance, MAX_LEVELS, [])),
};

export function deriveDebug(target: Class, record: WrittenRecord): void {
  addRecord(target.prototype as object, { ...record, derives: true }, AS_COPY);
}
