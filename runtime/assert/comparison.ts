// Takes two values, and says whether they are equal, unequal, or alike in all that can be read while something cannot.
// Three rules hold:
//
// 1. Values whose Debug texts differ are unequal. So what an author's code shows is compared, as well as the state.
// 2. State that may exist and cannot be read is doubt.
// 3. A class's own equality can make two values unequal, and never equal.

import { MAX_LENGTH } from "../format/limits.js";
import type { Key } from "../shared/record.js";
import { infoOf, type ClassInfo } from "../value/class-info.js";
import type { Entry, Internals } from "../value/kinds.js";
import { getterOf, isObject, quietly } from "../value/reflect.js";
import {
  classStateOf,
  engineKindOf,
  isDenseList,
  isDisguised,
  isDisguisedCollection,
  keylessStateOf,
  onlyKeysOf,
  onlyTimeOf,
  ownTextOf,
  stateKeysOf,
  unlistedKeysOf,
  wholeInternalsOf,
  type OwnEquality,
} from "../value/state.js";
import { authorsViewOf } from "./authors-view.js";
import { Fingerprints, Partners } from "./fingerprints.js";
import { DISGUISED, Endless, failureNote, nameOf, privateStateNote } from "./notes.js";
import { PairSet } from "./pair-set.js";
import { isSameClass } from "./same-class.js";

export type Verdict =
  | { readonly kind: "equal" }
  /** `note` is only given for a cause that nobody could see in the two values' texts. */
  | { readonly kind: "unequal"; readonly note?: string | undefined }
  /** `note` says what could not be read, and what to do. */
  | { readonly kind: "doubt"; readonly note: string };

const EQUAL: Verdict = { kind: "equal" };

// Getters and hooks can make new objects without end. Those that lie this many calls deep are counted, up to a limit.
const SUSPECT_CALL_DEPTH = 32;
const MAX_SUSPECT_OBJECTS = 200_000;
/** An object with at most so many parts, and no object among them, is sooner compared again than remembered. */
const MAX_FORGOTTEN_PARTS = 16;

/** The work on one question. Sets ask questions of their own, to find each member's partner. */
interface Question {
  /** The pairs of objects that are still to be compared, each as left, right, and how many calls deep they lie. */
  readonly pending: unknown[];
  /** The pairs whose class has an equality of its own. That is asked last, if no difference shows. */
  readonly toAsk: [left: object, right: object, info: ClassInfo, equality: OwnEquality][];
  /** How many calls of getters, hooks and Debug methods it took to reach the current pair. */
  callDepth: number;
  doubt: string | undefined;
  note: string | undefined;
}

/** It keeps its own stack, so depth is no limit. What it has found equal, it remembers from one question to the next. */
export class Comparison {
  readonly fingerprints = new Fingerprints();
  /** A pair counts as equal from the moment that it is met, which ends cycles. */
  private readonly met = new PairSet();
  private suspectObjects = 0;
  /** How many pairs of objects it has looked at. */
  work = 0;
  private question!: Question;

  compare(left: unknown, right: unknown): Verdict {
    if (!isObject(left) || !isObject(right)) return isSamePrimitive(left, right) ? EQUAL : { kind: "unequal" };
    const known = this.met.size;
    try {
      const verdict = this.answer(left, right, 0);
      if (verdict.kind === "doubt") this.met.shrinkTo(known);
      return verdict;
    } catch (error) {
      this.met.shrinkTo(known);
      return { kind: "doubt", note: failureNote(error) };
    }
  }

  /** Runs `ask`, during which the two count as equal. */
  assuming(left: object, right: object, ask: () => void): void {
    const known = this.met.size;
    this.met.add(left, right);
    ask();
    this.met.shrinkTo(known);
  }

  private answer(left: unknown, right: unknown, callDepth: number): Verdict {
    const outer = this.question;
    const known = this.met.size;
    const question: Question = { pending: [], toAsk: [], callDepth, doubt: undefined, note: undefined };
    this.question = question;
    const isAlike = this.parts(left, right) && this.pendingPairs() && this.ownEqualities();
    this.question = outer;
    if (isAlike) return question.doubt === undefined ? EQUAL : { kind: "doubt", note: question.doubt };
    this.met.shrinkTo(known);
    return { kind: "unequal", note: question.note };
  }

  // Each method from here on gives false at a difference. True may leave pairs pending, or a doubt.

  private parts(left: unknown, right: unknown, isFromCall = false): boolean {
    if (isSamePrimitive(left, right)) return true;
    if (typeof left !== "object" || typeof right !== "object" || left === null || right === null) return false;
    const { pending, callDepth } = this.question;
    pending.push(left, right, isFromCall ? callDepth + 1 : callDepth);
    return true;
  }

  private pendingPairs(): boolean {
    const { question } = this;
    const { pending } = question;
    while (pending.length > 0) {
      question.callDepth = pending.pop() as number;
      const right = pending.pop() as object;
      const left = pending.pop() as object;
      if (this.met.has(left, right)) continue;
      this.work++;
      if (question.callDepth > SUSPECT_CALL_DEPTH && ++this.suspectObjects > MAX_SUSPECT_OBJECTS) throw new Endless();
      if (!this.objects(left, right)) return false;
    }
    return true;
  }

