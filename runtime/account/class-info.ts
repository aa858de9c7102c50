import { OBJECT, structBrackets, tupleBrackets, type Brackets } from "../layout/punctuation.js";
import {
  DECLARED,
  DERIVED_FOR,
  mergeRecords,
  NODE_INSPECT,
  RECORD,
  type ClassRecord,
  type Style,
  type WrittenRecord,
} from "../shared/record.js";
import type { Shape } from "../shared/shape.js";
import { shared } from "../shared/state.js";
import { Debug, type TraitMethod } from "../shared/traits.js";
import { escapeName } from "../strings/escape.js";
import { FieldTable, type Field } from "./fields.js";
import { builtInOf, isNative, OTHER } from "./platform.js";
import { functionName, getterOf, ownDataOf, prototypeOf, traitMethod } from "./reflect.js";

// A proxy can make a prototype chain endless.
const MAX_CHAIN = 256;
const SECRET_HEADERS = /^((proxy-)?authorization|(set-)?cookie)$/i;

/** What a prototype chain says of its instances. It does not go by `instanceof`, so realms do not matter. */
export interface ClassInfo {
  readonly prototype: object;
  /** Escaped; empty for a plain object. */
  readonly name: string;
  /** The nearest class of the language or the platform that it extends, as `builtInOf` says; empty if none. */
  readonly builtIn: string;
  /** Whether its symbol keys are the engine's own bookkeeping. */
  readonly isPlatform: boolean;
  /** Whether a user's class in the chain has an iterator. */
  readonly iterates: boolean;
  /** Whether the nearest `toString` is text worth showing: not Object's, and not a container's. */
  readonly hasToString: boolean;
  readonly style: Style;
  readonly brackets: Brackets;
  readonly fields: FieldTable;
  /** Whether some class in the chain has a record. */
  readonly isDerived: boolean;
  /** Where some class hides its state by a hook or a hand-written Debug: the fields that are surely not its own. */
  readonly unveiled: readonly Field[] | undefined;
  /** The nearest Debug method, derived or not. */
  readonly debugMethod: DebugMethod | undefined;
  /** The nearest hook for Node's `inspect` that is a user's. */
  readonly hook: TraitMethod | undefined;
  /** Whether an instance's text is its fields between brackets, with no code of the user's to ask. */
  readonly isData: boolean;
  readonly revision: number;
}

export type DebugMethod = TraitMethod & { readonly [DERIVED_FOR]?: object };

/** A Formatter that collects data rather than text. */
export interface FieldsTaker {
  takeFields(info: ClassInfo): void;
}

const cache = /* @__PURE__ */ new WeakMap<object, ClassInfo>();

export function classInfo(prototype: object | null): ClassInfo {
  prototype ??= Object.prototype;
  let info = cache.get(prototype);
  if (info?.revision !== shared.revision) cache.set(prototype, (info = describe(prototype)));
  return info;
}

export function isHandWritten(method: unknown): method is TraitMethod {
  return typeof method === "function" && (method as DebugMethod)[DERIVED_FOR] === undefined;
}

/** What decorators and compiled code have added to this very prototype. */
export function addedRecord(prototype: object): ClassRecord | undefined {
  return shared.sealedRecords?.get(prototype) ?? (ownDataOf(prototype, RECORD) as ClassRecord | undefined);
}

function recordOf(link: object): ClassRecord | undefined {
  const declare = ownDataOf(link, DECLARED) as (() => WrittenRecord) | undefined;
  const added = addedRecord(link);
  return declare ? { ...mergeRecords(mergeRecords(undefined, declare()), added ?? {}), derives: true } : added;
}

