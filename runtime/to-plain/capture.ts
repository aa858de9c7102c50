import type { ClassInfo, FieldsTaker } from "../account/class-info.js";
import type { Contents } from "../account/model.js";
import type { Formatter, TraitMethod } from "../shared/traits.js";
import { DEBUG } from "../spec/spec.js";

/**
 * What a hand-written Debug gives to its one builder, or to `f.debug`, up to `most` entries; or the class,
 * if it hands over to a derived Debug.
 * Undefined if it writes text of its own, which only its whole Debug text can stand for.
 */
export function captureBuilder(method: TraitMethod, object: object, most: number): Contents | ClassInfo | undefined {
  const captured: (Contents | ClassInfo | undefined)[] = [];
  const writesText = (): void => void captured.push(undefined);

  const builder = (kind: "pairs" | "members") => (): never => {
    const items: unknown[] = [];
    captured.push({ kind, items: items as [] });
    const entry = (...parts: unknown[]): unknown => (items.push(kind === "pairs" ? parts : parts[0]), methods);
    const entries = (all: Iterable<unknown>): unknown => {
      for (const item of all) if (items.push(item) > most) break;
      return methods;
    };
    const methods = { field: entry, entry, entries, finish() {}, finishNonExhaustive() {} };
    return methods as never;
  };

  const f: Formatter & FieldsTaker = {
    takeFields: (info) => void captured.push(info),
    spec: DEBUG,
    write: writesText,
    pad: writesText,
    display: writesText,
    indented: writesText,
    debug: (value) => void captured.push({ kind: "value", value }),
    debugStruct: builder("pairs"),
    debugMap: builder("pairs"),
    debugTuple: builder("members"),
    debugList: builder("members"),
    debugSet: builder("members"),
  };
  method.call(object, f);
  return captured.length === 1 ? captured[0] : undefined;
}
