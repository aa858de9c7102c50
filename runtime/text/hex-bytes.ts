import { padDigits, radixDigits } from "../format/number.js";
import type { Spec } from "../format/spec.js";
import { infoOf } from "../value/class-info.js";
import { Parts } from "../value/parts.js";

/** A Uint8Array or an ArrayBuffer under `{:x}`. Undefined for any other object. */
export function hexOfBytes(object: object, spec: Spec, type: "x" | "X"): string | undefined {
  const info = infoOf(object);
  const kind = (Reflect.get(Uint8Array.prototype, Symbol.toStringTag, object) as string | undefined) ?? info.builtIn;
  const contents = /^Uint8|ArrayBuffer/.test(kind!) ? new Parts(object, info).internals : undefined;
  if (contents?.kind !== "list") return undefined;
  const digits = Array.from(contents.items, (byte) => radixDigits(byte as number, type).padStart(2, "0"));
  return padDigits(spec.alternate ? "0x" : "", digits.join(""), spec, 4);
}
