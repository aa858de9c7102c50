import { FormatError, countTooLarge, MAX_COUNT } from "./format-error.js";
import type { FormatType } from "./format-types.js";

export type Align = "<" | "^" | ">";

/** A parsed `{:…}`. */
export interface Spec {
  /** One code point; a space unless written. */
  readonly fill: string;
  readonly align: Align | undefined;
  /** `+` */
  readonly plus: boolean;
  /** `z`: what rounds to zero has no minus. */
  readonly unsignedZero: boolean;
  /** `#` */
  readonly alternate: boolean;
  /** `0` */
  readonly zero: boolean;
  /** 0 unless written. */
  readonly width: number;
  readonly grouping: "," | "_" | undefined;
  readonly precision: number | undefined;
  /** The letter, or `%`: `"x"` for both `{:x}` and `{:x?}`. */
  readonly type: FormatType;
  /** `?` */
  readonly debug: boolean;
  /** What follows the `?`. */
  readonly element: Spec | undefined;
}

/** Frozen, because specs are cached and users' trait methods see them. */
export function createSpec(parts: Partial<Spec>): Spec {
  return Object.freeze({
    fill: parts.fill ?? " ",
    align: parts.align,
    plus: parts.plus ?? false,
    unsignedZero: parts.unsignedZero ?? false,
    alternate: parts.alternate ?? false,
    zero: parts.zero ?? false,
    width: parts.width ?? 0,
    grouping: parts.grouping,
    precision: parts.precision,
    type: parts.type ?? "",
    debug: parts.debug ?? false,
    element: parts.element,
  });
}

export const DISPLAY: Spec = /* @__PURE__ */ createSpec({});
export const DEBUG: Spec = /* @__PURE__ */ createSpec({ debug: true });
export const PRETTY: Spec = /* @__PURE__ */ createSpec({ debug: true, alternate: true });

/**
 * Whether the spec sets no part but these. A short cut lists what it can take, so that a part that it has never heard
 * of sends the value to the general path.
 */
export function hasOnly(spec: Spec, ...parts: (keyof Spec)[]): boolean {
  return (Object.keys(spec) as (keyof Spec)[]).every((part) => spec[part] === DISPLAY[part] || parts.includes(part));
}

/** The width or precision that a hole's value stands for. */
export function count(value: unknown): number {
  const whole = typeof value === "number" || typeof value === "bigint" ? Math.trunc(Number(value)) : 0;
  if (whole > MAX_COUNT) throw new FormatError(countTooLarge(String(whole), { start: 0, end: 0 }));
  return whole > 0 ? whole : 0;
}
