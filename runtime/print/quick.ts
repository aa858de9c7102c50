import { changesNumbers } from "../debug/walk.js";
import { NODE_INSPECT, type FieldPrinter } from "../shared/record.js";
import { itemShape, type Shape } from "../shared/shape.js";
import { shared } from "../shared/state.js";
import { Debug } from "../shared/traits.js";
import type { Spec } from "../spec/spec.js";
import { escapeString } from "../text/escape.js";
import { MAX_DEPTH } from "../text/limits.js";
import { formatNumber } from "../text/number.js";
import { quickNumber } from "../text/shortest.js";
import { addedBy, classInfo, isHandWritten, type ClassInfo, type DebugMethod } from "../values/class-info.js";
import { builtInContents } from "../values/contents.js";
import { typedField, type Field } from "../values/fields.js";
import { HIDDEN, primitiveText, rawValue } from "../values/leaves.js";
import { getterOf, prototypeOf } from "../values/reflect.js";
import { After, closing, joint, LIST, Opens } from "../write/punctuation.js";
import type { ShortCut } from "../write/sink.js";
import { planFor, punctuate, type Plan } from "./compiled-plan.js";
import { debugText } from "./printer.js";

// Most values are small trees of data, whose text needs no writer and no record of ancestors. This path calls no
// method of the user's, and gives up at a small depth and length, which a cycle must reach. The walker prints what
// it gives up on, and offers it each object inside. A compiled class brings the straight-line code for its fields.

const QUICK_DEPTH = 8;
const QUICK_LENGTH = 4096;

const { hasOwnProperty } = Object.prototype;

/** Kept on a derived Debug method, which is looked up anyway. */
const LAST_PLAN: unique symbol = /* @__PURE__ */ Symbol();

type Method = (DebugMethod & { readonly [LAST_PLAN]?: Plan }) | undefined;
type Hooked = { readonly [Debug]?: Method; readonly [NODE_INSPECT]?: unknown };

/** One attempt at a value's text. */
class Attempt implements FieldPrinter {
  /** Once it has given up: the objects around that place, outermost last. All text is then dropped. */
  failed: object[] | undefined = undefined;
  private depth = QUICK_DEPTH;

  /** `level` is the indentation of the next object's entries, and 0 in the compact form. */
  constructor(private level: number) {}

  text(value: unknown): string {
    return typeof value === "string" && value.length <= QUICK_LENGTH ? escapeString(value) : this.giveUp();
  }

  number(value: unknown): string {
    return typeof value === "number" ? quickNumber(value) : this.giveUp();
  }

  value(value: unknown, { shape, spec }: Field): string {
    if (spec === undefined) return this.any(value, shape);
    const isPlain = typeof value === "number" && !spec.debug && spec.fill === " ";
    return isPlain ? formatNumber(value, spec, false) : this.giveUp();
  }

  any(value: unknown, shape: Shape | undefined): string {
    if (shape !== undefined) {
      if (shape.hide === "redact") return primitiveText(HIDDEN);
      const member = shape.names?.get(value);
      if (member !== undefined) return member;
    }
    if (typeof value === "object" && value !== null) return this.object(value, shape);
    if (typeof value === "number") return quickNumber(value);
    if (typeof value === "string") return `"${this.text(value)}"`;
    return typeof value === "function" ? this.giveUp() : primitiveText(value);
  }

  giveUp(): string {
    this.failed ??= [];
    return "";
  }

  private object(object: object, shape: Shape | undefined): string {
    if (this.failed !== undefined) return "";
    const { level } = this;
    if (level > 0) this.level = level + 1;
    const text = this.depth-- > 0 ? this.contents(object, level, shape) : this.giveUp();
    this.depth++;
    this.level = level;
    if (this.failed === undefined && text.length <= QUICK_LENGTH) return text;
    (this.failed ??= []).push(object);
    return "";
  }

  private contents(object: object, level: number, shape: Shape | undefined): string {
    if (Array.isArray(object)) return isPlainArray(object) ? this.items(object, level, shape) : this.giveUp();
    const method = (object as Hooked)[Debug];
    const prototype = prototypeOf(object);
    const plan = method?.[LAST_PLAN];
    const isCurrent = plan?.prototype === prototype && plan.shape === shape && plan.revision === shared.revision;
    return isCurrent ? this.derived(object, plan, level) : this.byClass(object, prototype, method, level, shape);
  }

  private byClass(
    object: object,
    prototype: object | null,
    method: Method,
    level: number,
    shape: Shape | undefined,
  ): string {
    const info = classInfo(prototype);
    if (method !== info.debugMethod) return this.giveUp();
    if (info.isDerived) {
      if (!info.isData || isHandWritten(method)) return this.giveUp();
      const plan = planFor(info, prototype, shape);
      if (method !== undefined) Reflect.set(method, LAST_PLAN, plan);
      return this.derived(object, plan, level);
    }
    if ((object as Hooked)[NODE_INSPECT] !== undefined) return this.giveUp();
    if (info.isData) {
      const hasSymbols = Object.getOwnPropertySymbols(object).length > 0;
      return hasSymbols ? this.giveUp() : this.entries(object, info, level, shape);
    }
    const date = info.builtIn === "Date" && !method && !info.hook ? builtInContents(object, info) : undefined;
    return date?.kind === "text" ? (date.debug ?? `${info.name}("${date.text}")`) : this.giveUp();
  }

  private derived(object: object, plan: Plan, level: number): string {
    const { steps } = plan;
    if (steps.length === 0 || !hasDeclaredKeys(object, plan)) return this.fields(object, plan, level);
    if (steps[0]!.punctuation[level] === undefined) punctuate(plan, level);
    if (level > 0 && plan.info.style === "transparent") this.level = level;
    let text = "";
    for (let index = 0; index < steps.length; index++) {
      const { debug, punctuation, fields } = steps[index]!;
      const own = debug(object as never, punctuation[level]!, this, fields);
      text = index === 0 ? own : text + own;
    }
    return text;
  }

