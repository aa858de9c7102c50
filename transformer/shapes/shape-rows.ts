// Takes one place inside a value, and gives what its types add there: a row, with links to the places inside.

import type { Spec } from "../../runtime/format/spec.js";
import type { Hiding } from "../../runtime/shared/shape.js";
import { cached } from "../collections.js";
import type { MarkedUnion } from "../marks/read/marked-union.js";
import type { PropertyMark } from "../marks/read/marks.js";
import { discriminantOf, groupedBy, sortedByValue, type Discriminant } from "../semantics/discriminant.js";
import type { StaticType, TagValue } from "../semantics/static-type.js";
import { contentsOf } from "./hiding.js";
import { brandsOf, derivedNameOf, enumNamesOf, markedNameOf, type Tag } from "./shape-names.js";
import type { PlannedRow, ShapePlan } from "./shape-plan.js";
import { hasFields, strictestOf, type Merged, type TypeSet, type TypeSets } from "./type-sets.js";

/** Somewhere inside a value, with all the types that can be there. */
export interface Slot {
  readonly types: TypeSet;
  /** What is here in the other members of a union around it. What a class hides in those is hidden here too. */
  readonly siblings?: TypeSet | undefined;
  /** These three are what the property that holds the value says of it. */
  readonly hide?: Hiding | undefined;
  readonly label?: string | undefined;
  readonly spec?: Spec | undefined;
  /** Inside a value whose tag fits no member of its marked union. */
  readonly onlyHides?: true | undefined;
  /** For the members of a union that a tag has picked. It is the same value as at the union's place. */
  readonly isVariant?: true | undefined;
  /** The value that their tag was seen to have, where that gives the name. */
  readonly tag?: Tag | undefined;
  /** The marked union that they are printed as members of, or null for none. Unset where it is their nearest one. */
  readonly within?: MarkedUnion | null | undefined;
}

type Link = ShapePlan | undefined;

export class RowMaker {
  private readonly objects: readonly StaticType[];
  private readonly siblings: TypeSet;

  constructor(
    private readonly sets: TypeSets,
    private readonly place: Slot,
    private readonly link: (place: Slot) => Link,
  ) {
    this.objects = place.types.types.filter(hasFields);
    this.siblings = place.siblings ?? sets.empty;
  }

  /** `inside` stands for what the place's types hold. */
  row(inside: Merged = this.place.types.inside): PlannedRow {
    const { sets, place, objects } = this;
    const { marks } = sets;
    const {
      hide,
      label,
      spec,
      onlyHides,
      types: { types, hasUnknown },
    } = place;
    const isNamed = !onlyHides && !hasUnknown;
    const discriminant = isNamed ? this.usefulDiscriminant() : undefined;
    const isMarkedUnion = discriminant !== undefined && objects.some((type) => marks.of(type));
    return {
      hide,
      label,
      spec,
      of: derivedNameOf(marks, types),
      ...(isNamed && { ...enumNamesOf(marks, types), brands: brandsOf(marks, types) }),
      ...(isNamed && (discriminant ? this.variants(discriminant) : markedNameOf(marks, objects, place))),
      ...this.items(inside),
      ...this.fields(inside, onlyHides ?? (isMarkedUnion || undefined)),
    };
  }

  /** Undefined where one row serves all members: none is marked, and no two have different things under one key. */
  private usefulDiscriminant(): Discriminant | undefined {
    const { sets, place, objects } = this;
    const union = place.isVariant ? undefined : sets.unionAround(place.types);
    if (union !== undefined) return groupedBy(union.key, objects);
    const discriminant = discriminantOf(objects);
    // The members of one group may not differ in another property either.
    if (discriminant === undefined || discriminant.key === place.tag?.[0]) return undefined;
    return objects.some((type) => sets.marks.of(type)) || this.hasConflict(discriminant.key) ? discriminant : undefined;
  }

  private hasConflict(tagKey: string): boolean {
    const { sets } = this;
    return [...this.place.types.inside.fields].some(([key, { owners, types }]) => {
      const isSame = owners.every((owner) => sets.of(contentsOf(owner).fields!.get(key)!) === types);
      return key !== tagKey && !isSame && !sets.widened(types).isEmpty;
    });
  }

