// Runs a hand-written Debug once, against a Formatter that only notes each call, and gives what those calls come to.
// It serves the readers that want values rather than text.

import { DEBUG } from "../../format/spec.js";
import type { FieldsTaker } from "../../shared/record.js";
import type { Shape } from "../../shared/shape.js";
import type { Formatter, TraitMethod } from "../../shared/traits.js";
import { classInfo, type ClassInfo } from "../../value/class-info.js";
import { contentsOf } from "../../value/contents.js";
import type { Contents, Entry, MapEntry, Wrapper } from "../../value/kinds.js";
import { mapEntries, Parts } from "../../value/parts.js";

/** One use of a builder. Only a struct's and a map's entries have keys. */
export interface Built {
  readonly kind: "struct" | "map" | "tuple" | "list" | "set";
  readonly name: string;
  readonly entries: MapEntry[];
  hasMore: boolean;
}

/** What one call comes to. The last is a hand-over to a derived Debug, by `super[Debug](f)`. */
export type Piece =
  | Built
  | Wrapper
  | { readonly kind: "display"; readonly value: unknown }
  | { readonly kind: "contents"; readonly info: ClassInfo; readonly contents: Contents };

type Target = Formatter & FieldsTaker & { debug(value: unknown, shape?: Shape): void };

/** A method that makes one call gives that call's value. Any other only has a text, which `writeTo` makes. */
export type Written =
  | Exclude<Piece, { kind: "display" }>
  | { readonly kind: "text"; readonly pieces: readonly Piece[]; writeTo(f: Target): void };

/** Compiled code passes each value's shape after the values. */
type AnyBuilder = Record<"field" | "entry", (...given: unknown[]) => unknown> &
  Record<"finish" | "finishNonExhaustive", () => void>;

const STARTS = {
  struct: "debugStruct",
  map: "debugMap",
  tuple: "debugTuple",
  list: "debugList",
  set: "debugSet",
} as const;

class Recorder implements Target {
  readonly spec = DEBUG;
  readonly pieces: Piece[] = [];
  /** Each call again, in order. */
  calls: ((f: Target) => void)[] = [];

  constructor(
    private readonly object: object,
    private readonly shape: Shape | undefined,
    private readonly maxItems: number,
  ) {}

  write(text: string): void {
    this.note({ kind: "display", value: text }, (f) => f.write(text));
  }

  pad(text: string): void {
    this.write(text);
  }

  display(value: unknown): void {
    this.note({ kind: "display", value }, (f) => f.display(value));
  }

  debug(value: unknown, shape?: Shape): void {
    const piece = { kind: "wrapper", value, shape: shape ?? this.shape?.items } as const;
    this.note(piece, (f) => f.debug(value, piece.shape));
  }

  indented(body: (f: Formatter) => void): void {
    const [outer, inner] = [this.calls, [] as Recorder["calls"]];
    this.note({ kind: "display", value: "" }, (f) => f.indented(() => inner.forEach((call) => call(f))));
    this.calls = inner;
    try {
      body(this);
    } finally {
      this.calls = outer;
    }
  }

  takeFields({ prototype }: Pick<ClassInfo, "prototype">): void {
    const { object, shape } = this;
    const info = classInfo(prototype);
    const contents = contentsOf(new Parts(object, info, shape));
    this.note({ kind: "contents", info, contents }, (f) => f.takeFields(info, object));
  }

  debugStruct(name: string): never {
    return this.builder("struct", name);
  }

  debugTuple(name: string): never {
    return this.builder("tuple", name);
  }

  debugList(): never {
    return this.builder("list");
  }

  debugSet(): never {
    return this.builder("set");
  }

  debugMap(): never {
    return this.builder("map");
  }

  private note(piece: Piece, call: (f: Target) => void): void {
    this.pieces.push(piece);
    this.calls.push(call);
  }

  private builder(kind: Built["kind"], name = ""): never {
    const built: Built = { kind, name, entries: [], hasMore: false };
    const hasKeys = kind === "struct" || kind === "map";
    let real: AnyBuilder;
    this.note(built, (f) => (real = f[STARTS[kind]](name) as never));

    const entries = (all: Iterable<unknown>, ...shapes: (Shape | undefined)[]): unknown => {
      const [keys, values] = kind === "map" ? shapes : [undefined, shapes[0]];
      for (const item of all) {
        const pair = hasKeys ? (item as Entry) : ([undefined, item] as const);
        const given = [...(hasKeys ? [pair[0]] : []), pair[1], ...shapes];
        this.calls.push(() => real[kind === "struct" || kind === "tuple" ? "field" : "entry"](...given));
        if (built.entries.push(...mapEntries([pair], { shape: { keys, values } })) > this.maxItems) break;
      }
      return builder;
    };
    const entry = (...given: unknown[]): unknown =>
      entries([hasKeys ? given : given[0]], ...(given.slice(hasKeys ? 2 : 1) as (Shape | undefined)[]));
    const builder = {
      field: entry,
      entry,
      entries,
      finish: (): void => void this.calls.push(() => real.finish()),
      finishNonExhaustive: (): void => {
        built.hasMore = true;
        this.calls.push(() => real.finishNonExhaustive());
      },
    };
    return builder as never;
  }
}

/** An iterable that the method passes is read just past `maxItems`. */
export function writtenBy(method: TraitMethod, object: object, shape: Shape | undefined, maxItems: number): Written {
  const recorder = new Recorder(object, shape, maxItems);
  method.call(object, recorder);
  const { pieces, calls } = recorder;
  const [only] = pieces;
  if (pieces.length === 1 && only!.kind !== "display") return only!;
  return { kind: "text", pieces, writeTo: (f) => calls.forEach((call) => call(f)) };
}