function describe(prototype: object): ClassInfo {
  const records: (ClassRecord | undefined)[] = [];
  let name = "";
  let builtIn = "";
  let iterates = false;
  let hasToString: boolean | undefined;
  let style: Style | undefined;
  let debugMethod: DebugMethod | undefined;
  let hook: TraitMethod | undefined;
  /** The records of the classes that are nearer than any that hides its state. */
  let aboveVeil: (ClassRecord | undefined)[] | undefined;

  for (let link: object | null = prototype; link !== null; link = prototypeOf(link)) {
    if (records.length === MAX_CHAIN) throw new RangeError("the prototype chain does not end");
    const own = (key: PropertyKey): unknown => ownDataOf(link, key);
    const className = functionName(own("constructor"));
    const entry = builtInOf(link);
    if (entry === "Object") break;

    const record = recordOf(link);
    const tag = own(Symbol.toStringTag);
    // Buffer's hook is the platform's, as those of the classes with entries are.
    const isUsers = builtIn + entry === "" && className !== "Buffer";
    const ownHook = isUsers && isHandWritten(own(NODE_INSPECT)) ? own(NODE_INSPECT) : undefined;
    const derives = record !== undefined && record.derives !== false;
    if (entry === "Stream" || (!derives && (ownHook || isHandWritten(own(Debug))))) aboveVeil ??= [...records];
    records.unshift(record);
    // A class without a name, as a decorator makes, goes by its base's name and style.
    if (name === "") style ??= record?.style;
    name ||= record?.name ?? (className || (entry === "Iterator" ? (typeof tag === "string" ? tag : entry) : ""));
    debugMethod ??= own(Debug) as DebugMethod | undefined;
    hook ??= ownHook as TraitMethod | undefined;
    if (isUsers && own(Symbol.iterator)) {
      iterates = true;
      // One that counts its entries itself only stands in for a Map or a Set, as a draft or an observable does.
      const tagged =
        getterOf(link, "size") && Object.hasOwn(link, "size") && (Reflect.get(link, Symbol.toStringTag) as unknown);
      if (tagged === "Map" || tagged === "Set") [builtIn, name] = [tagged, name === className ? tagged : name];
    }
    if (builtIn === "" || (builtIn === OTHER && entry !== "")) builtIn = entry;
    if (own("setMaxListeners") && className === "EventEmitter") builtIn ||= className;
    if (typeof own("toString") === "function") {
      hasToString ??= !(isNative(own("constructor")) && /^(Array|TypedArray|Function|Symbol)$/.test(className));
    }
  }

  const isDerived = records.some((record) => record !== undefined);
  const fields = new FieldTable(records, {
    runs: isDerived ? /^/ : builtIn === "Error" ? /^(name|message)$/ : undefined,
    redacts: builtIn === "Headers" ? SECRET_HEADERS : undefined,
  });
  const unveiled =
    isDerived && aboveVeil
      ? fields.blocks.flatMap(({ record, fields }) =>
          aboveVeil.includes(record) ? fields.filter((_, index) => !record.fields![index]!.inherited) : [],
        )
      : undefined;
  name = escapeName(name);
  return {
    prototype,
    name,
    builtIn,
    isPlatform: !/^(|Array|Error|Map|Set)$/.test(builtIn),
    iterates,
    hasToString: hasToString ?? false,
    style: style ?? "struct",
    brackets: style === "tuple" ? tupleBrackets(name) : name === "" ? OBJECT : structBrackets(name),
    fields,
    isDerived,
    unveiled,
    debugMethod,
    hook,
    isData: builtIn === "" && aboveVeil === undefined,
    revision: shared.revision,
  };
}

/** The object's own `toString` if it has one; otherwise its class's, where that is worth showing. */
export function toStringMethod(object: object, info: ClassInfo): (() => unknown) | undefined {
  const own = Object.getOwnPropertyDescriptor(object, "toString");
  const method: unknown = own ? own.value : info.hasToString && Reflect.get(object, "toString");
  return typeof method === "function" && object !== Object.prototype ? (method as () => unknown) : undefined;
}

/** The shape, unless it is that of the instance's own class. */
export function addedBy(shape: Shape | undefined, { fields }: ClassInfo): Shape | undefined {
  return shape?.of !== undefined && fields.blocks.some(({ record }) => record.name === shape.of) ? undefined : shape;
}

/** The derived method names its class too, which covers a prototype itself and a proxy that hides its prototype. */
export function infoOf(object: object, method: DebugMethod | undefined = traitMethod(object, Debug)): ClassInfo {
  const info = classInfo(prototypeOf(object));
  const derivedFor = method?.[DERIVED_FOR];
  return derivedFor !== undefined && (!info.isDerived || derivedFor === object) ? classInfo(derivedFor) : info;
}
