import type { Spec } from "../format/spec.js";
import type { ClassRecord } from "./record.js";
import type { TraitMethod } from "./traits.js";

/**
 * What every copy of the package in one realm has in common, so that a cycle or a limit
 * holds across copies. Other versions read this object: fields may be added, never changed.
 */
interface Realm {
  /** The objects whose Debug is being written, outermost first, through users' nested calls too. */
  readonly ancestors: object[];
  /** Characters that the outermost call has cost so far, as known when users' code was last entered or left. */
  spent: number;
  /** Counts changes to class records, so that what is cached about a class can be renewed. */
  revision: number;
  /** Set by `redactKeys`. */
  isRedacted?: (key: string) => boolean;
  /** Also set by `redactKeys`: hides those keys' values in a text that a hook has made without our `inspect`. */
  hideKeysIn?: (text: string) => string;
  /** Also set by `redactKeys`, and only read by earlier versions: the keys whose value a field of Joi's repeats. */
  echoInJoi?: (owner: object, key: string | symbol) => { readonly keys: readonly unknown[] } | undefined;
  /** Set where the program names `Display`: runs a hand-written one with a Formatter that has Debug too. */
  writtenText?: (method: TraitMethod, value: unknown, spec: Spec) => string;
  /** The keys that any class hides. */
  hiddenKeys?: Set<unknown>;
  /** The records of prototypes that were sealed before they got one. */
  sealedRecords?: WeakMap<object, ClassRecord>;
}

function findRealm(): Realm {
  const key = Symbol.for("derive-fmt.state");
  const found = (Reflect.get(globalThis, key) as Realm | undefined) ?? { ancestors: [], spent: 0, revision: 0 };
  // Fails quietly where the global object is frozen; this copy then keeps it to itself.
  Reflect.defineProperty(globalThis, key, { value: found });
  return found;
}

export const realm: Realm = /* @__PURE__ */ findRealm();

/** Whether `redactKeys` covers this key of an object or a map. A symbol goes by its description. */
export function isRedactedKey(key: unknown): boolean {
  const text = realm.isRedacted && (typeof key === "symbol" ? key.description : key);
  return typeof text === "string" && realm.isRedacted!(text);
}
