import { problem, type Problem } from "../format/format-error.js";
import { readString } from "../format/parse/cursor.js";
import { parseBareSpec } from "../format/parse/parse-spec.js";
import { DEBUG } from "../format/spec.js";
import type { ClassRecord, FieldRule, Key, Style } from "../shared/record.js";
import { debugText } from "../text/printer.js";

export type Masks = Readonly<Record<string, (value: never) => unknown>>;

export interface DeriveOptions<With extends Masks = Masks> {
  /** Fields that are left out; the struct ends in `..`. */
  readonly skip?: readonly (string | symbol)[];
  /** Fields that print as `<redacted>`. */
  readonly redact?: readonly (string | symbol)[];
  /** A spec for each field, without braces: `{ flags: "#06x" }`. */
  readonly format?: Readonly<Record<string, string>>;
  /** For each field, a function whose result prints in its place. */
  readonly with?: With;
  /** Another label for each field. */
  readonly rename?: Readonly<Record<string, string>>;
  /** Another type name. */
  readonly name?: string;
  readonly style?: Style;
}

/** A mistake in the options. `path` leads to it: the option, then an index or a field name. */
export interface OptionProblem extends Problem {
  readonly path: readonly PropertyKey[];
}

export const OPTION_NAMES = ["skip", "redact", "format", "with", "rename", "name", "style"] as const;

export const DERIVE_DISPLAY =
  "Display cannot be derived, because only you know what end users should read; write a `[Display](f)` method";
export const NOWHERE = { start: 0, end: 0 };
export const NOT_DERIVABLE =
  "only Debug and ToString can be derived; write `@derive(Debug)` or `@derive(Debug, options)`";
export const NOT_A_FIELD =
  "`@debug` decorators go on instance fields; for a parameter property, write `@derive(Debug, { redact: [name] })` or the like";

function badValue(what: string, value: unknown, expected: string): Problem {
  return problem("badOption", NOWHERE, `${what} cannot be ${debugText(value, DEBUG)}; write ${expected}`);
}

/** The rule that an option with a value for each field makes for one of them. */
export function fieldRule(option: "format" | "with" | "rename", key: Key, text: unknown): FieldRule | Problem {
  if (option === "with") {
    const isFunction = typeof text === "function";
    return isFunction
      ? { key, hide: "redact", with: text as () => unknown }
      : badValue("a value for `with`", text, "a function");
  }
  if (typeof text !== "string") return badValue(`a value for \`${option}\``, text, "a string");
  if (option === "rename") return { key, label: text };
  const parsed = parseBareSpec(readString(text));
  return "message" in parsed ? parsed : { key, spec: parsed.spec };
}

/** Checks the options of `derive`, for the compiler and the runtime alike. */
export function readOptions(options: object): { record: ClassRecord; problems: OptionProblem[] } {
  const rules: FieldRule[] = [];
  const record: ClassRecord = { rules };
  const problems: OptionProblem[] = [];
  const add = (result: FieldRule | Problem, ...path: PropertyKey[]): unknown =>
    "message" in result ? problems.push({ ...result, path }) : rules.push(result);

  for (const [option, value] of Object.entries(options) as [string, unknown][]) {
    const reject = (expected: string): unknown => add(badValue(`\`${option}\``, value, expected), option);
    if (!(OPTION_NAMES as readonly string[]).includes(option)) {
      const message = `\`${option}\` is not an option of derive; write one of ${OPTION_NAMES.join(", ")}`;
      add(problem("unknownOption", NOWHERE, message), option);
    } else if (value === undefined) continue;
    else if (option === "skip" || option === "redact") {
      if (!Array.isArray(value)) reject('an array of field names, as in ["key"]');
      else {
        value.forEach((key: unknown, index) => {
          const isKey = typeof key === "string" || typeof key === "symbol";
          add(isKey ? { key, hide: option } : badValue("a field name", key, "a string"), option, index);
        });
      }
    } else if (option === "format" || option === "with" || option === "rename") {
      if (typeof value !== "object" || value === null || Array.isArray(value))
        reject(`an object, as in { field: ${option === "with" ? "(value) => …" : '"…"'} }`);
      else for (const key of Reflect.ownKeys(value)) add(fieldRule(option, key, Reflect.get(value, key)), option, key);
    } else if (option === "name") {
      if (typeof value === "string") record.name = value;
      else reject("a string");
    } else if (value === "struct" || value === "tuple" || value === "transparent") record.style = value;
    else reject('"struct", "tuple" or "transparent"');
  }
  return { record, problems };
}
