// pino makes a line in four steps: it fills in the message, runs a formatter, runs the serializers, and stringifies.
// The guard belongs before the last. So the two middle steps are run here, and pino is given the checked result,
// through a view of the logger that has no formatter and no serializers.

import type * as Pino from "pino";
import { isObject, put } from "../../runtime/for-loggers.js";
import { Guard, mayHideOwnProperties } from "../guard/guard.js";
import { checkedAsLine, isIssue } from "../guard/issue-lines.js";
import { Made } from "../guard/made.js";
import { Merged } from "../guard/merged.js";
import type { Origin } from "../guard/origin.js";
import { ANYWHERE } from "../guard/traversal.js";
import { forListeners, hasListeners } from "./listeners.js";

type Fields = Record<string, unknown>;
type Serializers = Readonly<Record<string, ((value: unknown) => unknown) | undefined>>;
type Formatter = (fields: Fields) => Fields;
type Logger = Pino.Logger & Record<symbol, unknown>;
type MergeStrategy = NonNullable<Pino.LoggerOptions["mixinMergeStrategy"]>;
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
  "hooksSym",
  "messageKeySym",
  "mixinSym",
  "serializersSym",
  "streamSym",
  "timeSym",
  "writeSym",
] as const;
export type Symbols = Readonly<Record<(typeof SYMBOLS)[number], symbol>>;

const { hasOwnProperty } = Object.prototype;
const NO_SERIALIZERS = Object.create(null) as Serializers;
const NO_FORMATTERS: Formatters = { bindings: (fields) => fields };

/** One log call, from its arguments to its line. */
interface Call {
  readonly guard: Guard;
  /** Set once a mixin has been merged into the call's object. */
  origin: Origin | undefined;
}

let current: Call | undefined;
/** The formatters of bindings that users gave. pino's own leaves them as they are. */
const usersFormatters = new WeakSet<object>();

