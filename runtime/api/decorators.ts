import { FormatError, problem, type Problem } from "../format/format-error.js";
import { NODE_INSPECT, type FieldRule, type Key } from "../shared/record.js";
import { Debug, ToString } from "../shared/traits.js";
import { classInfo } from "../value/class-info.js";
import { isHandWritten } from "../value/records.js";
import { isObject, prototypeOf, sourceOf } from "../value/reflect.js";
import { deriveToString, AS_DEBUG, deriveDebug } from "./derive-in-full.js";
import {
  DERIVE_DISPLAY,
  fieldRule,
  NOT_A_FIELD,
  NOT_DERIVABLE,
  NOWHERE,
  readOptions,
  type DeriveOptions,
  type Masks,
} from "./derive-options.js";
import { readFieldTarget, withFinisher, type Descriptor } from "./dialects.js";
import { Display } from "./display-trait.js";
import { addRecord, sealedError, type Class } from "./install-record.js";

type Derivable = typeof Debug | typeof ToString;

/** Works in both dialects. The legacy one can only check the type of a public field. */
type FieldDecorator<Value = unknown> = {
  <Field extends Value>(value: undefined, context: ClassFieldDecoratorContext<unknown, Field>): void;
  <Owner extends object, Name extends string | number | symbol>(
    prototype: Owner,
    key: Name & (Name extends keyof Owner ? (unknown extends Value ? unknown : Fits<Owner[Name], Value>) : unknown),
  ): void;
};

type Fits<Field, Value> = [Field] extends [Value] ? unknown : "the function's parameter does not fit this field";

/** A class whose public fields fit the functions of the `with` option. */
type Masked<With> = {
  readonly prototype: {
    [Name in keyof With]?: With[Name] extends (value: infer Value) => unknown ? Value : never;
  };
};

type Checked<Target extends Class, With> = [keyof With & keyof Target["prototype"]] extends [never]
  ? unknown
  : Masked<Pick<With, keyof With & keyof Target["prototype"]>>;

/**
 * A standard field decorator is never given its class. But it runs between the call `derive(…)`
 * and the decorator that the call returns, which collects its rule from here.
 */
const awaitingClass: FieldRule[] = [];

/**
 * Derives Debug or ToString for a class: as the decorator `@derive(Debug)`, or as a plain call.
 * Debug prints the instance fields, `private` ones too, and when compiled `#private` ones.
 *
 * @example
 * class Login {
 *   constructor(readonly user: string, readonly password: string) {}
 * }
 * derive(Debug, { redact: ["password"] })(Login);
 * fmt`${new Login("ann", "hunter2")}{:?}`; // → Login { user: "ann", password: <redacted> }
 */
export function derive<With extends Masks = Record<never, never>>(
  ...args: [Derivable, ...Derivable[]] | [Derivable, ...Derivable[], DeriveOptions<With>]
): <Target extends Class>(target: Target & Checked<Target, With>, context?: ClassDecoratorContext) => Target {
  const last = args.at(-1);
  const options = typeof last === "object" && last !== null ? last : undefined;
  const traits: unknown[] = options === undefined ? args : args.slice(0, -1);
  if (traits.includes(Display)) throw new FormatError(problem("derivedDisplay", NOWHERE, DERIVE_DISPLAY));
  const isDerivable = (trait: unknown): boolean => trait === Debug || trait === ToString;
  if (!traits.every(isDerivable) || (!traits.includes(Debug) && (options !== undefined || traits.length === 0))) {
    throw new FormatError(problem("notDerivable", NOWHERE, NOT_DERIVABLE));
  }
  const { record, problems } = readOptions(options ?? {});
  if (problems[0] !== undefined) throw new FormatError(problems[0]);
  const firstRule = awaitingClass.length;

  function apply(target: Class, rules: FieldRule[] = []): void {
    if (rules.length > 0) addRecord(target.prototype as object, { rules }, AS_DEBUG);
    if (traits.includes(Debug)) deriveDebug(target, record);
    if (traits.includes(ToString)) deriveToString(target);
    confirm(target.prototype as object, traits.includes(Debug));
  }

  function adopt<Target extends Class>(target: Target, rules?: FieldRule[]): Target {
    apply(target, rules);
    return isFactory(target) ? followingInstances(target, (made) => apply(made, rules)) : target;
  }

  return (target, context) => {
    if (typeof target === "object" && (target as Partial<Descriptor> | null)?.kind === "class") {
      return withFinisher(target as never, (finished) => adopt(finished)) as never;
    }
    if (!isObject(target) || !isObject(target.prototype) || (context && context.kind !== "class")) {
      throw new TypeError("derive applies to a class; write `@derive(Debug) class …` or `derive(Debug)(SomeClass)`");
    }
    return adopt(target, context && awaitingClass.splice(firstRule));
  };
}

