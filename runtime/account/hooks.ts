import type { Sink } from "../layout/sink.js";
import type { TraitMethod } from "../shared/traits.js";
import { escapeName } from "../strings/escape.js";

/** The options of Node's `inspect` that a hook's call of it can set. */
interface HookOptions {
  readonly depth?: number | null | undefined;
  readonly customInspect?: boolean | undefined;
}

/**
 * Calls a hook as Node documents it. Gives its text, escaped and on one line, or else the value to show in its place.
 * `writeBare` writes the object's own fields, for a hook that asks for them.
 */
export function callHook(
  hook: TraitMethod,
  object: object,
  depth: number,
  f: Sink,
  writeBare: (f: Sink) => void,
): unknown {
  const options = { depth, colors: false, customInspect: true, breakLength: Infinity, stylize: String };
  const inspect = (value: unknown, given?: HookOptions): string =>
    f.textOf(
      value,
      (given?.depth ?? Infinity) + 1,
      value === object && given?.customInspect === false ? writeBare : undefined,
    );
  const result = Reflect.apply(hook, object, [depth, options, inspect]) as unknown;
  if (typeof result !== "string") return result;
  const lines = result.split("\n");
  return escapeName(lines.length > 1 ? lines.map((line) => line.trim()).join(" ") : result);
}
