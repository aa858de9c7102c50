// The types that one place inside a value can hold. Each set exists once, and works out what it holds once. So a union
// that a thousand properties mention costs no more than one that is mentioned once.

import type { Hiding } from "../../runtime/shared/shape.js";
import { addTo, cached } from "../collections.js";
import type { MarkedUnion } from "../marks/read/marked-union.js";
import type { Marks } from "../marks/read/marks.js";
import { isDataObject, tagValuesOf } from "../semantics/discriminant.js";
import type { Held, StaticType } from "../semantics/static-type.js";
import { contentsOf, hidesAnything, isComposite } from "./hiding.js";

type List = readonly StaticType[];

export interface MergedField {
  readonly types: TypeSet;
  /** The types that declare it. */
  readonly owners: List;
  /** What the strictest of their classes does with it. */
  readonly hide: Hiding | undefined;
}

/** The contents of several types, place by place. */
export interface Merged {
  readonly tuple: readonly TypeSet[];
  readonly items: TypeSet;
  readonly keys: TypeSet;
  readonly values: TypeSet;
  readonly fields: ReadonlyMap<string, MergedField>;
  readonly others: TypeSet;
}

export function strictestOf(hidings: readonly (Hiding | undefined)[]): Hiding | undefined {
  return (["skip", "redact", "copies"] as const).find((each) => hidings.includes(each));
}

export function isUnknown({ kind }: StaticType): boolean {
  return kind === "any" || kind === "unknown";
}

export function hasFields(type: StaticType): boolean {
  return isDataObject(type) && contentsOf(type).fields !== undefined;
}

export class TypeSet {
  readonly members: ReadonlySet<StaticType>;
  readonly hasUnknown: boolean;
  private knownDeclarations: ReadonlySet<unknown> | undefined;
  private knownInside: Merged | undefined;
  private knownHiding: TypeSet | undefined;
  private knownHidingKeys: readonly string[] | undefined;

  constructor(
    readonly id: number,
    readonly types: List,
    private readonly sets: TypeSets,
  ) {
    this.members = new Set(types);
    this.hasUnknown = types.some(isUnknown);
  }

  get isEmpty(): boolean {
    return this.types.length === 0;
  }

  /** Of its object types. */
  get declarations(): ReadonlySet<unknown> {
    return (this.knownDeclarations ??= new Set(
      this.types.flatMap((type) => (type.kind === "object" ? [type.declaration] : [])),
    ));
  }

  get inside(): Merged {
    return (this.knownInside ??= this.sets.merge(this.types.map((type) => [type, contentsOf(type)])));
  }

  /** Those of the types in which a class hides something. */
  get hiding(): TypeSet {
    return (this.knownHiding ??= this.sets.of(this.types.filter((type) => hidesAnything(type))));
  }

  /** The keys of the properties that a class hides, or hides something in. */
  get hidingKeys(): readonly string[] {
    return (this.knownHidingKeys ??= [...this.inside.fields].flatMap(([key, { hide, types }]) =>
      hide !== undefined || !types.hiding.isEmpty ? key : [],
    ));
  }
}

export class TypeSets {
  readonly empty: TypeSet;
  private readonly byList = new WeakMap<List, TypeSet>();
  private readonly byMembers = new Map<string, TypeSet>();
  private readonly byParts = new Map<string, TypeSet>();
  private readonly unions = new Map<TypeSet, MarkedUnion | undefined>();
  private readonly widenedSets = new Map<TypeSet, TypeSet>();
  private readonly firstOfEnum = new Map<unknown, StaticType>();

  constructor(readonly marks: Marks) {
    this.empty = this.of([]);
  }

  of(list: List): TypeSet {
    return cached(this.byList, list, () => {
      const types = [...new Set(list)].sort((a, b) => a.id - b.id);
      const key = types.map(({ id }) => id).join();
      return cached(this.byMembers, key, () => new TypeSet(this.byMembers.size, types, this));
    });
  }