/** Gives each call a guard, and checks the arguments that pino will put into the message. A user's hook comes first. */
function guardingCalls(usersHook: LogMethodHook | undefined): LogMethodHook {
  const guarded: LogMethodHook = function (args: unknown[], method) {
    const outer = current;
    const guard = new Guard("json");
    current = { guard, origin: undefined };
    try {
      if (isIssue(args[0])) args = [checkedAsLine(args[0]), ...args.slice(1)];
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

/** The origin of an object's own properties, once they are in a line. `made` is the origin of the object itself. */
function originOf({ secrets }: Guard, source: unknown, made?: Origin): Origin | undefined {
  return mayHideOwnProperties(source) ? new Merged(secrets, [source], made) : made;
}

/** Runs a user's code that is given all the fields. What they hide is listed first, since the code may change them. */
function rewrite<Result>(
  guard: Guard,
  given: readonly object[],
  origin: Origin | undefined,
  run: () => Result,
): [Result, Origin | undefined] {
  const before = Object.defineProperties({}, Object.getOwnPropertyDescriptors(given[0]));
  const [made] = Made.fromLine(guard.secrets, [
    [before, { ...ANYWHERE, origin: originOf(guard, given[0], origin) }],
    ...given.map((each) => [each, { ...ANYWHERE, origin }] as const),
  ]);
  const fields = run();
  made.noteChanges();
  return [fields, originOf(guard, fields, made)];
}

/** pino copies the call's object into the mixin's, so whose each property is has to be seen here. */
function mergingMixin(usersStrategy: MergeStrategy | undefined): MergeStrategy {
  return (given, mixed) => {
    const call = current ?? { guard: new Guard("json"), origin: undefined };
    if (usersStrategy === undefined) {
      if ([mixed, given].some(mayHideOwnProperties)) call.origin = new Merged(call.guard.secrets, [mixed, given]);
      return Object.assign(mixed, given);
    }
    const [merged, origin] = rewrite(call.guard, [given, mixed], undefined, () => usersStrategy(given, mixed));
    call.origin = origin;
    return merged;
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
  origin: Origin | undefined,
  isFirst = true,
): Fields {
  const checked: Fields = {};
  let serialized: Map<string, unknown> | undefined;
  const { messageCount } = guard.secrets;
  for (const key in fields) {
    const value = fields[key];
    if (value === undefined || !hasOwnProperty.call(fields, key)) continue;
    const serializer = serializers[key] ?? (key === errorKey ? serializers.err : undefined);
    // pino takes the line's message from here, whatever its class.
    if (key === errorKey && isObject(value)) guard.secrets.messages.addError(value);
    const made = serializer ? serializer(value) : value;
    if (serializer) (serialized ??= new Map()).set(key, made);
    put(checked, guard.key(key), guard.entry(fields, key, value, made, origin));
  }
  if (guard.secrets.messageCount === messageCount || !isFirst) return checked;
  // A hidden message has turned up, which may be in the fields before it. No serializer runs a second time.
  guard.forgetResults();
  const again = Object.fromEntries([...(serialized ?? [])].map(([key, made]) => [key, () => made]));
  return checkFields(fields, Object.setPrototypeOf(again, null) as Serializers, undefined, guard, origin, false);
}

export function createGuardedLogger(
  stock: typeof Pino.pino,
  options: Pino.LoggerOptions,
  stream: Pino.DestinationStream | undefined,
): Pino.Logger {
  const symbols = stock.symbols as unknown as Symbols;
  const { mixin } = options;
  const formatBase = options.formatters?.bindings ?? NO_FORMATTERS.bindings;
  if (options.formatters?.bindings) usersFormatters.add(formatBase);
  let base: Fields | undefined;
  const root = stock(
    {
      ...options,
      hooks: { ...options.hooks, logMethod: guardingCalls(options.hooks?.logMethod) },
      formatters: {
        ...options.formatters,
        // pino writes `base` before there is a logger to guard, so it is held back here, and added below.
        bindings(given) {
          base = given;
          return {};
        },
      },
      ...(typeof mixin === "function" && { mixinMergeStrategy: mergingMixin(options.mixinMergeStrategy) }),
    },
    stream,
  ) as Logger;
  (root[symbols.formattersSym] as Formatters).bindings = formatBase as Formatter;

  const bind = guardMethods(root, symbols);
  if (base !== undefined) bind(root, base, options.base);
  return root;
}

/** Replaces the methods that make text. Children inherit them. Gives the function that adds bindings to a logger. */
function guardMethods(root: Logger, symbols: Symbols): (logger: Logger, bindings: Fields, source: unknown) => void {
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

  /** `source` is the bindings, or the object that pino has copied them from. */
  function bind(logger: Logger, bindings: Fields, source: unknown): void {
    const guard = new Guard("json");
    const format = (logger[formattersSym] as Formatters).bindings;
    const own = originOf(guard, source);
    const [fields, origin] = usersFormatters.has(format)
      ? rewrite(guard, [bindings], own, () => format(bindings))
      : [format(bindings), own];
    const view = createView(logger);
    stock.setBindings.call(view, checkFields(fields, logger[serializersSym] as Serializers, undefined, guard, origin));
    logger[chindingsSym] = view[chindingsSym];
  }

  function setBindings(this: Logger, bindings: Fields): void {
    bind(this, bindings, bindings);
  }

  function asJson(this: Logger, fields: Fields, message: unknown, level: number, time: string): string {
    const guard = current?.guard ?? new Guard("json");
    const serializers = this[serializersSym] as Serializers;
    const messageKey = this[messageKeySym] as string;
    const { log } = this[formattersSym] as Formatters;
    let origin = current?.origin ?? originOf(guard, fields);
    const given = fields;
    if (log) [fields, origin] = rewrite(guard, [given], origin, () => log(given));
    const checked = checkFields(fields, serializers, this[errorKeySym], guard, origin);
    if (message !== undefined) {
      const made = serializers[messageKey] ? serializers[messageKey](message) : message;
      message = guard.entry(fields, messageKey, message, made, undefined);
    }
    if (hasListeners()) {
      const heard = forListeners(fields, checked, origin, guard.secrets);
      // A listener looks for pino's settings among the logger's own properties.
      const logger = Object.create(this, Object.getOwnPropertyDescriptors(this)) as Logger;
      Object.assign(logger, { [serializersSym]: heard.serializers, [formattersSym]: NO_FORMATTERS });
      return stock.asJson.call(logger, heard.fields, message, level, time);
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
    if (formatBindings) {
      (made[formattersSym] as Formatters).bindings = formatBindings as Formatter;
      usersFormatters.add(formatBindings);
    }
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