  private items(array: readonly unknown[], level: number, shape: Shape | undefined): string {
    const { length } = array;
    let text = "";
    let after = After.Nothing;
    for (let index = 0; index < length; index++) {
      // `dataOf`, written out so that the engine sees only indices at this read.
      const item = getterOf(array, index) === undefined ? array[index] : undefined;
      if (item === undefined || text.length > QUICK_LENGTH || this.failed !== undefined) return this.giveUp();
      if (typeof item === "string" && shape === undefined) {
        text = text + joint(LIST, LIST.blank, level, after, Opens.String) + this.text(item);
        after = After.UnclosedString;
      } else {
        text =
          text + joint(LIST, LIST.blank, level, after, Opens.Value) + this.any(item, shape && itemShape(shape, index));
        after = After.Value;
      }
    }
    return length === 0 ? LIST.empty : text + closing(LIST, level, after);
  }

  /** An object of a class that derives nothing. Inside `for…in`, the engine reads a key without looking it up. */
  private entries(
    object: object,
    { brackets, fields: table }: ClassInfo,
    level: number,
    shape: Shape | undefined,
  ): string {
    let text = "";
    let after = After.Nothing;
    for (const key in object) {
      if (!hasOwnProperty.call(object, key) || getterOf(object, key) !== undefined || key === "$$typeof")
        return this.giveUp();
      let field = table.field(key);
      if (shape !== undefined) field = typedField(field, shape, false);
      if (field.hide === "skip" || text.length > QUICK_LENGTH || this.failed !== undefined) return this.giveUp();
      const value = field.hide ? HIDDEN : (object as Record<string, unknown>)[key];
      if (typeof value === "string" && field.shape === undefined) {
        text = text + joint(brackets, field.label, level, after, Opens.String) + this.text(value);
        after = After.UnclosedString;
      } else {
        text = text + joint(brackets, field.label, level, after, Opens.Value) + this.any(value, field.shape);
        after = After.Value;
      }
    }
    return after === After.Nothing ? this.giveUp() : text + closing(brackets, level, after);
  }

  /** A derived instance without compiled code, or with keys that its class does not declare. */
  private fields(object: object, { info, shape }: Plan, level: number): string {
    const { brackets, fields: table } = info;
    const outer = addedBy(shape, info);
    if (info.style !== "struct" || table.hasRuledSymbols) return this.giveUp();
    let text = "";
    let after = After.Nothing;
    for (const declared of table.order(Object.keys(object))) {
      const field = typedField(declared, outer, true);
      if (field.hide === "skip" || field.mask || text.length > QUICK_LENGTH || this.failed !== undefined)
        return this.giveUp();
      text =
        text +
        joint(brackets, field.label, level, after, Opens.Value) +
        this.value(field.hide ? HIDDEN : rawValue(object, field), field);
      after = After.Value;
    }
    if (table.hasSkipped) text += `${joint(brackets, brackets.blank, level, after, Opens.Value)}..`;
    return after === After.Nothing
      ? this.giveUp()
      : text + closing(brackets, level, table.hasSkipped ? After.Ellipsis : after);
  }
}

function isPlainArray(array: unknown[]): boolean {
  if ((array as Hooked)[Debug] !== undefined || (array as Hooked)[NODE_INSPECT] !== undefined) return false;
  const prototype = prototypeOf(array);
  // The second is for an array of another realm.
  return prototype === Array.prototype || (Array.isArray(prototype) && classInfo(prototype).name === "Array");
}

/** Whether nothing was added to the instance. A field that it lacks prints as `undefined` on every path. */
function hasDeclaredKeys(object: object, plan: Plan): boolean {
  const { keys } = plan;
  let index = 0;
  for (const key in object) {
    if (key === keys[index++]) continue;
    if (!plan.info.fields.declared.has(key)) return false;
    keys[index - 1] = key;
  }
  return true;
}

/** The attempt that is running. A derived instance's getter may call back, and only the walker can tell a cycle then. */
let current: Attempt | undefined;

function run(attempt: Attempt, value: unknown, shape: Shape | undefined): string {
  if (current !== undefined) return current.giveUp() + attempt.giveUp();
  current = attempt;
  try {
    return attempt.any(value, shape);
  } catch {
    return attempt.giveUp();
  } finally {
    current = undefined;
  }
}

/** `debugText`, by this path wherever it can be taken. */
export function quickDebugText(value: unknown, spec: Spec, shape?: Shape): string {
  // A call from inside a user's method must count against the outer call's limits, as the walker sees to.
  if (changesNumbers(spec) || shared.ancestors.length > 0) return debugText(value, spec, shape);
  const attempt = new Attempt(spec.alternate ? 1 : 0);
  const text = run(attempt, value, shape);
  return attempt.failed === undefined
    ? text
    : debugText(value, spec, shape, spec.alternate, shortCutPast(attempt.failed));
}

/** It tries no object twice, so a failure costs no more than its own text. */
function shortCutPast(failures: object[]): ShortCut {
  return (object, level, shape) => {
    if (failures.at(-1) === object) return void failures.pop();
    if (shared.ancestors.length + QUICK_DEPTH > MAX_DEPTH) return undefined;
    const attempt = new Attempt(level);
    const text = run(attempt, object, shape);
    // The outermost is this object, which the walker now enters.
    return attempt.failed === undefined ? text : void failures.push(...attempt.failed.slice(0, -1));
  };
}
