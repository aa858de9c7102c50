import { Display } from "../../api/display-trait.js";
import { plainDigits } from "../../format/decimal.js";
import { dropDigits, withPoint } from "../../format/exact.js";
import { padToWidth } from "../../format/pad.js";
import { DEBUG, DISPLAY, type Spec } from "../../format/spec.js";
import { Debug, type Formatter } from "../../shared/traits.js";
import { debugText } from "../../text/printer.js";
import { parseDuration } from "./parse-duration.js";

/** Each is a thousand times the one before, so a unit's index times three is its power of ten. */
const UNITS = ["ns", "µs", "ms", "s"];
const SECONDS = 3;

/** Decimal text in a unit, to the nearest nanosecond. */
function toNanos(decimal: string, unit: number): bigint {
  const [whole, fraction = ""] = decimal.split(".") as [string, string?];
  return dropDigits(BigInt(whole + fraction), fraction.length - unit * 3);
}

function unitOf(nanos: bigint): number {
  return Math.min(SECONDS, Math.floor((`${nanos}`.length - 1) / 3));
}

/** With exactly `precision` decimals; without one, with all that are not zero. */
function inUnit(nanos: bigint, unit: number, precision: number | undefined): string {
  const decimals = precision ?? unit * 3;
  const digits = withPoint(dropDigits(nanos, unit * 3 - decimals), decimals);
  return (precision === undefined && decimals > 0 ? digits.replace(/\.?0{1,9}$/, "") : digits) + UNITS[unit]!;
}

function displayMagnitude(exact: bigint, { precision, alternate }: Spec): string {
  const dropped = Math.max(0, unitOf(exact) * 3 - (precision ?? 3));
  // Rounding comes first, because it can carry into the next unit.
  const nanos = dropDigits(dropDigits(exact, dropped), -dropped);
  const minutes = nanos / 60_000_000_000n;
  if (!alternate || minutes === 0n) return inUnit(nanos, unitOf(nanos), precision);
  const rest = nanos % 60_000_000_000n;
  const parts = [];
  if (minutes >= 60n) parts.push(`${minutes / 60n}h`);
  if (minutes % 60n > 0n) parts.push(`${minutes % 60n}m`);
  if (rest > 0n || precision) parts.push(inUnit(rest, SECONDS, precision));
  return parts.join(" ");
}

/**
 * A signed span of time, in whole nanoseconds.
 *
 * @example
 * fmt`${Duration.fromMillis(1500)}`; // → 1.5s
 * fmt`${Duration.parse("90 min")}{:#}`; // → 1h 30m
 */
export class Duration {
  /** An ordinary property, so that any structural comparison sees it. */
  private constructor(private readonly nanos: bigint) {}

  static fromNanos(nanos: number | bigint): Duration {
    return Duration.from(nanos, 0);
  }

  static fromMicros(micros: number | bigint): Duration {
    return Duration.from(micros, 1);
  }

  static fromMillis(millis: number | bigint): Duration {
    return Duration.from(millis, 2);
  }

  static fromSecs(secs: number | bigint): Duration {
    return Duration.from(secs, SECONDS);
  }

  /** Reads what Display and Debug print, and spans as people type them: `1.5h`, `5 min`, `1s500ms`, `PT1H30M`. */
  static parse(text: string): Duration {
    const nanos = typeof text === "string" ? parseDuration(text) : 'it is no string; write one, as in "1.5s"';
    if (typeof nanos === "string") throw new SyntaxError(`${debugText(text, DEBUG)} is not a duration: ${nanos}`);
    return new Duration(nanos);
  }

  /** Goes by the number's shortest decimal, so that 0.1 seconds is what was written. */
  private static from(amount: number | bigint, unit: number): Duration {
    if (typeof amount !== "bigint" && !Number.isFinite(amount)) {
      throw new RangeError(
        `a Duration cannot be made from ${debugText(amount, DEBUG)}; pass a finite number or a bigint`,
      );
    }
    const nanos = toNanos(plainDigits(amount < 0 ? -amount : amount), unit);
    return new Duration(amount < 0 ? -nanos : nanos);
  }

  asNanos(): bigint {
    return this.nanos;
  }

  /** With its fraction. */
  asMillis(): number {
    return Number(`${this.nanos}e-6`);
  }

  /** With its fraction. */
  asSecs(): number {
    return Number(`${this.nanos}e-9`);
  }

  toString(): string {
    return this.text(DISPLAY, false);
  }

  /** The Debug text, which `parse` reads back whole. `JSON.stringify` would otherwise throw on the bigint. */
  toJSON(): string {
    return this.text(DEBUG, true);
  }

  [Display](f: Formatter): void {
    f.write(this.text(f.spec, false));
  }

  [Debug](f: Formatter): void {
    f.write(this.text(f.spec, true));
  }

  private text(spec: Spec, debug: boolean): string {
    const magnitude = this.nanos < 0n ? -this.nanos : this.nanos;
    const sign = this.nanos < 0n ? "-" : spec.plus ? "+" : "";
    const digits = debug ? inUnit(magnitude, unitOf(magnitude), spec.precision) : displayMagnitude(magnitude, spec);
    return padToWidth(sign + digits, spec);
  }
}
