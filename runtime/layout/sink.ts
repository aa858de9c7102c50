import type { Shape } from "../shared/shape.js";
import type { Formatter } from "../shared/traits.js";
import type { Spec } from "../spec/spec.js";
import type { Writer } from "./writer.js";

/** Gives an object's whole Debug text where that is quicker than walking it. */
export type ShortCut = (object: object, level: number, shape: Shape | undefined) => string | undefined;

/** The Formatter, with the parts that only the library sees. Debug recurses through it and nothing else. */
export interface Sink extends Formatter {
  readonly out: Writer;
  readonly pretty: boolean;
  readonly shortCut: ShortCut | undefined;
  /** What the static type says of the value whose hand-written Debug is running. */
  shape: Shape | undefined;
  debug(value: unknown, shape?: Shape): void;
  /** Writes a value under a spec of its own, as a field with `@debug.format` is. */
  debugUnder(spec: Spec, value: unknown, shape: Shape | undefined): void;
  /** A value's Debug on one line, and at most `levels` deep, without writing it. `write` replaces the walk of a value that is open already. */
  textOf(value: unknown, levels?: number, write?: (f: Sink) => void): string;
}
