// One entry for each class of the language or the platform that holds more than its fields, under the class's name.

import { escapeName, quote } from "../../format/escape.js";
import { isRedactedKey } from "../../shared/realm.js";
import { bareText, OPAQUE, type Entry, type Internals, type Text } from "../kinds.js";
import { REDACTED } from "../markers.js";
import { quietly } from "../reflect.js";
import { hideInUrl } from "./credentials.js";

/** What an entry is told of the object's own class, which may be a subclass. */
interface Subclass {
  readonly name: string;
  readonly hasUsersIterator: boolean;
}

/** It may throw, as it does on a proxy of a Map. The object is then opaque. */
export type ReadInternals = (object: never, subclass: Subclass) => Internals;

function showing(...keys: string[]): ReadInternals {
  return () => ({ kind: "opaque", keys });
}

const opaque: ReadInternals = () => OPAQUE;

const entries: ReadInternals = (object: Iterable<Entry>) => ({ kind: "map", entries: [...object] });

/** `Name("text")` */
export function quotedText(name: string, text: string): Text {
  return { kind: "text", text, debug: `${name || "Object"}(${quote(text)})` };
}

/**
 * The standard iterator runs no code that an instance has put in its way. But a subclass's own iterator knows best,
 * and a proxy, as Vue makes, can only be iterated through itself.
 */
function iterate<Item>(object: Iterable<Item>, standard: Iterable<unknown>, subclass: Subclass): Iterable<Item> {
  const iterator = subclass.hasUsersIterator ? undefined : quietly(() => standard[Symbol.iterator].call(object));
  const chosen = (iterator as Iterator<Item> | undefined) ?? object[Symbol.iterator]();
  return { [Symbol.iterator]: () => chosen };
}

function boxed({ prototype }: { prototype: object }): ReadInternals {
  return (object: object) => ({ kind: "wrapper", value: prototype.valueOf.call(object) });
}

function numbersIn(view: Uint8Array): Internals {
  return { kind: "list", items: Uint8Array.prototype.values.call(view), view };
}

function bytesOf({ buffer, byteOffset, byteLength }: DataView): Internals {
  return numbersIn(new Uint8Array(buffer, byteOffset, byteLength));
}

/** A DataView throws on what is no real buffer, where a Uint8Array would take it for a list. */
const buffer: ReadInternals = (object: ArrayBuffer) => bytesOf(new DataView(object));

const url: ReadInternals = (object: { toString(): string }, { name }) => {
  const whole = object.toString();
  return { ...quotedText(name, hideInUrl(whole)), whole };
};

interface Element {
  readonly localName: string;
  readonly type?: unknown;
  readonly attributes: Iterable<{ name: string; value: string }>;
}

export const BUILT_INS = {
  Map: (map: Iterable<Entry>, subclass) => ({ kind: "map", entries: iterate(map, Map.prototype, subclass) }),
  Set: (set: Iterable<unknown>, subclass) => ({ kind: "set", items: iterate(set, Set.prototype, subclass) }),
  TypedArray: numbersIn,
  ArrayBuffer: buffer,
  SharedArrayBuffer: buffer,
  DataView: bytesOf,
  Date(date: Date, { name }) {
    const text = new Date(Date.prototype.getTime.call(date)).toJSON() as string | null;
    return text === null ? bareText(`${name}(NaN)`) : quotedText(name, text);
  },
  RegExp(pattern: RegExp) {
    // This throws on what only has RegExp's prototype.
    Reflect.get(RegExp.prototype, "source", pattern);
    const text = String(new RegExp(pattern));
    return { kind: "text", text, debug: escapeName(text) };
  },
  WeakRef: (reference: WeakRef<object>) => ({ kind: "wrapper", value: WeakRef.prototype.deref.call(reference) }),
  Number: /* @__PURE__ */ boxed(Number),
  String: /* @__PURE__ */ boxed(String),
  Boolean: /* @__PURE__ */ boxed(Boolean),
  BigInt: /* @__PURE__ */ boxed(BigInt),
  Symbol: /* @__PURE__ */ boxed(Symbol),
  Promise: opaque,
  Iterator: opaque,

  Headers: entries,
  FormData: entries,
  URL: url,
  URLSearchParams: url,
  Request: /* @__PURE__ */ showing("method", "url", "headers"),
  Response: /* @__PURE__ */ showing("status", "headers"),
  Blob: /* @__PURE__ */ showing("size", "type"),
  File: /* @__PURE__ */ showing("size", "type", "name"),
  AbortSignal: /* @__PURE__ */ showing("aborted"),
  KeyObject: opaque,
  Window: opaque,
  Node: opaque,
  Element({ localName, attributes, type }: Element, subclass) {
    let tag = `<${localName}`;
    for (const { name, value } of attributes) {
      const isSecret = isRedactedKey(name) || (name === "value" && type === "password");
      tag += ` ${name}=${isSecret ? REDACTED : quote(value)}`;
    }
    return { ...bareText(`${subclass.name}(${escapeName(tag)}>)`), whole: undefined };
  },
  // Node's streams, sockets, servers and agents. Their fields reach every other request in the process.
  Stream: opaque,
} satisfies Record<string, ReadInternals>;

/**
 * The class of the language or the platform that an object is, or extends. Beside those in the table there are three
 * whose state is all in their properties, and "Other" for any class with hidden state that has no entry.
 */
export type BuiltIn = keyof typeof BUILT_INS | "Array" | "Error" | "EventEmitter" | "Other";

export function hasEntry(name: string | undefined): name is keyof typeof BUILT_INS {
  return name !== undefined && Object.hasOwn(BUILT_INS, name);
}