  private variants({ key, groups }: Discriminant): Pick<PlannedRow, "tag" | "variants" | "otherwise"> {
    const { sets, place, link } = this;
    const own = sets.of(this.objects);
    const union = place.isVariant ? undefined : sets.unionAround(place.types);
    const whole = union ? sets.of(union.members) : own;
    const siblings = sets.join([own, whole, sets.of(this.siblings.types.filter(hasFields))].map((set) => set.hiding));
    const fitting = new Map<MarkedUnion, boolean>();
    const fits = (candidate: MarkedUnion): boolean => cached(fitting, candidate, () => this.isPartOrWholeOf(candidate));
    const variants = sortedByValue(groups).map(([value, members]): [TagValue, Link] => {
      const nearest = sets.marks.of(members[0]!)?.union;
      const found = place.isVariant || nearest === undefined ? place.within : sets.marks.unionAmong(members[0]!, fits);
      const within = found === nearest ? undefined : found;
      const mark = sets.marks.of(members[0]!, within);
      const needsTag = members.length > 1 || (mark?.union !== undefined && mark.name === undefined);
      const tag = place.tag ?? (needsTag ? ([key, value] as const) : undefined);
      return [value, link({ types: sets.of(members), siblings, isVariant: true, tag, within })];
    });
    // A copy of a member may have been given another tag since. The union's rows serve then, if they hide no less.
    const otherwise = whole !== own && siblings === whole.hiding ? link({ types: whole }) : undefined;
    return { tag: key, variants, otherwise };
  }

  /** Whether all the objects here are the union's, or all of the union is here. */
  private isPartOrWholeOf(union: MarkedUnion): boolean {
    const members = this.objects.filter((type) => this.sets.marks.unionsOf(type).includes(union));
    return members.length === this.objects.length || members.length >= union.members.length;
  }

  private items({ tuple, items, keys, values }: Merged): PlannedRow {
    const { sets, link } = this;
    const { onlyHides } = this.place;
    const around = this.siblings.inside;
    const siblings = sets.join([...around.tuple, around.items]);
    return {
      tuple: tuple.map((types) => link({ types, siblings, onlyHides })),
      items: link({ types: items, siblings, onlyHides }),
      keys: link({ types: keys, siblings: around.keys, onlyHides }),
      values: link({ types: values, siblings: around.values, onlyHides }),
    };
  }

  private fields({ fields, others }: Merged, onlyHides: true | undefined): PlannedRow {
    const { sets, link } = this;
    // A value that fits none of its own members' tags may be any other member of their union.
    const union = this.place.isVariant ? undefined : sets.unionAround(this.place.types);
    const siblings = union ? sets.join([this.siblings, sets.of(union.members).hiding]) : this.siblings;
    const around = siblings.inside;

    function placeOf(key: string): Slot {
      const [own, theirs] = [fields.get(key), around.fields.get(key)];
      const marks = own?.owners.map((owner) => sets.marks.ofProperty(owner, key)) ?? [];
      // `skip` on a type only tidies, so it holds where all agree, or where the value is known to be none of them.
      const skips = marks.map((mark) => mark?.isSkipped === true);
      const isSkipped = skips.includes(true) && (onlyHides ?? !skips.includes(false));
      const hidings = [isSkipped ? "skip" : undefined, own?.hide, theirs?.hide] as const;
      return {
        types: own?.types ?? others,
        siblings: theirs?.types ?? around.others,
        hide: strictestOf(hidings),
        onlyHides,
        ...(!onlyHides && agreed(marks)),
      };
    }

    return {
      fields: [...new Set([...fields.keys(), ...siblings.hidingKeys])].sort().map((key) => [key, link(placeOf(key))]),
      others: link({ types: others, siblings: around.others, onlyHides }),
    };
  }
}

/** What every type that has a property says of it. */
function agreed(marks: readonly (PropertyMark | undefined)[]): Pick<Slot, "label" | "spec"> {
  const isAgreed = new Set(marks.map((mark) => JSON.stringify(mark))).size === 1;
  return isAgreed ? { label: marks[0]?.label, spec: marks[0]?.spec } : {};
}
