import { infoOf, isHandWritten, toStringMethod, type ClassInfo } from "../account/class-info.js";
import { builtInContents } from "../account/contents.js";
import { CAUSES } from "../account/errors.js";
import { rawValue } from "../account/leaves.js";
import type { Contents, Properties } from "../account/model.js";
import { OTHER } from "../account/platform.js";
import { privateStateOf } from "../account/private-state.js";
import { getterOf, isObject, prototypeOf, visibleKeys } from "../account/reflect.js";
import { RECORD, SECRET, type Key } from "../shared/record.js";
import { DEBUG } from "../spec/spec.js";
import { MAX_LENGTH } from "../strings/limits.js";
import { debugText } from "../to-text/printer.js";

type Pair = readonly [unknown, unknown];

/** Getters can make new objects without end. */
const MAX_GETTER_OBJECTS = 200_000;
/** The platform's classes whose text is all of their state. */
const TEXT_IS_STATE = /^(Temporal\.|Intl\.Locale)/;

export interface Verdict {
  /** Undefined where no difference shows, but not all could be compared. */
  isEqual?: boolean | undefined;
  /** What was out of reach. */
  note?: string | undefined;
}

/** One comparison. It keeps its own stack, so depth is no limit, and meets each pair of objects once. */
class Comparison {
  private readonly pending: Pair[] = [];
  private readonly met = new Map<object, Set<object>>();
  private getterObjects = 0;
  /** Why a platform object ended the comparison. */
  sealed: string | undefined;
  /** What was passed over. */
  unseen: string | undefined;

  /** `outer` is the comparison that is trying out a match between two members of sets. */
  constructor(private readonly outer?: Comparison) {}

  run(left: unknown, right: unknown): boolean {
    for (let pair: Pair | undefined = [left, right]; pair !== undefined; pair = this.pending.pop()) {
      const [a, b] = pair;
      if (a === b || Object.is(a, b)) continue;
      if (!isObject(a) || !isObject(b) || typeof a === "function" || typeof b === "function") return false;
      if (this.hasMet(a, b)) continue;
      this.met.set(a, (this.met.get(a) ?? new Set<object>()).add(b));
      if (!this.objects(a, b)) return false;
    }
    if (this.outer !== undefined) this.outer.unseen ??= this.unseen;
    return true;
  }

  /** The pair counts as equal until its turn comes. */
  private postpone(a: unknown, b: unknown): true {
    this.pending.push([a, b]);
    return true;
  }

  private hasMet(a: object, b: object): boolean {
    return this.met.get(a)?.has(b) === true || this.outer?.hasMet(a, b) === true;
  }

  private objects(a: object, b: object): boolean {
    const info = infoOf(a);
    const other = infoOf(b);
    if (!isSameClass(a, info, b, other)) return false;
    for (const field of info.fields.privateFields) this.postpone(rawValue(a, field), rawValue(b, field));
    if (SECRET in a) this.postpone(expose(a), expose(b));

    const contents = builtInContents(a, info);
    const isSealed = contents
      ? contents.kind === "properties" || "sealed" in contents
      : info.builtIn === OTHER && !TEXT_IS_STATE.test(String(Reflect.get(a, Symbol.toStringTag)));
    if (isSealed) {
      this.sealed = `\`${info.name}\` has state that cannot be read, so it equals only itself`;
      return false;
    }
    if (contents && !this.contents(contents, builtInContents(b, other), info)) return false;
    const keys = comparedKeys(a, info);
    if (!this.properties(a, b, keys, comparedKeys(b, other))) return false;

    const { getters, isOutOfReach } = privateStateOf(prototypeOf(a));
    for (const key of getters) this.postpone(Reflect.get(a, key), Reflect.get(b, key));
    const showsNothing = keys.length === 0 && contents === undefined && info.fields.privateFields.length === 0;
    if (!isOutOfReach && !showsNothing) return true;
    const text = textOfState(a, info);
    if (isOutOfReach && text === undefined) {
      this.unseen ??= `\`${info.name}\` has #private fields that cannot be read; give it \`@derive(Debug)\` and compile it, or compare what it exposes`;
    }
    return text === textOfState(b, other);
  }

  private properties(a: object, b: object, keys: readonly Key[], otherKeys: readonly Key[]): boolean {
    const unmatched = new Set(otherKeys);
    for (const key of keys) {
      if (!unmatched.delete(key)) return false;
      const pair = [Reflect.get(a, key), Reflect.get(b, key)] as const;
      if (isObject(pair[0]) && getterOf(a, key) && ++this.getterObjects > MAX_GETTER_OBJECTS) {
        this.unseen ??= "getters gave more than 200,000 objects, and may never end; compare a part of each value";
      } else this.postpone(...pair);
    }
    // Libraries hide a password, or an array its length, by not listing it. Unlisted objects are mostly bookkeeping.
    const names = ArrayBuffer.isView(a) ? [] : Array.isArray(a) ? ["length"] : Object.getOwnPropertyNames(a);
    const listed = new Set(keys);
    for (const key of names.filter((name) => !listed.has(name))) {
      const [left, right] = [a, b].map((side) => Object.getOwnPropertyDescriptor(side, key));
      const isUnlisted = key !== "stack" && left?.enumerable === false && "value" in left && right && "value" in right;
      if (isUnlisted && !(isObject(left.value) && isObject(right.value))) this.postpone(left.value, right.value);
    }
    return unmatched.size === 0;
  }