/** A sealed prototype takes no methods. That is harmless until one is needed to hide a field, or to replace a base's Debug. */
function confirm(prototype: object, derivesDebug: boolean): void {
  if (Object.isExtensible(prototype)) return;
  const { fields, debugMethod } = classInfo(prototype);
  const leaks = !(NODE_INSPECT in prototype) && fields.rules.some(({ hide }) => hide);
  if (leaks || (derivesDebug && isHandWritten(debugMethod))) throw sealedError();
}

/** Whether another decorator has put, in the class's place, a constructor that returns objects of some other class. */
function isFactory(target: Class): boolean {
  const source = sourceOf(target);
  return (
    /^function\b|^class[^{]*\{\s*constructor\b/.test(source) &&
    /\breturn\b/.test(source) &&
    !/\bthis\b|\bsuper\b/.test(source)
  );
}

/** Only such a constructor's results tell which class they are of. */
function followingInstances<Target extends Class>(factory: Target, apply: (target: Class) => void): Target {
  const covered = new WeakSet([factory.prototype as object]);
  return new Proxy(factory, {
    construct(target, args, newTarget) {
      const instance = Reflect.construct(target as never, args, newTarget) as object;
      const prototype = prototypeOf(instance);
      if (isClassPrototype(prototype) && !covered.has(prototype)) {
        apply({ prototype });
        covered.add(prototype);
      }
      return instance;
    },
  });
}

function isClassPrototype(prototype: object | null): prototype is object {
  return prototype !== null && prototypeOf(prototype) !== null;
}

function addRule(prototype: object, rule: FieldRule): void {
  addRecord(prototype, { rules: [rule] }, AS_DEBUG);
  confirm(prototype, false);
}

function fieldDecorator(ruleFor: (key: Key) => FieldRule | Problem): FieldDecorator {
  return (...args: unknown[]) => {
    const field = readFieldTarget(args);
    if (field === undefined) throw new FormatError(problem("notAField", NOWHERE, NOT_A_FIELD));
    const rule = ruleFor(field.key);
    if ("message" in rule) throw new FormatError(rule);
    if (field.dialect === "legacy") return addRule(field.prototype, rule);
    if (field.dialect === "2018")
      return withFinisher(field.descriptor, (target) => addRule(target.prototype as object, rule));
    awaitingClass.push(rule);
    return initializerFor(rule);
  };
}

/** Applies the rule as the first instance is made, in case the class's author forgot `@derive`. */
function initializerFor(rule: FieldRule): (this: object, value: unknown) => unknown {
  let covered: object | null = null;
  return function (value) {
    const prototype = prototypeOf(this);
    if (prototype !== covered && isClassPrototype(prototype)) {
      if (!classInfo(prototype).fields.rules.includes(rule)) addRule(prototype, rule);
      covered = prototype;
    }
    return value;
  };
}

/**
 * Field decorators for a class that derives Debug.
 *
 * @example
 * const login = new (@derive(Debug) class Login {@debug.redact password = "hunter2" })();
 * fmt`${login}{:?}`; // → Login { password: <redacted> }
 */
export const debug: {
  /** The field is never read; the struct ends in `..`. */
  readonly skip: FieldDecorator;
  /** The field is never read, and prints as `<redacted>`. */
  readonly redact: FieldDecorator;
  /** The field prints under this spec, which has no braces: `"#06x"`. */
  format(spec: string): FieldDecorator;
  /** What the function returns prints in the field's place. If it throws, a marker does. */
  with<Value>(show: (value: Value) => unknown): FieldDecorator<Value>;
  /** The field prints under another label. */
  rename(label: string): FieldDecorator;
} = {
  skip: /* @__PURE__ */ fieldDecorator((key) => ({ key, hide: "skip" })),
  redact: /* @__PURE__ */ fieldDecorator((key) => ({ key, hide: "redact" })),
  format: (spec) => fieldDecorator((key) => fieldRule("format", key, spec)),
  with: (show) => fieldDecorator((key) => fieldRule("with", key, show)),
  rename: (label) => fieldDecorator((key) => fieldRule("rename", key, label)),
};
