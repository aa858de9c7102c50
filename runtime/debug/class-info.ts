import { RECORD, type ClassRecord, type Style } from "../derive/record.js";
import { functionName, ownDataOf, prototypeOf, sourceOf } from "../reflect.js";
import { shared } from "../shared-state.js";
import { escapeName } from "../text/escape.js";
import { FieldTable } from "./fields.js";

const BUILT_INS = /^(Map|Set|Date|RegExp|Error|WeakRef|(Shared)?ArrayBuffer|Number|String|Boolean|BigInt|Symbol)$/;
const OPAQUE = /^(Promise|WeakMap|WeakSet|FinalizationRegistry)$/;
// A proxy can make a prototype chain endless.
const MAX_CHAIN = 256;

/** What a prototype chain says of its instances. It goes by neither `instanceof` nor tags, so realms do not matter. */
export interface ClassInfo {
  /** Escaped; empty for a plain object. */
  name: string;
  /** The built-in class that it extends, where that needs its own treatment; "opaque" if nothing can be read. */
  builtIn: string;
  /** Whether the nearest `toString` is text worth showing: not Object's, and not a container's. */
  hasToString: boolean;
  style: Style;
  /** For errors, and where some class in the chain has a record. */
  fields: FieldTable | undefined;
  isDerived: boolean;
  readonly revision: number;
}

const cache = /* @__PURE__ */ new WeakMap<object, ClassInfo>();

export function classInfo(prototype: object | null): ClassInfo {
  prototype ??= Object.prototype;
  let info = cache.get(prototype);
  if (info?.revision !== shared.revision) cache.set(prototype, (info = describe(prototype)));
  return info;
}

export function isNative(callable: unknown): boolean {
  return /\{\s*\[native code\]\s*\}\s*$/.test(sourceOf(callable));
}

function describe(prototype: object): ClassInfo {
  const records: (ClassRecord | undefined)[] = [];
  let name = "";
  let builtIn = "";
  let hasToString: boolean | undefined;

  for (let link: object | null = prototype; link !== null; link = prototypeOf(link)) {
    if (records.length === MAX_CHAIN) throw new RangeError("the prototype chain does not end");
    const constructor = ownDataOf(link, "constructor");
    const className = functionName(constructor);
    const nativeName = isNative(constructor) ? className : "";
    if (nativeName === "Object") break;

    const record = ownDataOf(link, RECORD) as ClassRecord | undefined;
    records.unshift(record);
    name ||= record?.name ?? className;
    if (BUILT_INS.test(nativeName)) builtIn ||= nativeName;
    else if (OPAQUE.test(nativeName)) builtIn ||= "opaque";
    else if (isNative(ownDataOf(link, "next"))) {
      const tag = ownDataOf(link, Symbol.toStringTag);
      builtIn ||= "opaque";
      name ||= typeof tag === "string" ? tag : "Iterator";
    }
    if (typeof ownDataOf(link, "toString") === "function") {
      hasToString ??= !/^(Array|TypedArray|Function|Symbol)$/.test(nativeName);
    }
  }

  const isDerived = records.some((record) => record !== undefined);
  return {
    name: escapeName(name),
    builtIn,
    hasToString: hasToString ?? false,
    style: records.at(-1)?.style ?? "struct",
    fields: isDerived || builtIn === "Error" ? new FieldTable(records) : undefined,
    isDerived,
    revision: shared.revision,
  };
}

/** The object's own `toString` if it has one; otherwise its class's, where that is worth showing. */
export function toStringMethod(object: object, info: ClassInfo): (() => unknown) | undefined {
  const own = Object.getOwnPropertyDescriptor(object, "toString");
  const method: unknown = own ? own.value : info.hasToString && Reflect.get(object, "toString");
  return typeof method === "function" && object !== Object.prototype ? (method as () => unknown) : undefined;
}
