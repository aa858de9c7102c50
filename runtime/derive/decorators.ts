import type { FieldRule } from "../shared/record.js";
import { Debug, Display, ToString } from "../shared/traits.js";
import { FormatError, problem, type Problem } from "../spec/format-error.js";
import { classInfo } from "../values/class-info.js";
import { isObject, prototypeOf, type Key } from "../values/reflect.js";
import { addRecord, deriveDebug, deriveToString, type Class } from "./install.js";
import {
  DERIVE_DISPLAY,
  NOT_A_FIELD,
  NOT_DERIVABLE,
  NOWHERE,
  readOptions,
  textRule,
  type DeriveOptions,
} from "./options.js";

type Derivable = typeof Debug | typeof ToString;

/** Works in both dialects. */
type FieldDecorator = {
  (value: undefined, context: ClassFieldDecoratorContext): void;
  (prototype: object, key: string | symbol): void;
};

/**
 * A standard field decorator is never given its class. But it runs between the call `derive(…)`
 * and the decorator that the call returns, which collects its rule from here.
 */
let awaitingClass: FieldRule[] | undefined;

/**
 * Derives Debug or ToString for a class: as a decorator, or as `derive(Debug, options)(SomeClass)`.
 * Debug prints the instance fields, `private` ones too, and when compiled `#private` ones.
 */
export function derive(
  ...args: [Derivable, ...Derivable[]] | [Derivable, ...Derivable[], DeriveOptions]
): <Target extends Class>(target: Target, context?: ClassDecoratorContext) => Target {
  const last = args.at(-1);
  const options = typeof last === "object" && last !== null ? last : undefined;
  const traits: unknown[] = options === undefined ? args : args.slice(0, -1);
  if (traits.includes(Display)) throw new FormatError(problem(77204, NOWHERE, DERIVE_DISPLAY));
  const isDerivable = (trait: unknown): boolean => trait === Debug || trait === ToString;
  if (!traits.every(isDerivable) || (!traits.includes(Debug) && (options !== undefined || traits.length === 0))) {
    throw new FormatError(problem(77205, NOWHERE, NOT_DERIVABLE));
  }
  const { record, problems } = readOptions(options ?? {});
  if (problems[0] !== undefined) throw new FormatError(problems[0]);
  awaitingClass = [];

  return (target, context) => {
    if (!isObject(target) || !isObject(target.prototype) || (context && context.kind !== "class")) {
      throw new TypeError("derive applies to a class; write `@derive(Debug) class …` or `derive(Debug)(SomeClass)`");
    }
    if (context !== undefined && awaitingClass?.length) addRecord(target.prototype, { rules: awaitingClass });
    awaitingClass = undefined;
    if (traits.includes(Debug)) deriveDebug(target, record);
    if (traits.includes(ToString)) deriveToString(target);
    return target;
  };
}

function fieldDecorator(ruleFor: (key: Key) => FieldRule | Problem): FieldDecorator {
  return (target: object | undefined, context: Key | number | DecoratorContext | undefined, descriptor?: unknown) => {
    const isStandard = typeof context === "object";
    const isField = isStandard
      ? context.kind === "field" && !context.static
      : typeof target === "object" && (descriptor === undefined || "initializer" in Object(descriptor));
    if (!isField) throw new FormatError(problem(77207, NOWHERE, NOT_A_FIELD));
    const key = isStandard ? context.name! : context!;
    const rule = ruleFor(typeof key === "number" ? `${key}` : key);
    if ("message" in rule) throw new FormatError(rule);
    if (!isStandard) return addRecord(target!, { rules: [rule] });
    awaitingClass?.push(rule);
    return initializerFor(rule);
  };
}

/** Applies the rule as the first instance is made, in case the class's author forgot `@derive`. */
function initializerFor(rule: FieldRule): (this: object, value: unknown) => unknown {
  let covered: object | null = null;
  return function (value) {
    const prototype = prototypeOf(this);
    if (prototype !== covered && prototype !== null && prototypeOf(prototype) !== null) {
      if (!classInfo(prototype).fields.rules.includes(rule)) addRecord(prototype, { rules: [rule] });
      covered = prototype;
    }
    return value;
  };
}

/** Field decorators for a class that derives Debug. */
export const debug: {
  /** The field is never read; the struct ends in `..`. */
  readonly skip: FieldDecorator;
  /** The field is never read, and prints as `<redacted>`. */
  readonly redact: FieldDecorator;
  /** The field prints under this spec, which has no braces: `"#06x"`. */
  format(spec: string): FieldDecorator;
  /** The field prints under another label. */
  rename(label: string): FieldDecorator;
} = {
  skip: /* @__PURE__ */ fieldDecorator((key) => ({ key, hide: "skip" })),
  redact: /* @__PURE__ */ fieldDecorator((key) => ({ key, hide: "redact" })),
  format: (spec) => fieldDecorator((key) => textRule("format", key, spec)),
  rename: (label) => fieldDecorator((key) => textRule("rename", key, label)),
};
