// What equality needs to know of a class beyond its `ClassInfo`, worked out once.

import type { Key } from "../../../shared/record.js";
import type { ClassInfo } from "../../../value/class-info.js";
import { LIBRARY_EQUALITY } from "../../../value/known/libraries.js";
import { methodIn, usersLinks, type Chain } from "../../../value/prototype-chain.js";
import { getterOf } from "../../../value/reflect.js";
import { hasEngine } from "./debugger.js";
import { readerOfPlatformState, type ReadState } from "./platform-state.js";
import { privateNamesIn, PrivateState } from "./private-state.js";

/** A class's own test of equality. */
export interface OwnEquality {
  /** As a note calls it. */
  readonly name: string;
  readonly method: (this: object, other: object) => unknown;
}

export interface ClassFacts {
  readonly privateState: PrivateState;
  /** Whether it has private names, and there is neither a compiler nor an engine to read them. */
  readonly hasUnreadFields: boolean;
  /** The getters of the classes that have such names. */
  readonly tellingGetters: readonly Key[];
  readonly readPlatformState: ReadState | undefined;
  readonly equality: OwnEquality | undefined;
  /** Whether an instance holds nothing but its fields and its private state. */
  readonly isOrdinary: boolean;
}

const cache = /* @__PURE__ */ new WeakMap<ClassInfo, ClassFacts>();

export function factsOf(info: ClassInfo): ClassFacts {
  let facts = cache.get(info);
  if (facts === undefined) cache.set(info, (facts = describe(info)));
  return facts;
}

function describe(info: ClassInfo): ClassFacts {
  const privateState = new PrivateState(info);
  const unread = privateState.uncompiled.filter((link) => !hasEngine() && privateNamesIn(link).length > 0);
  const readPlatformState = readerOfPlatformState(info);
  const equality = ownEqualityOf(usersLinks(info.chain));
  return {
    privateState,
    hasUnreadFields: unread.length > 0,
    tellingGetters: gettersIn(unread),
    readPlatformState,
    equality,
    isOrdinary: info.isOnlyFields && unread.length === 0 && !readPlatformState && !equality,
  };
}

export function gettersIn(links: Chain): Key[] {
  return links.flatMap(({ prototype }) => Reflect.ownKeys(prototype).filter((key) => getterOf(prototype, key)));
}

function ownEqualityOf(users: Chain): OwnEquality | undefined {
  const [ofLibrary] = LIBRARY_EQUALITY.flatMap(({ method }) => (method && methodIn(users, method)) || []);
  const method = (ofLibrary ?? methodIn(users, "equals")) as OwnEquality["method"] | undefined;
  return method && { name: ofLibrary ? "`Equal`" : "`equals`", method };
}
