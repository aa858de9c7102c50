// pino makes a line in four steps: it fills in the message, runs a formatter, runs the serializers, and stringifies.
// The guard belongs before the last. So the two middle steps are run here, and pino is given the checked result,
// through a view of the logger that has no formatter and no serializers.

import type * as Pino from "pino";
import { Guard } from "../../runtime/data/guard.js";
import { put } from "../../runtime/data/plain.js";

type Fields = Record<string, unknown>;
type Serializers = Readonly<Record<string, ((value: unknown) => unknown) | undefined>>;
type Formatter = (fields: Fields) => Fields;
type Logger = Pino.Logger & Record<symbol, unknown>;
type LogMethodHook = NonNullable<NonNullable<Pino.LoggerOptions["hooks"]>["logMethod"]>;

interface Formatters {
  bindings: Formatter;
  readonly log?: Formatter | undefined;
}

/** The keys of `pino.symbols` that are used here. */
export const SYMBOLS = [
  "asJsonSym",
  "chindingsSym",
  "errorKeySym",
  "formattersSym",
  "messageKeySym",
  "serializersSym",
] as const;
export type Symbols = Readonly<Record<(typeof SYMBOLS)[number], symbol>>;

const { hasOwnProperty } = Object.prototype;
const NO_SERIALIZERS = Object.create(null) as Serializers;
const NO_FORMATTERS: Formatters = { bindings: (fields) => fields };

/** The guard of the log call that is running. */
let current: Guard | undefined;

/** Gives each call a guard, and checks the arguments that pino will put into the message. A user's hook comes first. */
function guardingCalls(usersHook: LogMethodHook | undefined): LogMethodHook {
  const guarded: LogMethodHook = function (args: unknown[], method) {
    const outer = current;
    const guard = (current = new Guard("json"));
    try {
      guard.learn(args[0]);
      Reflect.apply(method, this, args.some(isObjectInMessage) ? checkMessageArguments(args, guard) : args);
    } finally {
      current = outer;
    }
  };
  if (usersHook === undefined) return guarded;
  return function (args, method, level) {
    const guardedMethod = function (this: Pino.Logger, ...given: typeof args): void {
      guarded.call(this, given, method, level);
    };
    usersHook.call(this, args, guardedMethod, level);
  };
}

function isObjectInMessage(argument: unknown, index: number): boolean {
  return index > 0 && typeof argument === "object" && argument !== null;
}

/** `%s` calls an object's `toString`, so these need more than JSON does. */
function checkMessageArguments(args: readonly unknown[], lineGuard: Guard): unknown[] {
  const guard = new Guard("anyone", lineGuard.secrets);
  return guard.settled(() => args.map((part, index) => (isObjectInMessage(part, index) ? guard.value(part) : part)));
}

/** Runs the serializers, as pino would, and checks what they give. `errorKey` is served by the `err` serializer. */
function checkFields(
  fields: Fields,
  serializers: Serializers,
  errorKey: unknown,
  guard: Guard,
  isFirst = true,
): Fields {
  const checked: Fields = {};
  let serialized: Map<string, unknown> | undefined;
  const { messageCount } = guard.secrets;
  for (const key in fields) {
    const value = fields[key];
    if (value === undefined || !hasOwnProperty.call(fields, key)) continue;
    const serializer = serializers[key] ?? (key === errorKey ? serializers.err : undefined);
    const made = serializer ? serializer(value) : value;
    if (serializer) (serialized ??= new Map()).set(key, made);
    put(checked, guard.key(key), guard.entry(key, value, made));
  }
  if (guard.secrets.messageCount === messageCount || !isFirst) return checked;
  // A hidden message has turned up, which may be in the fields before it. No serializer runs a second time.
  guard.forgetResults();
  const again = Object.fromEntries([...(serialized ?? [])].map(([key, made]) => [key, () => made]));
  return checkFields(fields, Object.setPrototypeOf(again, null) as Serializers, undefined, guard, false);
}

