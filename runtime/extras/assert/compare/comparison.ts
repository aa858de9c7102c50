// Takes two values, and says whether they are equal, unequal, or alike in all that can be read while something cannot.
// Three rules hold:
//
// 1. Values whose Debug texts differ are unequal. So what an author's code shows is compared too: authors-view.ts.
// 2. Private state is compared: private-state.ts. Where it cannot be read and nothing tells of it, that is doubt.
// 3. A class's own equality can make two values unequal, and never equal: own-equality.ts.

import { MAX_LENGTH } from "../../../format/limits.js";
import type { Key } from "../../../shared/record.js";
import { infoOf, type ClassInfo } from "../../../value/class-info.js";
import { rawValue, type Field } from "../../../value/field.js";
import { presentIndices } from "../../../value/indices.js";
import type { Entry, Items } from "../../../value/kinds.js";
import { Parts } from "../../../value/parts.js";
import { getterOf, isObject } from "../../../value/reflect.js";
import { BY_TEXT, looksAt, take, type Look } from "./authors-view.js";
import { factsOf } from "./class-facts.js";
import { Fingerprints } from "./fingerprints.js";
import { hasParts, HoldingsReader, isOnlyElements, onlyKeysOf, sharedUnlistedKeys, type Holdings } from "./holdings.js";
import type { Ignored } from "./ignored.js";
import {
  DISGUISED,
  Endless,
  failureNote,
  keptElsewhereNote,
  nameOf,
  sealedNote,
  staleNote,
  unreadFieldsNote,
} from "./notes.js";
import { isRefused, type AlikePair } from "./own-equality.js";
import { PairSet } from "./pair-set.js";
import { Partners } from "./partners.js";
import { engineKindOf, haveSameBytes, isDisguised, isDisguisedCollection, onlyTimeOf } from "./platform-state.js";
import { forgetUnsettledClasses, type PrivatePart } from "./private-state.js";
import { isSameClass } from "./same-class.js";

export type Verdict =
  | { readonly kind: "equal" }
  /** `note` is only given for a cause that nobody could see in the two values' texts. */
  | { readonly kind: "unequal"; readonly note?: string | undefined }
  /** `note` says what could not be read, and what to do. */
  | { readonly kind: "doubt"; readonly note: string };

const EQUAL: Verdict = { kind: "equal" };

// Getters and hooks can make new objects without end. Those that they give this deep are counted, up to a limit.
const SUSPECT_DEPTH = 32;
const MAX_SUSPECT_OBJECTS = 200_000;
/** An object with at most so many parts, and no object among them, is sooner compared again than remembered. */
const MAX_FORGOTTEN_PARTS = 16;
/** How often an author's code is run in the hope that it shows the same twice. */
const MAX_LOOKS = 3;

/** The work on one question. Sets ask questions of their own, to find each member's partner. */
interface Question {
  /** The pairs of objects that are still to be compared, each as left, right, and how deep they lie. */
  readonly pending: unknown[];
  /** The pairs whose class has an equality of its own. That is asked last, if no difference shows. */
  readonly toAsk: AlikePair[];
  /** How deep the current pair lies. */
  depth: number;
  doubt: string | undefined;
  note: string | undefined;
}

/** It keeps its own stack, so depth is no limit. What it has found equal, it remembers from one question to the next. */
export class Comparison {
  readonly holdings: HoldingsReader;
  readonly fingerprints: Fingerprints;
  /** A pair counts as equal from the moment that it is met, which ends cycles. */
  private readonly met = new PairSet();
  private suspectObjects = 0;
  /** How many pairs of objects it has looked at. */
  work = 0;
  private question!: Question;

  constructor(readonly ignored: Ignored) {
    this.holdings = new HoldingsReader(ignored);
    this.fingerprints = new Fingerprints(this.holdings);
    forgetUnsettledClasses();
  }

