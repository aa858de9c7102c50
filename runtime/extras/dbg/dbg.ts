import { escapeName } from "../../format/escape.js";
import type { Shape } from "../../shared/shape.js";
import { Cues } from "../../text/cues.js";
import { cutToLength } from "../../text/fit-lines.js";
import { FillingCues } from "../inspect/filling-cues.js";
import { readLayout, readLimits, size, type InspectOptions } from "../inspect/inspect.js";
import { outlineOf } from "./outline.js";

interface DbgOptions extends InspectOptions {
  /** A value that needs more lines is shown as deep as fits. Default: 200. */
  readonly maxLines?: number | undefined;
}

/** As a callback, `dbg` is given whatever else its caller passes, such as an index. */
type OptionsOrAny = DbgOptions | NonNullable<unknown> | null;

const MAX_LINES = 200;
/** The note suggests so many times the lines. */
const MORE_LINES = 5;

/** What is used of the host, which may be a browser. */
interface Host {
  readonly process?: {
    readonly env?: Record<string, string | undefined>;
    readonly stderr?: { readonly isTTY?: boolean; write(text: string): unknown };
    cwd?(): string;
  };
  readonly console: { error(format: string, text: string): void };
}

/** The value's text, and a last line that says how to see what was left out. */
function textFor(value: unknown, shape: Shape | undefined, options: DbgOptions): string {
  const limits = readLimits("dbg", options);
  const layout = readLayout("dbg", options);
  const maxLines = Math.max(1, size("dbg", "maxLines", options.maxLines, MAX_LINES, Infinity));
  const { text, isShortened, hasGetter } = outlineOf(value, shape, {
    limits,
    maxLines,
    stack: options.stack !== false,
    createCues: () => (options.fill === false ? new Cues(layout) : new FillingCues(layout)),
  });
  const remedies = [
    ...(isShortened ? [`{ maxLines: ${Math.max(MAX_LINES, maxLines * MORE_LINES)} }`] : []),
    ...(hasGetter ? ["{ getters: true }"] : []),
  ];
  const note = remedies.length > 0 ? `\nnote: to see more, pass ${remedies.join(" or ")}` : "";
  return cutToLength(text, layout.colors, limits.maxLength) + note;
}

/** `dbg`, once the compiler has said where it stands and what its argument's source is. */
export function dbgAt<Value>(location: string, source: string, value: Value, shape?: Shape, given?: unknown): Value {
  const { process, console } = globalThis as unknown as Host;
  const options: DbgOptions = typeof given === "object" && given !== null ? given : {};
  const isColourful = process?.stderr?.isTTY === true && !process.env?.NO_COLOR && process.env?.TERM !== "dumb";
  const colors = options.colors ?? isColourful;
  const place = `[${escapeName(location)}]`;
  const label = `${colors ? `\x1b[2m${place}\x1b[22m` : place} ${source && `${escapeName(source)} = `}`;
  const line = label + textFor(value, shape, { ...options, colors });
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
export function dbg<Value>(value: Value, options?: OptionsOrAny): Value {
  // The `forEach` of a Set or a Map passes a key, which may be an object, and then the collection.
  return dbgAt(callerOf(new Error().stack), "", value, undefined, arguments.length > 2 ? undefined : options);
}
