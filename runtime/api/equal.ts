import { debugText } from "../print/printer.js";
import { Debug } from "../shared/traits.js";
import { DEBUG } from "../spec/spec.js";
import { toStringMethod, type ClassInfo, infoOf } from "../values/class-info.js";
import { contentsOf, type Contents } from "../values/contents.js";
import { readableError } from "../values/errors.js";
import { getterOf, isObject, prototypeOf, traitMethod, visibleKeys, type Key } from "../values/reflect.js";

type Pair = readonly [unknown, unknown];

/** One comparison. It keeps its own stack, so depth is no limit, and meets each pair of objects once. */
class Comparison {
  private readonly pending: Pair[] = [];
  private readonly met = new Map<object, Set<object>>();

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
    return true;
  }

  private hasMet(a: object, b: object): boolean {
    return this.met.get(a)?.has(b) === true || this.outer?.hasMet(a, b) === true;
  }

  private objects(a: object, b: object): boolean {
    const info = infoOf(a);
    const other = infoOf(b);
    if (!isSameClass(a, info, b, other)) return false;
    for (const { read } of info.fields.privateFields) this.pending.push([readPrivate(a, read), readPrivate(b, read)]);

    if (info.builtIn === "Error") return this.properties(readableError(a), readableError(b), errorKeys);
    if (ArrayBuffer.isView(a) || info.builtIn !== "") {
      if (!this.contents(contentsOf(a, info), contentsOf(b, other))) return false;
      if (ArrayBuffer.isView(a)) return true;
    } else if (Array.isArray(a)) {
      if (a.length !== (b as unknown[]).length) return false;
    } else if (info.fields.privateFields.length === 0 && visibleKeys(a).length === 0) {
      if (textOfHiddenState(a, info) !== textOfHiddenState(b, other)) return false;
    }
    return this.properties(a, b, visibleKeys);
  }

  private properties(a: object, b: object, keysOf: (object: object) => Key[]): boolean {
    const keys = keysOf(a);
    const otherKeys = new Set(keysOf(b));
    if (keys.length !== otherKeys.size) return false;
    for (const key of keys) {
      const getter = getterOf(a, key);
      if (!otherKeys.has(key) || getter !== getterOf(b, key)) return false;
      if (getter === undefined) this.pending.push([Reflect.get(a, key), Reflect.get(b, key)]);
    }
    return true;
  }

  private contents(a: Contents | undefined, b: Contents | undefined): boolean {
    if (a === undefined || b === undefined) return false;
    if ("text" in a) return "text" in b && a.text === b.text;
    if ("value" in a) return "value" in b && this.pending.push([a.value, b.value]) > 0;
    if (!("items" in b)) return false;
    const [left, right] = [[...a.items], [...b.items]];
    if (left.length !== right.length) return false;
    if (a.kind === "elements")
      return left.every((item, index) => item === right[index] || Object.is(item, right[index]));
    const asPairs = (items: unknown[]): Pair[] =>
      a.kind === "pairs" ? (items as Pair[]) : items.map((item) => [item, undefined]);
    return this.unordered(asPairs(left), new Map(asPairs(right)));
  }

  /** A primitive key finds its partner at once; an object key tries each one that is left. */
  private unordered(entries: readonly Pair[], unmatched: Map<unknown, unknown>): boolean {
    return entries.every(([key, value]) => {
      if (!isObject(key)) return this.pending.push([value, unmatched.get(key)]) > 0 && unmatched.delete(key);
      if (unmatched.has(key) && new Comparison(this).run(value, unmatched.get(key))) return unmatched.delete(key);
      for (const candidate of unmatched) {
        if (new Comparison(this).run([key, value], candidate)) return unmatched.delete(candidate[0]);
      }
      return false;
    });
  }
}

/** Plain objects and built-ins match across realms; users' classes must be the same class. */
function isSameClass(a: object, info: ClassInfo, b: object, other: ClassInfo): boolean {
  if (Array.isArray(a) !== Array.isArray(b) || info.name !== other.name || info.builtIn !== other.builtIn) return false;
  return prototypeOf(a) === prototypeOf(b) || info.name === "" || (!info.isDerived && info.name in globalThis);
}

function errorKeys(error: object): Key[] {
  const causes = ["cause", "errors"].filter((key) => Object.hasOwn(error, key));
  return [...new Set([...visibleKeys(error).filter((key) => key !== "stack"), "message", ...causes])];
}

/** Where the field cannot be read, as behind a proxy, a value that equals nothing. */
function readPrivate(object: object, read: ((self: never) => unknown) | undefined): unknown {
  try {
    return read?.(object as never);
  } catch {
    return Symbol();
  }
}

/** An object with no visible fields, such as a URL, shows its state only as text. */
function textOfHiddenState(object: object, info: ClassInfo): string | undefined {
  const showsText = traitMethod(object, Debug) ?? toStringMethod(object, info);
  return showsText && debugText(object, DEBUG);
}

/** Structural equality. What cannot be read, such as a revoked proxy, equals only itself. */
export function isEqual(left: unknown, right: unknown): boolean {
  try {
    return new Comparison().run(left, right);
  } catch {
    return false;
  }
}