  private objects(left: object, right: object): boolean {
    const isArray = Array.isArray(left);
    if (isArray !== Array.isArray(right)) return false;
    if (isArray && left.length !== (right as unknown[]).length) return false;
    if (isArray && isDenseList(left) && isDenseList(right as unknown[])) return this.lists(left, right as unknown[]);

    const info = infoOf(left);
    const otherInfo = infoOf(right);
    if (!isSameClass(info, otherInfo)) return false;
    const time = onlyTimeOf(left, info);
    const otherTime = time === undefined ? undefined : onlyTimeOf(right, otherInfo);
    if (otherTime !== undefined) return isSamePrimitive(time, otherTime);
    const engineKind = engineKindOf(left);
    // A library's stand-in for a Map has a Map's tag, so this holds for it too.
    if (engineKind !== engineKindOf(right)) return false;
    if (isDisguised(left, info, engineKind)) this.doubt(DISGUISED);

    const keys = isArray ? undefined : onlyKeysOf(left, info);
    const otherKeys = keys && onlyKeysOf(right, otherInfo);
    if (!keys || !otherKeys) return this.wholeObjects(left, info, right, otherInfo);
    const waiting = this.question.pending.length;
    if (!this.properties(left, keys, right, otherKeys, info)) return false;
    if (this.question.pending.length > waiting || keys.length > MAX_FORGOTTEN_PARTS) this.met.add(left, right);
    return true;
  }

  private lists(left: readonly unknown[], right: readonly unknown[]): boolean {
    const waiting = this.question.pending.length;
    // Backwards, so that the first elements are taken from `pending` first.
    for (let index = left.length - 1; index >= 0; index--) {
      const item = left[index];
      if (!this.parts(item, right[index], isObject(item) && getterOf(left, index) !== undefined)) return false;
    }
    if (this.question.pending.length > waiting || left.length > MAX_FORGOTTEN_PARTS) this.met.add(left, right);
    return true;
  }

  /** Two objects of one class, which may hold state anywhere. */
  private wholeObjects(left: object, info: ClassInfo, right: object, otherInfo: ClassInfo): boolean {
    this.met.add(left, right);
    const waiting = this.question.pending.length;
    const internals = wholeInternalsOf(left, info);
    const otherInternals = wholeInternalsOf(right, otherInfo);
    if (internals?.kind === "opaque" || otherInternals?.kind === "opaque") return this.opaque(info);

    // This goes on the stack first, and so is compared last, when the fields that it shows have been met.
    const view = authorsViewOf(left, info);
    if (!this.parts(view, authorsViewOf(right, otherInfo), true)) return false;
    const viewed = this.question.pending.length - waiting;
    if (!this.internals(internals, otherInternals, info)) return false;
    const keys = stateKeysOf(left, info, internals);
    if (!this.properties(left, keys, right, stateKeysOf(right, otherInfo, otherInternals), info)) return false;
    const keyless = keylessStateOf(left, info);
    const otherKeyless = keylessStateOf(right, otherInfo);
    if (!keyless.every((part, index) => this.parts(part, otherKeyless[index], true))) return false;

    const { equality, isOutOfReach } = classStateOf(info);
    const holdsObjects = this.question.pending.length > waiting + viewed;
    if (equality && !(equality.isShallow && holdsObjects)) this.question.toAsk.push([left, right, info, equality]);
    if (isOutOfReach || keyless.some(isDefaultText)) this.doubt(privateStateNote(info));
    const showsNothing = keys.length === 0 && keyless.length === 0 && internals === undefined;
    if (!showsNothing || unlistedKeysOf(left).length > 0) return true;
    return this.blankObjects(left, info, right, otherInfo, view !== undefined);
  }

  /** Two objects in which no state shows. Either they have none, or it is kept elsewhere. */
  private blankObjects(left: object, info: ClassInfo, right: object, otherInfo: ClassInfo, hasView: boolean): boolean {
    if (isDisguisedCollection(left) || isDisguisedCollection(right)) this.doubt(DISGUISED);
    const text = ownTextOf(left, info);
    const { equality, passesItself } = classStateOf(info);
    const admitsHiding = text !== undefined && /redacted|\*\*\*/i.test(text);
    const saysNothing = text === undefined && !hasView;
    if (admitsHiding || (saysNothing && (equality !== undefined || passesItself))) this.doubt(privateStateNote(info));
    return text === ownTextOf(right, otherInfo);
  }

  private opaque({ name, builtIn }: ClassInfo): boolean {
    if (builtIn === undefined) this.doubt(`\`${name}\` is computed, and out of date; compare its \`value\``);
    else this.question.note = `\`${name}\` has state that cannot be read, so it equals only itself`;
    return builtIn === undefined;
  }

