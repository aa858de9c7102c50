import type { Display } from "../../api/display-trait.js";
import { exactValue, roundedDigits, withPoint, type Exact } from "../../format/exact.js";
import { padDigits, signOf } from "../../format/number.js";
import { createSpec, DISPLAY, type Spec } from "../../format/spec.js";
import { Debug, DISPLAY_METHOD, type Formatter } from "../../shared/traits.js";
import { isObject } from "../../value/reflect.js";

interface Scale {
  readonly units: readonly string[];
  /** How many of each unit make the next. */
  readonly step: number;
  /** One divided by the step, which has an exact decimal form. */
  readonly inverse: Exact;
}

const BINARY: Scale = {
  units: ["B", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB", "ZiB", "YiB"],
  step: 1024,
  inverse: { digits: "9765625", places: 10 },
};
const DECIMAL: Scale = {
  units: ["B", "kB", "MB", "GB", "TB", "PB", "EB", "ZB", "YB"],
  step: 1000,
  inverse: { digits: "1", places: 3 },
};
const MOST_DECIMALS = 2;

function inBestUnit(
  magnitude: number | bigint,
  { units, step, inverse }: Scale,
  precision: number | undefined,
): string {
  const decimals = precision ?? MOST_DECIMALS;
  let amount = exactValue(magnitude);
  for (let unit = 0; ; unit++) {
    // Rounding comes first, because it can carry into the next unit.
    const digits = withPoint(roundedDigits(amount, decimals), decimals);
    if (parseInt(digits) < step || unit === units.length - 1) {
      return `${precision === undefined ? digits.replace(/\.00$|0$/, "") : digits} ${units[unit]!}`;
    }
    amount = { digits: `${BigInt(amount.digits) * BigInt(inverse.digits)}`, places: amount.places + inverse.places };
  }
}

function sizeText(bytes: number | bigint, spec: Spec, scale: Scale): string {
  const magnitude = bytes < 0 ? -bytes : bytes;
  const isFinite = typeof magnitude === "bigint" || Number.isFinite(magnitude);
  const text = isFinite ? inBestUnit(magnitude, scale, spec.precision) : `${magnitude} B`;
  const sign = isFinite ? signOf(bytes < 0, text, spec) : bytes < 0 ? "-" : spec.plus && bytes > 0 ? "+" : "";
  return padDigits(sign, text, createSpec({ ...spec, align: spec.align ?? "<" }), isFinite ? 3 : 0);
}

class ByteSize {
  /** An ordinary property, so that any structural comparison sees it. */
  constructor(private readonly bytes: number | bigint) {}

  toString(): string {
    return sizeText(this.bytes, DISPLAY, BINARY);
  }

  /** `JSON.stringify` would otherwise throw on a bigint. */
  toJSON(): string {
    return this.toString();
  }

  [DISPLAY_METHOD](f: Formatter): void {
    f.write(sizeText(this.bytes, f.spec, f.spec.alternate ? DECIMAL : BINARY));
  }

  /** Here `#` asks for the pretty form, which changes only white space. */
  [Debug](f: Formatter): void {
    f.write(sizeText(this.bytes, f.spec, BINARY));
  }
}

/**
 * A count of bytes in the unit that suits it: in steps of 1,024, and under `{:#}` of 1,000.
 *
 * @example
 * fmt`${byteSize(1_536_000)}`; // → 1.46 MiB
 * fmt`${byteSize(1_536_000)}{:#}`; // → 1.54 MB
 */
export function byteSize(count: number | bigint): Display &
  Debug & {
    toString(): string;
    /** Never set: it tells the compiler that its Display asks nothing of Debug. */
    readonly "~plain"?: true;
  } {
  if (typeof count === "number" || typeof count === "bigint") return new ByteSize(count) as never;
  // Its Debug text would bring all of Debug into a bundle.
  const given = isObject(count) ? "an object" : typeof count === "string" ? JSON.stringify(count) : String(count);
  throw new TypeError(`byteSize cannot count ${given}; pass a number or a bigint`);
}
