// Runs a hand-written Debug against a Formatter that only writes down each call, for the readers that want values rather than text.

import { DEBUG } from "../format/spec.js";
import type { Shape } from "../shared/shape.js";
import type { Formatter, TraitMethod } from "../shared/traits.js";
import { classInfo, type ClassInfo } from "./class-info.js";
import type { Entry, MapEntry } from "./kinds.js";
import { mapEntries } from "./parts.js";

/** One use of a builder. Only a struct's and a map's entries have keys. */
export interface Built {
  readonly kind: "struct" | "map" | "tuple" | "list" | "set";
  readonly name: string;
  readonly entries: MapEntry[];
  hasMore: boolean;
}

/** One call that the method made. */
export type Call =
  | Built
  | { readonly kind: "display" | "debug"; readonly value: unknown; readonly shape?: Shape | undefined }
  /** It handed over to a derived Debug, by `super[Debug](f)`. */
  | { readonly kind: "derived"; readonly info: ClassInfo };

/** A Formatter as a derived Debug method sees it. The name is the same in every version of the package. */
export interface FieldsTaker {
  takeFields(info: Pick<ClassInfo, "prototype">, object?: object): void;
}

function builderFor(built: Built, maxItems: number): never {
  const hasKeys = built.kind === "struct" || built.kind === "map";
  /** Compiled code passes the shapes after the values. */
  function entries(all: Iterable<unknown>, ...shapes: (Shape | undefined)[]): unknown {
    const [keys, values] = hasKeys ? shapes : [undefined, shapes[0]];
    for (const item of all) {
      const pair = hasKeys ? (item as Entry) : ([undefined, item] as const);
      if (built.entries.push(...mapEntries([pair], { shape: { keys, values } })) > maxItems) break;
    }
    return builder;
  }
  function entry(...given: unknown[]): unknown {
    const shapes = given.slice(hasKeys ? 2 : 1) as (Shape | undefined)[];
    return entries([hasKeys ? given : given[0]], ...(built.kind === "struct" ? [undefined, ...shapes] : shapes));
  }
  const builder = {
    field: entry,
    entry,
    entries,
    finish(): void {},
    finishNonExhaustive: () => void (built.hasMore = true),
  };
  return builder as never;
}

/** The calls that the method makes, in order. An iterable that it passes is read just past `maxItems`. */
export function transcribe(method: TraitMethod, object: object, maxItems: number): Call[] {
  const calls: Call[] = [];
  const display = (value: unknown): void => void calls.push({ kind: "display", value });
  const start = (kind: Built["kind"], name = ""): never => {
    const built = { kind, name, entries: [], hasMore: false };
    calls.push(built);
    return builderFor(built, maxItems);
  };
  const f: Formatter & FieldsTaker = {
    spec: DEBUG,
    write: display,
    pad: display,
    display,
    debug: (value, shape?: Shape) => void calls.push({ kind: "debug", value, shape }),
    indented(body) {
      display("");
      body(f);
    },
    debugStruct: (name) => start("struct", name),
    debugTuple: (name) => start("tuple", name),
    debugList: () => start("list"),
    debugSet: () => start("set"),
    debugMap: () => start("map"),
    takeFields: ({ prototype }) => void calls.push({ kind: "derived", info: classInfo(prototype) }),
  };
  method.call(object, f);
  return calls;
}
