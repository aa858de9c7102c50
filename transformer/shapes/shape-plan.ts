// A shape as the transformer holds it: a row that links to other plans, where emitted rows link by index.

import type * as ts from "typescript";
import type { ShapeRow } from "../../runtime/shared/shape-table.js";

type Link = ShapePlan | undefined;
export type PlannedRow = ShapeRow<Link>;

const SINGLE_LINKS = ["items", "keys", "values", "others", "otherwise"] as const;
const NOTHING = -1;

function withLinks<From, To>(row: ShapeRow<From>, change: (link: From) => To): ShapeRow<To> {
  const changed = {
    ...row,
    tuple: row.tuple?.map(change),
    fields: row.fields?.map(([key, link]) => [key, change(link)]),
    variants: row.variants?.map(([value, link]) => [value, change(link)]),
  } as ShapeRow<To>;
  for (const part of SINGLE_LINKS) if (row[part] !== undefined) changed[part] = change(row[part]);
  return changed;
}

export class ShapePlan {
  row: PlannedRow = {};
  /** Whether a marked type can be reached from it. */
  hasMarks = false;
  /** The files whose marks went into its row, and only hold where those files are imported. */
  needs: readonly ts.SourceFile[] = [];

  links(): ShapePlan[] {
    const { tuple = [], fields = [], variants = [] } = this.row;
    const found = SINGLE_LINKS.map((part) => this.row[part]).concat(tuple);
    for (const pairs of [fields, variants]) for (const [, link] of pairs) found.push(link);
    return found.filter((link) => link !== undefined);
  }

  /** Drops the links that `keep` does not give back, and all that then only says "nothing to add". */
  prune(keep: (link: Link) => Link): void {
    const row = withLinks(this.row, keep);
    const someOf = <Item>(items: Item[] | undefined): Item[] | undefined => (items?.length ? items : undefined);
    // Without its entry, a member would be taken for the union's member with that tag.
    const variants = someOf(row.variants?.filter(([, link]) => link !== undefined || row.otherwise !== undefined));
    this.row = {
      ...row,
      tuple: row.tuple?.some((link) => link !== row.items) ? row.tuple : undefined,
      fields: someOf(row.fields?.filter(([, link]) => link !== row.others)),
      tag: variants && row.tag,
      variants,
    };
  }
}

/** The rows of these plans, in their order, and then those of all that they link to. */
export function tableOf(roots: readonly ShapePlan[]): ShapeRow[] {
  const indices = new Map(roots.map((plan, index) => [plan, index]));
  const indexOf = (link: Link): number =>
    link === undefined ? NOTHING : (indices.get(link) ?? indices.set(link, indices.size).size - 1);
  const rows: ShapeRow[] = [];
  for (const { row } of indices.keys()) rows.push(withLinks(row, indexOf));
  return rows;
}
