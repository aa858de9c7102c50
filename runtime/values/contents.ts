import { escapeName } from "../text/escape.js";
import type { ClassInfo } from "./class-info.js";
import { prototypeOf } from "./reflect.js";

const TYPED_ARRAY = /* @__PURE__ */ prototypeOf(Uint8Array.prototype)!;

/** What a built-in holds, read through the intrinsics so that no override runs. */
export type Contents =
  | { readonly kind: "pairs"; readonly items: Iterable<readonly [unknown, unknown]> }
  | { readonly kind: "members" | "elements"; readonly items: Iterable<unknown> }
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "value"; readonly value: unknown };

/** Undefined where nothing can be read: a Promise, say, or a proxy of a Map. */
export function contentsOf(object: object, { builtIn, name }: ClassInfo): Contents | undefined {
  try {
    if (ArrayBuffer.isView(object)) {
      const isTyped = Reflect.get(TYPED_ARRAY, Symbol.toStringTag, object) !== undefined;
      return { kind: "elements", items: Uint8Array.prototype.values.call(isTyped ? object : bytesOfView(object)) };
    }
    switch (builtIn) {
      case "opaque":
        return undefined;
      case "Map":
        return { kind: "pairs", items: Map.prototype.entries.call(object) };
      case "Set":
        return { kind: "members", items: Set.prototype.values.call(object) };
      case "ArrayBuffer":
      case "SharedArrayBuffer":
        return { kind: "elements", items: bytesOfView(new DataView(object as ArrayBuffer)) };
      case "Date": {
        const time = Date.prototype.getTime.call(object);
        return { kind: "text", text: `${name}(${Number.isNaN(time) ? "NaN" : `"${new Date(time).toISOString()}"`})` };
      }
      case "RegExp":
        Reflect.get(RegExp.prototype, "source", object);
        return { kind: "text", text: escapeName(String(new RegExp(object as RegExp))) };
      case "WeakRef":
        return { kind: "value", value: WeakRef.prototype.deref.call(object) };
      default: {
        const box = Reflect.get(globalThis, builtIn) as { prototype: object };
        return { kind: "value", value: box.prototype.valueOf.call(object) };
      }
    }
  } catch {
    return undefined;
  }
}

function bytesOfView(view: object): Uint8Array {
  const get = <Part extends keyof DataView>(part: Part): DataView[Part] => Reflect.get(DataView.prototype, part, view);
  return new Uint8Array(get("buffer"), get("byteOffset"), get("byteLength"));
}
