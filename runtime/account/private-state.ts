import { DECLARED } from "../shared/record.js";
import { addedRecord } from "./class-info.js";
import { builtInOf } from "./platform.js";
import { ownDataOf, prototypeOf, sourceOf } from "./reflect.js";

/** A use of a `#private` field, as written or as TypeScript, esbuild, Babel and SWC lower it. */
const PRIVATE_FIELD =
  /\bthis\.#([\w$]+)(?![\w$(])|\b(_[\w$]+)\.set\(this,|(?:privateAdd|FieldInitSpec|field_init)\(this, ?([\w$]+),/g;

/** The `#private` fields of a prototype chain that the compiler has given no reader. */
export interface PrivateState {
  /** Public getters that are named for such a field, and so presumably give it. */
  readonly getters: readonly string[];
  /** Whether some field has no such getter. */
  readonly isOutOfReach: boolean;
}

const cache = /* @__PURE__ */ new WeakMap<object, PrivateState>();

/** Nothing but a class's source text tells that it has such fields. */
export function privateStateOf(prototype: object | null): PrivateState {
  if (prototype === null) return { getters: [], isOutOfReach: false };
  let state = cache.get(prototype);
  if (state === undefined) {
    const inherited = privateStateOf(prototypeOf(prototype));
    const isCompiled = Object.hasOwn(prototype, DECLARED) || addedRecord(prototype)?.fields !== undefined;
    const source = isCompiled || builtInOf(prototype) !== "" ? "" : sourceOf(ownDataOf(prototype, "constructor"));
    const descriptors = Object.entries(Object.getOwnPropertyDescriptors(prototype));
    const own = descriptors.flatMap(([key, { get }]) => (get ? key : []));
    const getters = [...source.matchAll(PRIVATE_FIELD)].map(([, written, ...lowered]) =>
      own.find((key) => `_${written ?? lowered.join("")}`.replace("_accessor_storage", "").endsWith(`_${key}`)),
    );
    state = {
      getters: [...new Set([...inherited.getters, ...getters.filter((key) => key !== undefined)])],
      isOutOfReach: inherited.isOutOfReach || getters.includes(undefined),
    };
    cache.set(prototype, state);
  }
  return state;
}
