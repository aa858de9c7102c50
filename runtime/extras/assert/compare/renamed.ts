// The comparison knows no static types. So where a marked type gives a field its label, this finds which fields those are.

import type { Key } from "../../../shared/record.js";
import { itemShape, type Shape } from "../../../shared/shape.js";
import { infoOf } from "../../../value/class-info.js";
import { contentsOf } from "../../../value/contents.js";
import { rawValue } from "../../../value/field.js";
import { presentIndices } from "../../../value/indices.js";
import { Parts } from "../../../value/parts.js";
import { dataOf, isObject, quietly } from "../../../value/reflect.js";

type Typed = readonly [value: unknown, shape: Shape | undefined];

/** By object, the keys that print under one of the names. No getter runs. */
export function renamedTo(names: ReadonlySet<Key>, roots: readonly Typed[]): Map<object, Set<Key>> {
  const found = new Map<object, Set<Key>>();
  const seen = new Map<object, Set<Shape | undefined>>();

  function partsOf(object: object, shape: Shape | undefined): Typed[] {
    const contents = ArrayBuffer.isView(object) ? undefined : contentsOf(new Parts(object, infoOf(object), shape));
    switch (contents?.kind) {
      case "fields":
        return contents.fields.map((field) => {
          if (field.shape?.label === field.name && names.has(field.name))
            found.set(object, (found.get(object) ?? new Set<Key>()).add(field.key));
          return [field.isPrivate ? rawValue(object, field) : dataOf(object, field.key), field.shape];
        });
      case "array":
        return presentIndices(object as unknown[], 0).map((at) => [dataOf(object, at), shape && itemShape(shape, at)]);
      case "list":
      case "set":
        return Array.from(contents.items, (item) => [item, shape?.items]);
      case "map":
        return [...contents.entries].flatMap((entry): Typed[] => [
          [entry.key, entry.keyShape],
          [entry.value, entry.shape],
        ]);
      case "wrapper":
        return [[contents.value, contents.shape]];
      default:
        return [];
    }
  }

  const waiting = [...roots];
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    const [value, shape] = next;
    if (!isObject(value) || seen.get(value)?.has(shape)) continue;
    seen.set(value, (seen.get(value) ?? new Set()).add(shape));
    for (const part of quietly(() => partsOf(value, shape)) ?? []) waiting.push(part);
  }
  return found;
}
