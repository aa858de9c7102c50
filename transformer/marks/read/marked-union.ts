// A discriminated union that has the mark, and the names that its members print under.

import { addTo } from "../../collections.js";
import { tagValuesOf, type Discriminant } from "../../semantics/discriminant.js";
import type { StaticType, TagValue } from "../../semantics/static-type.js";

/** `end-of-input` and `END_OF_INPUT` are `EndOfInput`. */
function pascalCase(text: string): string {
  const words = text
    .split(/[^\p{L}\p{N}]+/u)
    .map((word) => [...(word === word.toUpperCase() ? word.toLowerCase() : word)]);
  return words.map(([first = "", ...rest]) => first.toUpperCase() + rest.join("")).join("");
}

let count = 0;

export class MarkedUnion implements Discriminant {
  readonly id = count++;
  readonly key: string;
  readonly groups: Discriminant["groups"];
  /** Of the members that have one of their own. In `Tagged<"a"> | Tagged<"b">`, none does. */
  readonly memberNames = new Map<StaticType, string>();
  /** What a nameless member prints as, by its tag. A tag is missing here unless its name would tell it from all others. */
  readonly tagNames = new Map<TagValue, string>();

  constructor(
    readonly name: string,
    readonly members: readonly StaticType[],
    { key, groups }: Discriminant,
    /** The name that `@debug.rename` gives a member. */
    readonly renameOf: (member: StaticType) => string | undefined = () => undefined,
  ) {
    this.key = key;
    this.groups = groups;
    const byName = new Map<string | undefined, StaticType[]>();
    // To rename one `Tagged<…>` does not make that the name of another.
    for (const member of members)
      for (const each of new Set([renameOf(member), member.ownName()])) addTo(byName, each, member);
    for (const member of members) {
      const own = renameOf(member) ?? member.ownName();
      if (own !== undefined && byName.get(own)!.length === 1) this.memberNames.set(member, own);
    }

    const tagsByName = new Map<string, TagValue[]>();
    for (const [member, own] of this.memberNames)
      for (const tag of tagValuesOf(member, key)!) addTo(tagsByName, own, tag);
    const nameless = [...groups].filter(([, [member, another]]) => another ?? !this.memberNames.has(member!));
    const wanted = nameless.map(([tag, [member]]) => [tag, this.spell(tag, member!)] as const);
    for (const [tag, spelt] of wanted) addTo(tagsByName, spelt, tag);
    for (const [tag, spelt] of wanted) {
      if (spelt !== "" && tagsByName.get(spelt)!.every((other) => other === tag)) this.tagNames.set(tag, spelt);
    }
  }

  private spell(tag: TagValue, member: StaticType): string {
    const type = member.property(this.key)!.types.find(({ literal }) => literal === tag);
    const enumMember = type?.enumMembers?.find(({ value }) => value === tag);
    return enumMember?.name ?? (typeof tag === "string" ? pascalCase(tag) : "");
  }
}
