// A made-up value of the hole's sort, and what the runtime's own formatter prints for it under a spec.

import { formatValue } from "../../runtime/api/render.js";
import { isRadix } from "../../runtime/format/format-types.js";
import { createSpec, type Spec } from "../../runtime/format/spec.js";
import type { Counts } from "../../runtime/format/template.js";
import type { WrittenSpec } from "../../transformer/check/context.js";
import type { StaticType } from "../../transformer/semantics/static-type.js";
import { innerSortOf, sortOf, type Sort } from "./sort.js";

/** A value, and its source code. */
type Example = readonly [value: unknown, source: string];

/** What stands in for a width and a precision that come from arguments. */
const GIVEN = { width: 10, precision: 2 };
const LONGEST = 200;

function numberFor(spec: Spec): Example {
  const { type } = spec.element ?? spec;
  const value = isRadix(type) ? 255 : type === "%" ? 0.256 : 1234.567;
  return [value, `${value}`];
}

function exampleOf(sort: Sort, spec: Spec, inner: () => Example): Example | undefined {
  switch (sort) {
    case "number":
      return numberFor(spec);
    case "bigint":
      return [1234567n, "1234567n"];
    case "string":
      return ["hello", '"hello"'];
    case "boolean":
      return [true, "true"];
    case "bytes":
      return [Uint8Array.of(10, 255), "Uint8Array.of(10, 255)"];
    case "list":
    case "map": {
      const [value, text] = inner();
      return sort === "list" ? [[value], `[${text}]`] : [new Map([["a", value]]), `new Map([["a", ${text}]])`];
    }
    case "error":
      return [
        new Error("no file", { cause: new Error("no disk") }),
        'new Error("no file", { cause: new Error("no disk") })',
      ];
    case "value":
      if (spec.debug) return [{ size: numberFor(spec)[0] }, `{ size: ${numberFor(spec)[1]} }`];
      return exampleOf(spec.alternate && spec.type === "" ? "error" : "number", spec, inner);
    case "own":
      return undefined;
  }
}

function withGivenCounts(spec: Spec, counts: Counts | undefined): Spec {
  return createSpec({
    ...spec,
    width: counts?.width ? GIVEN.width : spec.width,
    precision: counts?.precision ? GIVEN.precision : spec.precision,
    element: spec.element && withGivenCounts(spec.element, counts?.element),
  });
}

/** As in `255 → ff`. Padding would be invisible, so a text that starts or ends in a space stands between bars. */
export function sampleOf(
  { spec, counts }: Pick<WrittenSpec, "spec" | "counts">,
  types: readonly StaticType[],
): string | undefined {
  const asNumber = (): Example => numberFor(spec);
  const asDebug = createSpec({ ...spec, debug: true });
  const inner = (): Example => exampleOf(innerSortOf(types), asDebug, asNumber) ?? asNumber();
  const example = exampleOf(sortOf(types), spec, inner);
  const text = example && formatValue(example[0], withGivenCounts(spec, counts));
  if (text === undefined || text.length > LONGEST || text === example![1]) return undefined;
  return `${example![1]} → ${text === text.trim() ? text : `|${text}|`}`;
}