export function createGuardedLogger(
  stock: typeof Pino.pino,
  options: Pino.LoggerOptions,
  stream: Pino.DestinationStream | undefined,
): Pino.Logger {
  const symbols = stock.symbols as unknown as Symbols;
  const { mixin } = options;
  const formatBase = options.formatters?.bindings ?? NO_FORMATTERS.bindings;
  const baseGuard = new Guard("json");
  let base: Fields | undefined;
  const root = stock(
    {
      ...options,
      hooks: { ...options.hooks, logMethod: guardingCalls(options.hooks?.logMethod) },
      formatters: {
        ...options.formatters,
        // pino writes `base` before there is a logger to guard, so it is held back here, and added below.
        bindings(given) {
          base = formatBase(given) as Fields;
          return {};
        },
      },
      ...(typeof mixin === "function" && { mixin: learningFrom(mixin) }),
    },
    stream,
  ) as Logger;
  (root[symbols.formattersSym] as Formatters).bindings = formatBase as Formatter;

  const bind = guardMethods(root, symbols);
  baseGuard.learn(options.base);
  if (base !== undefined) bind(root, base, baseGuard);
  return root;
}

function learningFrom(mixin: NonNullable<Pino.LoggerOptions["mixin"]>): typeof mixin {
  return (...args) => {
    const fields = mixin(...args);
    current?.learn(fields);
    return fields;
  };
}

/** Replaces the methods that make text. Children inherit them. Gives the function that adds bindings to a logger. */
function guardMethods(root: Logger, symbols: Symbols): (logger: Logger, formatted: Fields, guard: Guard) => void {
  const { asJsonSym, chindingsSym, errorKeySym, formattersSym, messageKeySym, serializersSym } = symbols;
  const stock = {
    child: root.child,
    setBindings: root.setBindings,
    asJson: root[asJsonSym] as (...args: unknown[]) => string,
  };
  const views = new WeakMap<Logger, Logger>();

  function createView(logger: Logger): Logger {
    const view = Object.create(logger) as Logger;
    view[serializersSym] = NO_SERIALIZERS;
    view[formattersSym] = NO_FORMATTERS;
    return view;
  }

  function bind(logger: Logger, formatted: Fields, guard: Guard): void {
    guard.learn(formatted);
    const view = createView(logger);
    stock.setBindings.call(view, checkFields(formatted, logger[serializersSym] as Serializers, undefined, guard));
    logger[chindingsSym] = view[chindingsSym];
  }

  function setBindings(this: Logger, bindings: Fields): void {
    const guard = new Guard("json");
    guard.learn(bindings);
    bind(this, (this[formattersSym] as Formatters).bindings(bindings), guard);
  }

  function asJson(this: Logger, given: Fields, message: unknown, level: number, time: string): string {
    const guard = current ?? new Guard("json");
    const serializers = this[serializersSym] as Serializers;
    const messageKey = this[messageKeySym] as string;
    const { log } = this[formattersSym] as Formatters;
    if (log) guard.learnAll(given);
    const fields = log ? log(given) : given;
    if (log || guard !== current) guard.learn(fields);
    const checked = checkFields(fields, serializers, this[errorKeySym], guard);
    if (message !== undefined) {
      message = guard.entry(messageKey, message, serializers[messageKey] ? serializers[messageKey](message) : message);
    }
    let view = views.get(this);
    if (view === undefined) views.set(this, (view = createView(this)));
    return stock.asJson.call(view, checked, message, level, time);
  }

  /** pino makes the child without its bindings. `onChild` must wait until it has them. */
  function child(this: Logger, bindings: Fields | undefined, options?: Pino.ChildLoggerOptions): unknown {
    if (!bindings) return stock.child.call(this, bindings as never);
    const formatBindings = options?.formatters?.bindings;
    const given = formatBindings ? { ...options, formatters: { ...options.formatters, bindings: undefined } } : options;
    const { onChild } = this;
    let made: Logger;
    try {
      this.onChild = () => {};
      made = stock.child.call(this, {}, given as never) as unknown as Logger;
    } finally {
      this.onChild = onChild;
    }
    if (formatBindings) (made[formattersSym] as Formatters).bindings = formatBindings as Formatter;
    setBindings.call(made, bindings);
    this.onChild(made);
    return made;
  }

  // They are not enumerable, since pino's own are on a prototype.
  for (const [key, value] of [
    ["child", child],
    ["setBindings", setBindings],
    [asJsonSym, asJson],
  ] as const) {
    Object.defineProperty(root, key, { value, writable: true, configurable: true });
  }
  return bind;
}
