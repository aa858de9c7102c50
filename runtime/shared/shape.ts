import type { Spec } from "../format/spec.js";

/** `"copies"` is for a class whose hidden fields are only known when it runs: nothing of a mere copy is shown. */
export type Hiding = "skip" | "redact" | "copies";

/** What a static type adds to a value: where it has enums, what their members are called, what it hides, and what its marks say. */
export interface Shape {
  hide?: Hiding | undefined;
  /** These two are what the marks of the property that holds the value say. */
  label?: string | undefined;
  spec?: Spec | undefined;
  /** What a marked type prints as, and the key of the tag that this name stands for. */
  name?: string | undefined;
  omits?: string | undefined;
  /** A marked type's style, and then its keys as they are declared, since only their order tells them apart. */
  style?: "tuple" | "transparent" | undefined;
  order?: readonly string[] | undefined;
  /** The name of a marked brand, by `typeof` its values. */
  brands?: ReadonlyMap<string, string> | undefined;
  /** For a union: the key of its tag, and the shape for each value there. The rest of this shape is for a value that fits none. */
  tag?: string | undefined;
  variants?: ReadonlyMap<unknown, Shape | undefined> | undefined;
  /** For a copy of a union's member: the union's shape, whose variants serve for any other tag. */
  otherwise?: Shape | undefined;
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

export function itemShape(shape: Shape, index: number): Shape | undefined {
  return shape.tuple !== undefined && index < shape.tuple.length ? shape.tuple[index] : shape.items;
}

export function fieldShape(shape: Shape | undefined, key: string | symbol): Shape | undefined {
  if (shape === undefined) return undefined;
  return shape.fields?.has(key) || typeof key === "symbol" ? shape.fields?.get(key) : shape.others;
}
