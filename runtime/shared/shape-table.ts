// Shapes as compiled code spells them. Only a bundle that has such code brings this file along.

import type { Spec } from "../format/spec.js";
import type { Hiding, Shape } from "./shape.js";

/** Rows refer to each other by index, and -1 is "nothing to add". Published code has them: members may only be added. */
export interface ShapeRow<Link = number> {
  hide?: Hiding | undefined;
  label?: string | undefined;
  spec?: Spec | undefined;
  of?: string | undefined;
  name?: string | undefined;
  omits?: string | undefined;
  style?: Shape["style"];
  order?: readonly string[] | undefined;
  names?: [value: number | string, name: string][] | undefined;
  /** Whether the members in `names` are bits, which a value may have several of. */
  flags?: boolean | undefined;
  brands?: [typeOfValue: string, name: string][] | undefined;
  /** The key whose value picks one of `variants`. */
  tag?: string | undefined;
  variants?: [value: string | number | boolean | null | undefined, row: Link][] | undefined;
  otherwise?: Link | undefined;
  tuple?: Link[] | undefined;
  items?: Link | undefined;
  keys?: Link | undefined;
  values?: Link | undefined;
  fields?: [key: string, row: Link][] | undefined;
  others?: Link | undefined;
}

/** `Perm.Read | Perm.Exec`. A value with a bit that no member has gets no name. */
class FlagNames extends Map<unknown, string> {
  override get(value: unknown): string | undefined {
    if (super.has(value) || !Number.isSafeInteger(value)) return super.get(value);
    // JavaScript's `|` gives a signed number, so a flag in the highest of 32 bits makes it negative.
    const bitsOf = (number: number): bigint => BigInt(number < 0 ? number >>> 0 : number);
    const all = bitsOf(value as number);
    let left = all;
    const names: string[] = [];
    for (const [member, name] of this) {
      const bits = Number.isSafeInteger(member) ? bitsOf(member as number) : 0n;
      if ((bits & all) !== bits || (bits & left) === 0n) continue;
      names.push(name);
      left &= ~bits;
    }
    return left === 0n && names.length > 0 ? names.join(" | ") : undefined;
  }

  override has(value: unknown): boolean {
    return this.get(value) !== undefined;
  }
}

/** Links a table of rows, which may be recursive. */
export function shapeTable(rows: readonly ShapeRow[]): Shape[] {
  const shapes = rows.map((): Shape => ({}));
  const linked = <Key>(pairs: [Key, number][] | undefined): Map<Key, Shape | undefined> | undefined =>
    pairs && new Map(pairs.map(([key, row]) => [key, shapes[row]]));
  rows.forEach((row, index) => {
    const {
      hide,
      label,
      spec,
      of,
      name,
      omits,
      tag,
      names,
      brands,
      items = -1,
      keys = -1,
      values = -1,
      others = -1,
    } = row;
    // Each shape has the same members in the same order, which engines read fastest.
    Object.assign(shapes[index]!, {
      ...{ hide, label, spec, of, name, omits, tag, style: row.style, order: row.order },
      names: names && (row.flags ? new FlagNames(names) : new Map(names)),
      brands: brands && new Map(brands),
      variants: linked(row.variants),
      otherwise: shapes[row.otherwise ?? -1],
      tuple: row.tuple?.map((link) => shapes[link]),
      items: shapes[items],
      keys: shapes[keys],
      values: shapes[values],
      fields: linked(row.fields),
      others: shapes[others],
    });
  });
  return shapes;
}

/** The first shape of a table. */
export function enumNames(rows: readonly ShapeRow[]): Shape {
  return shapeTable(rows)[0]!;
}
