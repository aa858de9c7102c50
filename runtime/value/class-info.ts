// What a class says of all its instances, worked out once from its prototype chain.

import { escapeName } from "../format/escape.js";
import { realm } from "../shared/realm.js";
import { type Style } from "../shared/record.js";
import type { Shape } from "../shared/shape.js";
import { Debug, type TraitMethod } from "../shared/traits.js";
import { FieldTable } from "./field-table.js";
import type { Field } from "./field.js";
import type { BuiltIn } from "./known/built-ins.js";
import { lineageFrom } from "./lineage.js";
import {
  builtInIn,
  chainOf,
  hookIn,
  indexOfHidingClass,
  methodIn,
  nameIn,
  styleIn,
  usersLinks,
  type Chain,
} from "./prototype-chain.js";
import { classPrototypeOf, type DebugMethod } from "./records.js";
import { getterOf, traitMethod } from "./reflect.js";

export interface ClassInfo {
  readonly prototype: object;
  readonly chain: Chain;
  /** Escaped. Empty for a plain object, and for a class without a name. */
  readonly name: string;
  readonly style: Style;
  readonly builtIn: BuiltIn | undefined;
  readonly fields: FieldTable;
  /** Whether some class in the chain has a record. */
  readonly isDerived: boolean;
  /** Set where a derived class and one that keeps its fields to itself share the chain: the only fields to show. */
  readonly onlyFields: readonly Field[] | undefined;
  /** The nearest Debug method, derived or hand-written. */
  readonly debugMethod: DebugMethod | undefined;
  /** The nearest hook for Node's `inspect` that a user wrote. */
  readonly hook: TraitMethod | undefined;
  readonly hasUsersIterator: boolean;
  readonly hasUsefulToString: boolean;
  /** Whether it has `toFixed` or `toNumber`, as classes for big or exact numbers do. */
  readonly mayBeNumber: boolean;
  /** Whether it has a `value` accessor, as the refs and signals in the table of libraries do. */
  readonly mayBeWrapper: boolean;
  /** Whether the class leaves nothing to decide: an instance is shown as its fields, unless it has a method of its own. */
  readonly isOnlyFields: boolean;
  /** The `realm.revision` at which all this held. */
  readonly revision: number;
}

const cache = /* @__PURE__ */ new WeakMap<object, ClassInfo>();

export function classInfo(prototype: object | null): ClassInfo {
  prototype ??= Object.prototype;
  let info = cache.get(prototype);
  if (info?.revision !== realm.revision) cache.set(prototype, (info = describe(prototype)));
  return info;
}

function describe(prototype: object): ClassInfo {
  const chain = chainOf(prototype);
  const users = usersLinks(chain);
  const builtIn = builtInIn(chain);
  const records = chain.map(({ record }) => record).reverse();
  const isDerived = records.some(Boolean);
  // Deriving is consent to run a class's getters. An error's name and message are often getters, as in DOMException.
  const fields = new FieldTable(
    records,
    (key) => isDerived || (builtIn === "Error" && (key === "name" || key === "message")),
  );
  const hidingClass = indexOfHidingClass(chain);
  const mayBeNumber = !isDerived && Boolean(methodIn(users, "toFixed") ?? methodIn(users, "toNumber"));
  const mayBeWrapper = !isDerived && users.some((link) => getterOf(link.prototype, "value"));
  return {
    prototype,
    chain,
    name: escapeName(nameIn(chain)),
    style: styleIn(chain),
    builtIn,
    fields,
    isDerived,
    onlyFields: isDerived && hidingClass >= 0 ? fieldsAddedBy(chain.slice(0, hidingClass), fields) : undefined,
    debugMethod: methodIn(chain, Debug),
    hook: hookIn(chain),
    hasUsersIterator: chain.some(
      (link) => (link.isImitation || users.includes(link)) && methodIn([link], Symbol.iterator),
    ),
    hasUsefulToString: lineageFrom(prototype).hasUsefulToString,
    mayBeNumber,
    mayBeWrapper,
    isOnlyFields: builtIn === undefined && hidingClass < 0 && !mayBeNumber && !mayBeWrapper,
    revision: realm.revision,
  };
}

/** The fields that these classes declare, and no base of theirs. Only the compiler can tell. */
function fieldsAddedBy(links: Chain, table: FieldTable): Field[] {
  return table.classes
    .filter(({ record }) => links.some((link) => link.record === record))
    .flatMap(({ record, fields }) => fields.filter((_, index) => !record.fields![index]!.inherited));
}

/** The class of an object. */
export function infoOf(object: object, method: DebugMethod | undefined = traitMethod(object, Debug)): ClassInfo {
  return classInfo(classPrototypeOf(object, method));
}

/** A shape that describes the instance's own class tells nothing that the class does not know, and is dropped. */
export function shapeBeyondClass(shape: Shape | undefined, { fields }: ClassInfo): Shape | undefined {
  return shape?.of !== undefined && fields.classes.some(({ record }) => record.name === shape.of) ? undefined : shape;
}