  private properties(
    left: object,
    keys: readonly Key[],
    right: object,
    otherKeys: readonly Key[],
    info: ClassInfo,
  ): boolean {
    if (!haveSameMembers(keys, otherKeys)) return false;
    for (let index = keys.length - 1; index >= 0; index--) if (!this.property(left, right, keys[index]!)) return false;
    if (info.isDerived && !this.declaredProperties(left, right, keys, info)) return false;
    if (Array.isArray(left) || ArrayBuffer.isView(left)) return true;
    const listsAll =
      typeof keys[keys.length - 1] === "string" && Object.getOwnPropertyNames(left).length === keys.length;
    if (listsAll && info.builtIn === undefined) return true;
    // One side may lack such a property, because a library adds it on first use.
    const unlisted = unlistedKeysOf(left).filter((key) => Object.hasOwn(right, key));
    return unlisted.every((key) => this.property(left, right, key));
  }

  /** Debug shows a declared field even where it is no own key, as when a decorator has made it an accessor. */
  private declaredProperties(left: object, right: object, keys: readonly Key[], { fields }: ClassInfo): boolean {
    for (const key of fields.declared.keys()) if (!keys.includes(key) && !this.property(left, right, key)) return false;
    return true;
  }

  private property(left: object, right: object, key: Key): boolean {
    const value = (left as Record<Key, unknown>)[key];
    return this.parts(
      value,
      (right as Record<Key, unknown>)[key],
      isObject(value) && getterOf(left, key) !== undefined,
    );
  }

  private internals(left: Internals | undefined, right: Internals | undefined, { builtIn }: ClassInfo): boolean {
    if (left?.kind !== right?.kind) return false;
    switch (left?.kind) {
      case undefined:
      case "array":
      case "opaque":
        return true;
      case "text":
        return left.text === (right as typeof left).text;
      case "wrapper":
        return this.parts(left.value, (right as typeof left).value);
      case "list":
        return areSameNumbers(left.items, (right as typeof left).items);
      case "set":
        return this.unordered(asEntries(left.items), asEntries((right as typeof left).items));
      case "map": {
        const [entries, otherEntries] = [listOf(left.entries), listOf((right as typeof left).entries)];
        // Headers and forms may have a key twice, and keep their own order.
        return builtIn === "Map" ? this.unordered(entries, otherEntries) : this.parts(entries, otherEntries);
      }
    }
  }

  /** A primitive key finds its partner at once. An object has to be tried against those that may be equal to it. */
  private unordered(left: readonly Entry[], right: readonly Entry[]): boolean {
    if (left.length !== right.length) return false;
    const byPrimitive = new Map(right.filter(([key]) => !isObject(key)));
    const byObject = right.filter(([key]) => isObject(key));
    const partners = new Partners(byObject, (entry) => this.fingerprints.ofEntry(entry));
    return left.every((entry) => {
      const [key, value] = entry;
      if (!isObject(key))
        return byPrimitive.has(key) && this.parts(value, byPrimitive.get(key)) && byPrimitive.delete(key);
      return partners.take(entry, (index) => this.mayBePartners(entry, byObject[index]!)) !== undefined;
    });
  }

  private mayBePartners(left: Entry, right: Entry): boolean {
    const verdict = this.answer(left, right, this.question.callDepth);
    if (verdict.kind === "doubt") this.doubt(verdict.note);
    return verdict.kind !== "unequal";
  }

  private ownEqualities(): boolean {
    // A method that finds a value unequal to itself is no equality: it may be a query's `equals`, or see a NaN.
    const refusal = this.question.toAsk.find(
      ([left, right, , { method }]) =>
        quietly(() => method.call(left, right)) === false && quietly(() => method.call(left, left)) === true,
    );
    if (refusal === undefined) return true;
    const [, , info, { name }] = refusal;
    this.question.note = `${nameOf(info)} has an equality of its own, ${name}, which says that they differ`;
    return false;
  }

  private doubt(note: string): void {
    this.question.doubt ??= note;
  }
}

/** Also true of one object on both sides. As under `===`, 0 equals -0; unlike there, NaN equals itself. */
function isSamePrimitive(left: unknown, right: unknown): boolean {
  return left === right || (left !== left && right !== right);
}

/** A text with Object's own `toString` in it has lost whatever that object held. */
function isDefaultText(part: unknown): boolean {
  return typeof part === "string" && part.includes("[object Object]");
}

function haveSameMembers(left: readonly Key[], right: readonly Key[]): boolean {
  if (left.length !== right.length) return false;
  let same = 0;
  while (same < left.length && left[same] === right[same]) same++;
  if (same === left.length) return true;
  const members = new Set(right);
  return left.every((key) => members.has(key));
}

function areSameNumbers(left: Iterable<unknown>, right: Iterable<unknown>): boolean {
  const others = right[Symbol.iterator]();
  for (const number of left) {
    const other = others.next();
    if (other.done || !isSamePrimitive(number, other.value)) return false;
  }
  return others.next().done === true;
}

/** A subclass's own iterator may never end. */
export function listOf<Item>(items: Iterable<Item>): Item[] {
  const list: Item[] = [];
  for (const item of items) if (list.push(item) > MAX_LENGTH) throw new Endless();
  return list;
}

function asEntries(members: Iterable<unknown>): Entry[] {
  return listOf(members).map((member) => [member, undefined]);
}