  compare(left: unknown, right: unknown): Verdict {
    if (!isObject(left) || !isObject(right)) return isSamePrimitive(left, right) ? EQUAL : { kind: "unequal" };
    const known = this.met.size;
    try {
      const verdict = this.answer([left], [right], 0);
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

  /** Whether each of the left values equals the right one in its place. */
  private answer(left: readonly unknown[], right: readonly unknown[], depth: number): Verdict {
    const outer = this.question;
    const known = this.met.size;
    const question: Question = { pending: [], toAsk: [], depth, doubt: undefined, note: undefined };
    this.question = question;
    const isAlike =
      left.every((value, index) => this.parts(value, right[index])) && this.pendingPairs() && this.ownEqualities();
    this.question = outer;
    if (isAlike) return question.doubt === undefined ? EQUAL : { kind: "doubt", note: question.doubt };
    this.met.shrinkTo(known);
    return { kind: "unequal", note: question.note };
  }

  // Each method from here on gives false at a difference. True may leave pairs pending, or a doubt.

  private parts(left: unknown, right: unknown): boolean {
    if (isSamePrimitive(left, right)) return true;
    if (!hasParts(left) || !hasParts(right)) return false;
    this.question.pending.push(left, right, this.question.depth + 1);
    return true;
  }

  /** The values under a key. */
  private properties(owner: object, key: PropertyKey, left: unknown, right: unknown): boolean {
    if (this.question.depth > SUSPECT_DEPTH && isObject(left) && getterOf(owner, key)) this.suspect();
    return this.parts(left, right);
  }

  private suspect(): void {
    if (++this.suspectObjects > MAX_SUSPECT_OBJECTS) throw new Endless();
  }

  private pendingPairs(): boolean {
    const { question } = this;
    const { pending } = question;
    while (pending.length > 0) {
      question.depth = pending.pop() as number;
      const right = pending.pop() as object;
      const left = pending.pop() as object;
      if (this.met.has(left, right)) continue;
      this.work++;
      if (!this.objects(left, right)) return false;
    }
    return true;
  }

  private objects(left: object, right: object): boolean {
    const isArray = Array.isArray(left);
    if (isArray !== Array.isArray(right)) return false;
    const waiting = this.question.pending.length;
    if (isArray && isOnlyElements(left) && isOnlyElements(right as unknown[])) {
      return this.elements(left, right as unknown[]) && this.remember(left, right, left.length, waiting);
    }
    const info = infoOf(left);
    const otherInfo = infoOf(right);
    if (!isSameClass(info, otherInfo)) return false;
    const time = onlyTimeOf(left, info);
    const otherTime = time === undefined ? undefined : onlyTimeOf(right, otherInfo);
    if (otherTime !== undefined) return isSamePrimitive(time, otherTime);
    const engineKind = engineKindOf(left);
    if (engineKind !== engineKindOf(right)) return false;
    if (isDisguised(left, info, engineKind)) this.doubt(DISGUISED);

    const parts = new Parts(left, info);
    const otherParts = new Parts(right, otherInfo);
    const keys = onlyKeysOf(parts);
    const otherKeys = keys && onlyKeysOf(otherParts);
    if (!keys || !otherKeys) return this.wholeObjects(this.holdings.of(left, info), this.holdings.of(right, otherInfo));
    const hasSameKeys =
      haveSameMembers(keys, otherKeys) ||
      haveSameMembers(this.holdings.counted(parts, keys), this.holdings.counted(otherParts, otherKeys));
    if (!hasSameKeys || !this.fields(parts, keys, parts.fields(keys), right)) return false;
    return this.remember(left, right, keys.length, waiting);
  }

  /** `waiting` is the length that `pending` had before the pair's parts were added. */
  private remember(left: object, right: object, partCount: number, waiting: number): true {
    if (this.question.pending.length > waiting || partCount > MAX_FORGOTTEN_PARTS) this.met.add(left, right);
    return true;
  }

  /** Two objects of one class, which may hold state anywhere. */
  private wholeObjects(left: Holdings, right: Holdings): boolean {
    const { object, info } = left.parts;
    this.met.add(object, right.parts.object);
    if (left.internals?.kind === "opaque" || right.internals?.kind === "opaque") return this.opaque(info);

    // These go on the stack first, and so are compared last, when the fields that they show have been met.
    const isBlank = left.isBlank && right.isBlank;
    const looks = looksAt(left.parts, right.parts, isBlank, this.ignored);
    for (const look of looks) if (!this.views(look, left.parts, right.parts)) return false;

    const waiting = this.question.pending.length;
    const workBefore = this.work;
    const isAlike =
      this.internals(left, right) &&
      haveSameMembers(left.keys, right.keys) &&
      this.fields(left.parts, left.keys, left.fields, right.parts.object) &&
      this.privateParts(left.privateParts, right.privateParts);
    if (!isAlike) return false;
    const { equality } = factsOf(info);
    const holdsTwins = this.question.pending.length > waiting || this.work > workBefore;
    if (equality) this.question.toAsk.push({ left, right, equality, holdsTwins });
    if (isBlank) this.blankObjects(left.parts, right.parts, looks.length > 0);
    return true;
  }

  /** The author's code may read the clock. It only counts if the left shows the same before and after the right. */
  private views(look: Look, left: Parts, right: Parts): boolean {
    let view = take(look, left);
    for (let tries = 0; tries < MAX_LOOKS; tries++) {
      const otherView = take(look, right);
      if (isSamePrimitive(view, otherView)) return true;
      const again = take(look, left);
      const isSteady = this.answer([view], [again], this.question.depth).kind !== "unequal";
      if (this.question.depth > SUSPECT_DEPTH) this.suspect();
      if (isSteady) return this.parts(view, otherView);
      view = again;
    }
    return true;
  }

  /** Two objects in which no state is found. Either they have none, or it is kept elsewhere. */
  private blankObjects(left: Parts, right: Parts, showsAnything: boolean): void {
    const { info } = left;
    if (isDisguisedCollection(left.object) || isDisguisedCollection(right.object)) this.doubt(DISGUISED);
    if (factsOf(info).hasUnreadFields && !showsAnything && !info.isDerived) this.doubt(unreadFieldsNote(info));
    const text = take(BY_TEXT, left);
    if (typeof text === "string" && /redacted|\*\*\*/i.test(text)) this.doubt(keptElsewhereNote(info));
  }

  private opaque(info: ClassInfo): boolean {
    if (info.builtIn === undefined) this.doubt(staleNote(info));
    else this.question.note = sealedNote(info);
    return info.builtIn === undefined;
  }

  private fields(left: Parts, keys: readonly Key[], fields: readonly Field[], right: object): boolean {
    const { object } = left;
    // Backwards, so that the first are taken from `pending` first.
    for (let index = fields.length - 1; index >= 0; index--)
      if (!this.field(object, right, fields[index]!)) return false;
    return sharedUnlistedKeys(left, keys, right).every((key) => this.field(object, right, left.field(key)));
  }

  private field(left: object, right: object, field: Field): boolean {
    if (this.ignored.covers(left, field)) return true;
    return this.properties(left, field.key, rawValue(left, field), rawValue(right, field));
  }

  private privateParts(left: readonly PrivatePart[], right: readonly PrivatePart[]): boolean {
    if (left.length !== right.length) return false;
    return left.every(
      ({ name, value }, index) => name === right[index]!.name && this.parts(value, right[index]!.value),
    );
  }

  private elements(left: readonly unknown[], right: readonly unknown[]): boolean {
    if (left.length !== right.length) return false;
    for (let index = left.length - 1; index >= 0; index--) {
      const item = left[index];
      if (item === undefined && !(index in left && index in right)) return this.sparseElements(left, right, index);
      if (!this.properties(left, index, item, right[index])) return false;
    }
    return true;
  }

  /** An array with holes may be of any length, so the rest of it goes by the indices that it has. */
  private sparseElements(left: readonly unknown[], right: readonly unknown[], last: number): boolean {
    const indices = presentIndices(left, 0);
    if (!haveSameMembers(indices, presentIndices(right, 0))) return false;
    return indices.every((index) => index > last || this.properties(left, index, left[index], right[index]));
  }

  private internals({ parts, internals: left }: Holdings, { parts: otherParts, internals: right }: Holdings): boolean {
    if (left?.kind !== right?.kind) return false;
    switch (left?.kind) {
      case undefined:
      case "opaque":
        return true;
      case "array":
        return this.elements(parts.object as unknown[], otherParts.object as unknown[]);
      case "text":
        return left.text === (right as typeof left).text;
      case "wrapper":
        return this.parts(left.value, (right as typeof left).value);
      case "list":
        return areSameNumbers(left, right as typeof left);
      case "set":
        return this.unordered(asEntries(left.items), asEntries((right as typeof left).items));
      case "map": {
        const [entries, otherEntries] = [listOf(left.entries), listOf((right as typeof left).entries)];
        // Headers and forms may have a key twice, and keep their own order.
        return parts.info.builtIn === "Map" ? this.unordered(entries, otherEntries) : this.parts(entries, otherEntries);
      }
    }
  }

  /** Mostly the two are in the same order. From where they are not, each entry has to find its partner. */
  private unordered(left: readonly Entry[], right: readonly Entry[]): boolean {
    if (left.length !== right.length) return false;
    for (let index = 0; index < left.length; index++) {
      const [entry, other] = [left[index]!, right[index]!];
      const isInOrder = hasParts(entry[0]) ? this.mayBePartners(entry, other) : isSamePrimitive(entry[0], other[0]);
      if (!isInOrder) return index < left.length - 1 && this.shuffled(left.slice(index), right.slice(index));
      if (!hasParts(entry[0]) && !this.parts(entry[1], other[1])) return false;
    }
    return true;
  }

  /** A primitive key finds its partner at once. An object has to be tried against those that may be equal to it. */
  private shuffled(left: readonly Entry[], right: readonly Entry[]): boolean {
    const byPrimitive = new Map(right.filter(([key]) => !hasParts(key)));
    const candidates = right.filter(([key]) => hasParts(key));
    const partners = new Partners(candidates, this);
    return left.every((entry) => {
      const [key, value] = entry;
      if (hasParts(key))
        return partners.take(entry, (index) => this.mayBePartners(entry, candidates[index]!)) !== undefined;
      return byPrimitive.has(key) && this.parts(value, byPrimitive.get(key)) && byPrimitive.delete(key);
    });
  }

  private mayBePartners(left: Entry, right: Entry): boolean {
    const verdict = this.answer(left, right, this.question.depth);
    if (verdict.kind === "doubt") this.doubt(verdict.note);
    return verdict.kind !== "unequal";
  }

  private ownEqualities(): boolean {
    const refused = this.question.toAsk.find(isRefused);
    if (refused === undefined) return true;
    this.question.note = `${nameOf(refused.left.parts.info)} has an equality of its own, ${refused.equality.name}, which says that they differ`;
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

function haveSameMembers(left: readonly PropertyKey[], right: readonly PropertyKey[]): boolean {
  if (left.length !== right.length) return false;
  let same = 0;
  while (same < left.length && left[same] === right[same]) same++;
  if (same === left.length) return true;
  const members = new Set(right);
  return left.every((key) => members.has(key));
}

function areSameNumbers(left: Items, right: Items): boolean {
  if (left.view && right.view && haveSameBytes(left.view, right.view)) return true;
  const others = right.items[Symbol.iterator]();
  for (const number of left.items) {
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