  join(parts: readonly TypeSet[]): TypeSet {
    const distinct = [...new Set(parts)].filter(({ isEmpty }) => !isEmpty).sort((a, b) => a.id - b.id);
    if (distinct.length <= 1) return distinct[0] ?? this.empty;
    const key = distinct.map(({ id }) => id).join();
    return cached(this.byParts, key, () => this.of(distinct.flatMap(({ types }) => types)));
  }

  /** The largest marked union that all its objects are members of, or copies of members. */
  unionAround(set: TypeSet): MarkedUnion | undefined {
    return cached(this.unions, set, () => {
      const [first = [], ...rest] = set.types.filter(hasFields).map((type) => this.marks.unionsOf(type));
      const shared = first.filter((union) => rest.every((unions) => unions.includes(union)));
      return shared.sort((a, b) => b.members.length - a.members.length)[0];
    });
  }

  /** A set that prints as this one does, and that most sets like it come to as well, so that they share one plan. */
  widened(set: TypeSet): TypeSet {
    return cached(this.widenedSets, set, () => {
      const objects = set.types.filter(hasFields);
      const rest = set.types.filter((type) => isUnknown(type) || (isComposite(type) && !hasFields(type)));
      return this.join([this.wholeUnion(set, objects) ?? this.of(objects), this.of(rest), this.namedPrimitives(set)]);
    });
  }

  merge(all: readonly (readonly [owner: StaticType, contents: Held])[]): Merged {
    const joined = (select: (contents: Held) => List | undefined, some = all): TypeSet =>
      this.join(some.flatMap(([, contents]) => (select(contents)?.length ? this.of(select(contents)!) : [])));
    const byKey = new Map<string, (typeof all)[number][]>();
    for (const each of all) for (const key of each[1].fields?.keys() ?? []) addTo(byKey, key, each);
    const open = all.filter(([, { others }]) => others?.length);
    const fields = [...byKey].map(([key, owners]): [string, MergedField] => {
      const types = joined((contents) => contents.fields?.get(key) ?? contents.others, [...owners, ...open]);
      const hide = strictestOf(owners.map(([, { hidden }]) => hidden?.get(key)));
      return [key, { types, owners: owners.map(([owner]) => owner), hide }];
    });
    const length = all.reduce((most, [, { tuple }]) => Math.max(most, tuple?.length ?? 0), 0);
    return {
      tuple: Array.from({ length }, (_, index) => joined(({ tuple, items }) => tuple?.[index] ?? items)),
      items: joined(({ items }) => items),
      keys: joined(({ keys }) => keys),
      values: joined(({ values }) => values),
      fields: new Map(fields),
      others: joined(({ others }) => others),
    };
  }

  /** The tag decides the member when the value is printed. So some members serve as all, unless they share a tag with others. */
  private wholeUnion(set: TypeSet, objects: List): TypeSet | undefined {
    const union = this.unionAround(set);
    const whole = union && this.of(union.members);
    const isSettled = (type: StaticType): boolean =>
      whole!.members.has(type) &&
      tagValuesOf(type, union!.key)!.every((tag) => union!.groups.get(tag)!.every((other) => set.members.has(other)));
    return whole && objects.every(isSettled) ? whole : undefined;
  }

  /** Primitives only matter beside one that has a name. One member of a lone enum lends all its names. */
  private namedPrimitives({ types }: TypeSet): TypeSet {
    const { marks } = this;
    const primitives = types.filter((type) => ["string", "number", "bigint", "boolean", "symbol"].includes(type.kind));
    if (!primitives.some((type) => marks.enumOf(type) ?? marks.brandOf(type))) return this.empty;
    const [members, another] = new Set(primitives.map((type) => (type.isBrand ? type : (marks.enumOf(type) ?? type))));
    return this.of(another ? primitives : [cached(this.firstOfEnum, members, () => primitives[0]!)]);
  }
}
