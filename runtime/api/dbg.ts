import { escapeName } from "../format/escape.js";
import type { Shape } from "../shared/shape.js";
import { CountingPrinter } from "../text/counting-printer.js";
import { inspectWith } from "./inspect.js";

const MAX_ENTRIES = 1000;

/** What is used of the host, which may be a browser. */
interface Host {
  readonly process?: {
    readonly env?: Record<string, string | undefined>;
    readonly stderr?: { readonly isTTY?: boolean; write(text: string): unknown };
    cwd?(): string;
  };
  readonly console: { error(format: string, text: string): void };
}

/** `dbg`, once the compiler has said where it stands and what its argument's source is. */
export function dbgAt<Value>(location: string, source: string, value: Value, shape?: Shape): Value {
  const { process, console } = globalThis as unknown as Host;
  const colors = process?.stderr?.isTTY === true && !process.env?.NO_COLOR && process.env?.TERM !== "dumb";
  const place = `[${escapeName(location)}]`;
  const label = `${colors ? `\x1b[2m${place}\x1b[22m` : place} ${source && `${escapeName(source)} = `}`;
  const line = label + inspectWith(CountingPrinter, shape, value, { colors, fill: true, maxItems: MAX_ENTRIES });
  if (process?.stderr === undefined) console.error("%s", line);
  else process.stderr.write(`${line}\n`);
  return value;
}

/** The second frame of a stack, relative to the working directory where it is inside it. */
function callerOf(stack: unknown): string {
  const frames = String(stack)
    .split("\n")
    .filter((line) => /:\d+:\d+\)?$/.test(line));
  let place = frames[1]?.replace(/^\s*at (async )?(?:[^(/]*\((.*)\)$)?|^[^@/]*@/, "$2") ?? "unknown";
  if (place.startsWith("file://")) place = decodeURI(place.replace(/^file:\/\/(\/(?=\w:))?/, ""));
  place = place.replaceAll("\\", "/");
  const directory = `${(globalThis as unknown as Host).process?.cwd?.().replaceAll("\\", "/") ?? "."}/`;
  return place.startsWith(directory) ? place.slice(directory.length) : place;
}

/**
 * Writes `[src/app.ts:3:9] a + b = 3` to standard error, and returns the value.
 *
 * @example
 * const total = dbg(1 + 2) * 2;
 * fmt`${total}`; // → 6
 */
export function dbg<Value>(value: Value): Value {
  return dbgAt(callerOf(new Error().stack), "", value);
}
