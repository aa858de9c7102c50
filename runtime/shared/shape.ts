/** `"copies"` is for a class whose hidden fields are only known when it runs: nothing of a mere copy is shown. */
export type Hiding = "skip" | "redact" | "copies";

/** What a static type adds to a value: where it has enums, what their members are called, and what it hides. */
export interface Shape {
  hide?: Hiding | undefined;
  /** The name of the derived class that the type is. The shape is then only for copies: an instance knows all this and more. */
  of?: string | undefined;
  /** Member value to `Role.Admin`. */
  names?: ReadonlyMap<unknown, string>;
  /** The leading elements of a tuple; `items` covers the rest. */
  tuple?: readonly (Shape | undefined)[];
  items?: Shape | undefined;
  keys?: Shape | undefined;
  values?: Shape | undefined;
  /** Named properties; `others` covers the rest. */
  fields?: ReadonlyMap<string | symbol, Shape | undefined>;
  others?: Shape | undefined;
}

/** The shape of a value that is hidden by its place, such as a map's entry under a redacted key. */
export const REDACTING: Shape = { hide: "redact" };

/** A shape as compiled code spells it. Rows refer to each other by index, and -1 is "nothing to add". */
export interface ShapeRow {
  hide?: Hiding;
  of?: string;
  names?: [value: number | string, name: string][];
  tuple?: number[];
  items?: number;
  keys?: number;
  values?: number;
  fields?: [key: string, row: number][];
  others?: number;
}

/** Links a table of rows, which may be recursive, and returns the first. */
export function enumNames(rows: readonly ShapeRow[]): Shape {
  const shapes = rows.map((): Shape => ({}));
  rows.forEach(({ hide, of, names, tuple, items = -1, keys = -1, values = -1, fields, others = -1 }, index) => {
    Object.assign(shapes[index]!, {
      hide,
      of,
      names: names && new Map(names),
      tuple: tuple?.map((row) => shapes[row]),
      items: shapes[items],
      keys: shapes[keys],
      values: shapes[values],
      fields: fields && new Map(fields.map(([key, row]) => [key, shapes[row]])),
      others: shapes[others],
    });
  });
  return shapes[0]!;
}

export function itemShape(shape: Shape, index: number): Shape | undefined {
  return shape.tuple !== undefined && index < shape.tuple.length ? shape.tuple[index] : shape.items;
}

export function fieldShape(shape: Shape | undefined, key: string | symbol): Shape | undefined {
  if (shape === undefined) return undefined;
  return shape.fields?.has(key) || typeof key === "symbol" ? shape.fields?.get(key) : shape.others;
}