  private contents(a: Contents | Properties, b: Contents | Properties | undefined, { builtIn }: ClassInfo): boolean {
    if (a.kind !== b?.kind) return false;
    if (a.kind === "text") return (a.exact ?? a.text) === ((b as typeof a).exact ?? (b as typeof a).text);
    if (a.kind === "value") return this.postpone(a.value, (b as typeof a).value);
    if (!("items" in a)) return true;
    const [left, right] = [listOf(a.items), listOf((b as typeof a).items)];
    if (left.length !== right.length) return false;
    if (a.kind === "elements")
      return left.every((item, index) => item === right[index] || Object.is(item, right[index]));
    // Headers and forms may have a key twice.
    if (builtIn !== "Map" && builtIn !== "Set") return this.postpone(left, right);
    const asPairs = (items: unknown[]): Pair[] =>
      a.kind === "pairs" ? (items as Pair[]) : items.map((item) => [item, undefined]);
    return this.unordered(asPairs(left), new Map(asPairs(right)));
  }

  /** A primitive key finds its partner at once; an object key tries each one that is left. */
  private unordered(entries: readonly Pair[], unmatched: Map<unknown, unknown>): boolean {
    return entries.every(([key, value]) => {
      if (!isObject(key)) return this.postpone(value, unmatched.get(key)) && unmatched.delete(key);
      if (unmatched.has(key) && new Comparison(this).run(value, unmatched.get(key))) return unmatched.delete(key);
      for (const candidate of unmatched) {
        if (new Comparison(this).run([key, value], candidate)) return unmatched.delete(candidate[0]);
      }
      return false;
    });
  }
}

function expose(secret: object): unknown {
  return (secret as { expose(): unknown }).expose();
}

/** A subclass's own iterator may never end. */
function listOf(items: Iterable<unknown>): unknown[] {
  const list = [];
  for (const item of items) if (list.push(item) > MAX_LENGTH && typeof item === "object") throw new RangeError();
  return list;
}

/** Plain objects and built-ins match across realms; users' classes must be the same class. */
function isSameClass(a: object, info: ClassInfo, b: object, other: ClassInfo): boolean {
  if (Array.isArray(a) !== Array.isArray(b) || info.name !== other.name || info.builtIn !== other.builtIn) return false;
  const isStandard = info.builtIn !== "" && !info.isDerived && info.name in globalThis;
  return prototypeOf(a) === prototypeOf(b) || info.name === "" || isStandard || (SECRET in a && SECRET in b);
}

function comparedKeys(object: object, info: ClassInfo): Key[] {
  // MobX copies our record onto each instance. A stand-in for a Map keeps its bookkeeping in fields.
  const isStandIn = info.iterates && info.name === info.builtIn;
  let keys = isStandIn ? [] : visibleKeys(object).filter((key) => key !== RECORD);
  if (info.builtIn === "TypedArray") keys = keys.slice((object as Uint8Array).length);
  if (info.isPlatform) return keys.filter((key) => typeof key === "string" || info.builtIn === "TypedArray");
  if (info.builtIn !== "Error") return keys;
  const causes = CAUSES.filter((key) => Object.hasOwn(object, key));
  return [...new Set([...keys.filter((key) => key !== "stack"), "name", "message", ...causes])];
}

/** All that an object says of itself; undefined if nothing, or if its Debug admits to leaving something out. */
function textOfState(object: object, info: ClassInfo): string | undefined {
  const isWritten = isHandWritten(info.debugMethod) && !(SECRET in object);
  const shown = isWritten ? debugText(object, DEBUG) : undefined;
  const own = info.builtIn === "Error" ? undefined : toStringMethod(object, info)?.call(object);
  if (own !== undefined) return `${shown}${own as string}`;
  return /<redacted>|\.\.[ )\]}]/.test(shown ?? "") ? undefined : shown;
}

/** Structural equality. What cannot be read, such as a revoked proxy, equals only itself. */
export function compare(left: unknown, right: unknown): Verdict {
  const comparison = new Comparison();
  try {
    const isAlike = comparison.run(left, right);
    if (!isAlike) return { isEqual: false, note: comparison.sealed };
    return comparison.unseen === undefined ? { isEqual: true } : { note: comparison.unseen };
  } catch {
    return { isEqual: false };
  }
}
