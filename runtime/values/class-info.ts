import { DERIVED_FOR, RECORD, type ClassRecord, type Style } from "../shared/record.js";
import { shared } from "../shared/state.js";
import { Debug, type TraitMethod } from "../shared/traits.js";
import { escapeName } from "../text/escape.js";
import { objectBrackets, structBrackets, tupleBrackets, type Brackets } from "../write/punctuation.js";
import { FieldTable } from "./fields.js";
import { functionName, ownDataOf, prototypeOf, sourceOf, traitMethod } from "./reflect.js";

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
  brackets: Brackets;
  fields: FieldTable;
  /** Whether some class in the chain has a record. */
  isDerived: boolean;
  /** Whether some class in the chain has a Debug method, derived or not. */
  hasDebug: boolean;
  /** The nearest of them, if it is derived. */
  derivedMethod: DebugMethod | undefined;
  /** Whether an instance's text is its fields or items between brackets. */
  isData: boolean;
  readonly revision: number;
}

export type DebugMethod = TraitMethod & { readonly [DERIVED_FOR]?: object };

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
  let method: DebugMethod | undefined;
  let hasDebug = false;

  for (let link: object | null = prototype; link !== null; link = prototypeOf(link)) {
    if (records.length === MAX_CHAIN) throw new RangeError("the prototype chain does not end");
    const constructor = ownDataOf(link, "constructor");
    const className = functionName(constructor);
    const nativeName = isNative(constructor) ? className : "";
    if (nativeName === "Object") break;

    const record = ownDataOf(link, RECORD) as ClassRecord | undefined;
    records.unshift(record);
    name ||= record?.name ?? className;
    if (!hasDebug) method = ownDataOf(link, Debug) as DebugMethod | undefined;
    hasDebug ||= Object.hasOwn(link, Debug);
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

  const style = records.at(-1)?.style ?? "struct";
  const derivedMethod = method?.[DERIVED_FOR] && method;
  name = escapeName(name);
  return {
    name,
    builtIn,
    hasToString: hasToString ?? false,
    style,
    brackets: style === "tuple" ? tupleBrackets(name) : name === "" ? objectBrackets() : structBrackets(name),
    fields: new FieldTable(records),
    isDerived: records.some((record) => record !== undefined),
    hasDebug,
    derivedMethod,
    isData: hasDebug === (derivedMethod !== undefined) && builtIn === "" && style === "struct",
    revision: shared.revision,
  };
}

/** The object's own `toString` if it has one; otherwise its class's, where that is worth showing. */
export function toStringMethod(object: object, info: ClassInfo): (() => unknown) | undefined {
  const own = Object.getOwnPropertyDescriptor(object, "toString");
  const method: unknown = own ? own.value : info.hasToString && Reflect.get(object, "toString");
  return typeof method === "function" && object !== Object.prototype ? (method as () => unknown) : undefined;
}

export function infoOf(object: object): ClassInfo {
  return infoWith(object, traitMethod(object, Debug));
}

/** The derived method names its class too, which covers a prototype itself and a proxy that hides its prototype. */
export function infoWith(object: object, method: DebugMethod | undefined): ClassInfo {
  const info = classInfo(prototypeOf(object));
  const derivedFor = method?.[DERIVED_FOR];
  return derivedFor !== undefined && (!info.isDerived || derivedFor === object) ? classInfo(derivedFor) : info;
}
