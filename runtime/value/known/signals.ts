// For the table of libraries: what a ref or a signal holds, read from its insides so that nothing is run.
// A computed one that is out of date holds nothing yet.

import type { Key } from "../../shared/record.js";
import { bareText, OPAQUE, type Internals } from "../kinds.js";
import { isObject, ownDataOf, quietly } from "../reflect.js";

interface VueRef {
  readonly __v_isRef?: boolean;
  readonly _value: unknown;
  /** Only a ref that stores its value has this. */
  readonly _rawValue?: unknown;
  /** These three are for `toRef(object, key, fallback)`. */
  readonly _object?: Record<Key, unknown>;
  readonly _key: Key;
  readonly _defaultValue?: unknown;
  /** These are for `computed`. */
  readonly flags?: number;
  readonly deps?: VueDependency;
}

interface VueDependency {
  readonly version: number;
  readonly dep: { readonly version: number; readonly computed?: VueRef };
  readonly nextDep?: VueDependency;
}

const VUE_DIRTY = 16;
const VUE_EVALUATED = 128;

function isCurrentInVue({ flags = 0, deps }: VueRef): boolean {
  for (let link = deps; link; link = link.nextDep) {
    const { version, computed } = link.dep;
    if (version !== link.version || (computed && !isCurrentInVue(computed))) return false;
  }
  return (flags & (VUE_DIRTY | VUE_EVALUATED)) === VUE_EVALUATED;
}

/** The object behind Vue's proxies, which can be read without subscribing. */
function rawInVue(object: Record<Key, unknown>): Record<Key, unknown> {
  const raw = object.__v_raw as Record<Key, unknown> | undefined;
  return raw ? rawInVue(raw) : object;
}

export function unwrapVueRef(ref: VueRef): Internals | undefined {
  if (ownDataOf(ref, "__v_isRef") !== true) return undefined;
  if (ref._object) {
    const value = rawInVue(ref._object)[ref._key];
    const held = isObject(value) ? quietly(() => unwrapVueRef(value as VueRef)) : undefined;
    const isMissing = (held?.kind === "wrapper" ? held.value : value) === undefined;
    return { kind: "wrapper", value: isMissing ? ref._defaultValue : value };
  }
  return "_rawValue" in ref || isCurrentInVue(ref) ? { kind: "wrapper", value: ref._value } : OPAQUE;
}

/** Preact publishes its signals with the names of their members shortened. */
interface Signal {
  readonly brand?: unknown;
  /** The value. */
  readonly v: unknown;
  /** The version. */
  readonly i: number;
  /** A computed signal's flags. */
  readonly f?: number;
  /** A computed signal's first source: the signal `S`, its version `i` when it was read, and the next source `n`. */
  readonly s?: SignalSource;
}

interface SignalSource {
  readonly S: Signal;
  readonly i: number;
  readonly n?: SignalSource;
}

const SIGNAL_FAILED = 16;

function isCurrentInPreact({ i: version, f: flags, s: sources }: Signal): boolean {
  for (let source = sources; source; source = source.n) {
    if (source.S.i !== source.i || !isCurrentInPreact(source.S)) return false;
  }
  return flags === undefined || (version > 0 && !(flags & SIGNAL_FAILED));
}

export function unwrapPreactSignal(signal: Signal): Internals | undefined {
  if (signal.brand !== Symbol.for("preact-signals")) return undefined;
  return isCurrentInPreact(signal) ? { kind: "wrapper", value: signal.v } : OPAQUE;
}

interface AngularNode {
  readonly value: unknown;
  readonly version: number;
  readonly dirty: boolean;
  /** The sources of a computed signal. Before Angular 20 they were under the second key, and it counts as out of date. */
  readonly producers?: AngularLink;
  readonly producerNode?: unknown;
}

interface AngularLink {
  readonly producer: AngularNode;
  readonly lastReadVersion: number;
  readonly nextProducer?: AngularLink;
}

/** What Angular stores while a signal has no value. */
const ANGULAR_NO_VALUES = ["UNSET", "COMPUTING", "ERRORED", "InputSignalNode#UNSET"];

function isCurrentInAngular({ value, dirty, producers, producerNode }: AngularNode): boolean {
  for (let link = producers; link; link = link.nextProducer) {
    if (link.producer.version !== link.lastReadVersion || !isCurrentInAngular(link.producer)) return false;
  }
  return !dirty && !producerNode && !(typeof value === "symbol" && ANGULAR_NO_VALUES.includes(value.description!));
}

export function unwrapAngularSignal(callable: object): Internals | undefined {
  const key = quietly(() => Object.getOwnPropertySymbols(callable).find(({ description }) => description === "SIGNAL"));
  const node = key && (ownDataOf(callable, key) as Partial<AngularNode> | undefined);
  if (typeof node?.version !== "number") return undefined;
  if (isCurrentInAngular(node as AngularNode)) return { kind: "wrapper", value: node.value };
  return { ...bareText("Signal { .. }"), whole: undefined };
}
