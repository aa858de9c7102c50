/** @derive(Debug) */
export interface Packet {
  /** @debug.skp */
  a: number;
  /** @debgu.rename("x") */
  b: number;
  /** @debug.skip() */
  c: number;
  /** @debug.format(#06x) */
  d: number;
  /** @debug.flags */
  e: number;
  /** @debug.with(mask) */
  f: number;
  g: number; /** @debug.skip */
  h: number;
  /** @debug.skip */
  run(): void;
  /** Not `@debug.skp`, which is only quoted. @debug.skip */
  i: number;
  /** @debug.skip */
}

/** @derive(Debug) @debug.skip("start", "edn") */
export type Syntax = { type: "a"; start: number } | { type: "b"; end: number };
