// One entry for each class of the language or the platform that holds more than its fields.

import { isRedactedKey } from "../shared/state.js";
import { escapeName, quote } from "../strings/escape.js";
import { REDACTED } from "./leaves.js";
import type { Contents, Properties } from "./model.js";

interface Class {
  readonly name: string;
  /** Whether a subclass has an iterator of its own, which then knows best. */
  readonly iterates: boolean;
}

/** It may throw, as on a proxy that does not forward. The object then shows nothing. */
type Read = (object: never, info: Class) => Contents | Properties;

function only(...keys: string[]): Read {
  return () => ({ kind: "properties", keys });
}

const nothing = /* @__PURE__ */ only();

const pairs: Read = (object: Iterable<[unknown, unknown]>) => ({ kind: "pairs", items: [...object] });

/** Through the intrinsics where it can, so that no override on the instance runs. */
function collection(kind: "pairs" | "members", { prototype }: MapConstructor | SetConstructor): Read {
  return (object: Iterable<never>, { iterates }) => {
    let items: Iterator<unknown> | undefined;
    try {
      if (!iterates) items = prototype[Symbol.iterator].call(object);
    } catch {
      // A proxy, which may know how to iterate.
    }
    items ??= object[Symbol.iterator]();
    return { kind, items: { [Symbol.iterator]: () => items as Iterator<never> } };
  };
}

function boxed({ prototype }: { prototype: object }): Read {
  return (object: object) => ({ kind: "value", value: prototype.valueOf.call(object) });
}

const bytes: Read = (buffer: ArrayBuffer) => ({ kind: "elements", items: new Uint8Array(new DataView(buffer).buffer) });

/** A URL or its query, without the password and the values of redacted keys. */
const address: Read = (object: { toString(): string }) => {
  const exact = object.toString();
  const text = exact
    .replace(/^([^/]*\/\/[^/:@]*:)[^/]*@/, `$1${REDACTED}@`)
    .replace(/(?<=^|[?&#])([^?&#=]*)=[^&#]*/g, (pair, key: string) =>
      isRedactedKey(key) ? `${key}=${REDACTED}` : pair,
    );
  return { kind: "text", text, exact };
};

interface Element {
  readonly localName: string;
  readonly type?: unknown;
  readonly attributes: Iterable<{ name: string; value: string }>;
}

export const BUILT_INS: Readonly<Record<string, Read>> = {
  Map: /* @__PURE__ */ collection("pairs", Map),
  Set: /* @__PURE__ */ collection("members", Set),
  TypedArray: (object: Uint8Array) => ({ kind: "elements", items: Uint8Array.prototype.values.call(object) }),
  ArrayBuffer: bytes,
  SharedArrayBuffer: bytes,
  DataView: (view: DataView) => ({
    kind: "elements",
    items: new Uint8Array(view.buffer, view.byteOffset, view.byteLength),
  }),
  Date(object: Date, { name }) {
    const date = new Date(Date.prototype.getTime.call(object));
    const text = date.toJSON() as string | null;
    return text ? { kind: "text", text } : { kind: "text", text: `${name}(NaN)`, debug: `${name}(NaN)` };
  },
  RegExp(object: RegExp) {
    Reflect.get(RegExp.prototype, "source", object);
    const text = String(new RegExp(object));
    return { kind: "text", text, debug: escapeName(text) };
  },
  WeakRef: (object: WeakRef<object>) => ({ kind: "value", value: WeakRef.prototype.deref.call(object) }),
  Number: /* @__PURE__ */ boxed(Number),
  String: /* @__PURE__ */ boxed(String),
  Boolean: /* @__PURE__ */ boxed(Boolean),
  BigInt: /* @__PURE__ */ boxed(BigInt),
  Symbol: /* @__PURE__ */ boxed(Symbol),
  Promise: nothing,
  Iterator: nothing,

  Headers: pairs,
  FormData: pairs,
  URL: address,
  URLSearchParams: address,
  Request: /* @__PURE__ */ only("method", "url", "headers"),
  Response: /* @__PURE__ */ only("status", "headers"),
  Blob: /* @__PURE__ */ only("size", "type"),
  File: /* @__PURE__ */ only("size", "type", "name"),
  AbortSignal: /* @__PURE__ */ only("aborted"),
  KeyObject: nothing,
  Window: nothing,
  Node: nothing,
  Element({ localName, attributes, type }: Element, { name: className }) {
    let text = `<${localName}`;
    for (const { name, value } of attributes) {
      const isSecret = isRedactedKey(name) || (name === "value" && type === "password");
      text += ` ${name}=${isSecret ? REDACTED : quote(value)}`;
    }
    text = `${className}(${escapeName(text)}>)`;
    return { kind: "text", text, debug: text, sealed: true };
  },
  // Node's streams, sockets, servers and agents reach every other request in the process.
  Stream: nothing,
};
