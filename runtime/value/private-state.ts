// Finds the state that a class keeps where no reflection reaches: in `#private` fields, or in a WeakMap, which is also
// what compilers turn such fields into. Only source text shows it, and the runtime has no parser. So each test here
// errs toward "there is state that cannot be read", which makes an assertion fail with a note, and never pass blind.
//
// A piece of such state is known by a name: `#cents`, or that of its WeakMap, such as `_Money_cents` or `t`.

import { Debug } from "../shared/traits.js";
import type { ClassInfo } from "./class-info.js";
import { LIBRARY_STATE } from "./libraries.js";
import type { Link } from "./prototype-chain.js";
import { functionName, ownDataOf, sourceOf } from "./reflect.js";

type Reader = (this: object) => unknown;

export interface PrivateState {
  /** The getters and `toString` methods whose results tell of that state. */
  readonly readers: readonly Reader[];
  /** Whether some of it is given whole by none of them, nor by the class's hand-written Debug. */
  readonly isOutOfReach: boolean;
  /** Whether a constructor passes its object to other code, which may keep state for it. */
  readonly passesItself: boolean;
}

/** `made.#cents`, on any object; or a declaration, `#cents;` or `#cents = 0`. */
const PRIVATE_NAME = /\.\s*(#[\p{ID_Continue}$\\]+)|[{};\n]\s*(#[\p{ID_Continue}$\\]+)(?=\s*[=;}\n])/gu;
/** The names that are no instance's state: a static member's, and a method's or an accessor's. */
const STATIC_OR_METHOD = /\bstatic\s*(#[\p{ID_Continue}$\\]+)|(?<!\.\s*)(#[\p{ID_Continue}$\\]+)\s*\(/gu;
/** A WeakMap in use, as a user writes it and as tsc lowers a field: `cents.set(this, …)`, `cents.get(this)`. */
const WEAK_MAP = /(?<![\p{ID_Continue}$])(?!Reflect\.)([\p{ID_Continue}$]+)\.(?:set\(this,|get\(this\))/gu;
/** How esbuild, Babel and SWC add a field. esbuild adds private methods in the same way, under `_instances`. */
const HELPER =
  /(?:privateAdd|FieldInitSpec|field_init)[\w$.)]*\([^,]+,\s*(?![\w$]+_instances\d*\))([\p{ID_Continue}$]+)/gu;
/**
 * The same once minified: `this` and a name, passed to a function whose name is short, or that is written in place.
 * An enumerable property is a public field.
 */
const MINIFIED_HELPER = /(?:(?<![\w$.])[\w$]{1,2}|[})])\(this, ?([A-Za-z_$][\w$]*)(?!,\{enumerable)[,)]/g;
/** A minifier may also copy the helper's body into the constructor: its error message, or `n=this, … r.set(n, …)`. */
const INLINED_HELPER = /the same private (?:elements|member)|(?<![\w$.])([\w$]+) ?= ?this(?![\w$.[])[^]*\.set\(\1,/;
/** Stands for state whose name is not known. */
const UNKNOWN = "?";

/** Reading a piece of state, in each compiler's spelling. */
const READ =
  /this\.(#[\p{ID_Continue}$\\]+)|([\w$]+)\.get\(this\)|(?:[\w$]+\.)*[\w$]+\((?:this, ?([\w$]+)(?:, ?"f")?|([\w$]+), ?this)\)/gu;
// In the next two, each read has been replaced by its name between « and ».
/** A result that is the state, or a copy of it. */
const RETURNED =
  /\breturn\s*(?:«([^»]+)»(?:\.slice\(\))?|[[{]\s*\.\.\.«([^»]+)»\s*[\]}]|new (?:Map|Set|Date)\(«([^»]+)»\))\s*[;}]/g;
/** State that goes whole into a text: as a hole without a spec, or as the value given to a Formatter. */
const WRITTEN =
  /\$\{«([^»]+)»\}(?!\{:)|(?:\.field\([^()]*,|(?:\bString|\.entries|\.write|\.display|\.decimal|(?<!_fmt)\.debug)\()\s*«([^»]+)»\s*\)/g;

/** The group that took part, of each match. */
function namesIn(source: string, pattern: RegExp): string[] {
  return [...source.matchAll(pattern)].map((match) => match.slice(1).find(Boolean)!);
}

function functionsOn(holder: object): unknown[] {
  const descriptors = Reflect.ownKeys(holder).flatMap((key) =>
    key === "constructor" ? [] : Object.getOwnPropertyDescriptor(holder, key)!,
  );
  return descriptors
    .flatMap(({ value, get, set }): unknown[] => [value, get, set])
    .filter((part) => typeof part === "function");
}

/** The class's source without its public methods, which leaves the constructor and the fields. */
function constructionOf(constructor: unknown, prototype: object): string {
  if (typeof constructor !== "function") return "";
  const methods = [...functionsOn(prototype), ...functionsOn(constructor)].map(sourceOf);
  // A method's text may be the end of another's, so the longer goes first.
  methods.sort((a, b) => b.length - a.length);
  return methods.reduce((source, method) => source.replace(method, ""), sourceOf(constructor));
}

function stateNames(prototype: object, construction: string): Set<string> {
  const constructor = ownDataOf(prototype, "constructor");
  const source = [constructor, ...functionsOn(prototype)].map(sourceOf).join("\n");
  const notState = [...namesIn(source, STATIC_OR_METHOD), ...LIBRARY_STATE.map(({ cache }) => cache)];
  // Lowered to ES5, a constructor passes `this` and its own name to a check. A subclass's passes them again to make the
  // object, which from then on has a name that tells nothing.
  const ownName = /^function\s*([\w$]+)/.exec(construction)?.[1] ?? functionName(constructor);
  const minified = namesIn(construction, MINIFIED_HELPER);
  const checks = minified.filter((name) => name === ownName).length;
  const isMinifiedSubclass = checks > 1 || (checks > 0 && construction.includes("Reflect.construct("));
  const isLostTrack = isMinifiedSubclass || INLINED_HELPER.test(construction);
  const names = [
    ...namesIn(source, PRIVATE_NAME),
    ...namesIn(source, WEAK_MAP),
    ...namesIn(construction, HELPER),
    ...minified.filter((name) => name !== ownName),
    ...(isLostTrack ? [UNKNOWN] : []),
  ];
  return new Set(names.filter((name) => !notState.includes(name)));
}

/** The names of the state that a getter, a `toString` or a Debug method gives whole. */
function givenBy(method: unknown): string[] {
  const source = sourceOf(method).replace(READ, (_, ...groups: unknown[]) => `«${groups.find(Boolean) as string}»`);
  const hasBranches = source.split(/\breturn\b/).length > 2;
  return hasBranches ? [] : [...namesIn(source, RETURNED), ...namesIn(source, WRITTEN)];
}

function privateStateOfLink({ prototype }: Link, info: ClassInfo): PrivateState {
  const construction = constructionOf(ownDataOf(prototype, "constructor"), prototype);
  const names = stateNames(prototype, construction);
  const unread = new Set(names);
  const readers: Reader[] = [];
  for (const [key, { get, value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    const reader = get ?? (key === "toString" ? (value as Reader) : undefined);
    // A getter that is named for a field may show a difference, even if it does not give the field whole.
    const namesakes = get ? [...names].filter((name) => isNamedFor(key, name)) : [];
    // The getter of an `accessor` field stands for that field, whatever a decorator has made of it.
    const given = [...givenBy(reader).filter((name) => names.has(name)), ...namesakes.filter(isAccessorStorage)];
    const isToString = reader !== undefined && get === undefined && names.size > 0;
    if (given.length > 0 || namesakes.length > 0 || isToString) readers.push(reader!);
    for (const name of given) unread.delete(name);
  }
  if (ownDataOf(prototype, Debug) === info.debugMethod)
    for (const name of givenBy(info.debugMethod)) unread.delete(name);
  return {
    readers,
    isOutOfReach: unread.size > 0,
    passesItself: /[\w$]\(this, ?[^"'\s]/.test(construction.replace(/call_?check\(this/gi, "")),
  };
}

function isAccessorStorage(name: string): boolean {
  return name.endsWith("_accessor_storage");
}

function isNamedFor(key: string, name: string): boolean {
  return name.replace("#", "_").replace("_accessor_storage", "").endsWith(`_${key}`);
}

/** Of the classes in the chain that are neither built in nor compiled. The compiler gives a reader for each field. */
export function privateStateOf(info: ClassInfo): PrivateState {
  const states = info.chain
    .filter(({ builtIn, record }) => builtIn === undefined && record?.fields === undefined)
    .map((link) => privateStateOfLink(link, info));
  return {
    readers: states.flatMap(({ readers }) => readers),
    isOutOfReach: states.some(({ isOutOfReach }) => isOutOfReach),
    passesItself: states.some(({ passesItself }) => passesItself),
  };
}
