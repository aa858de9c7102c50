// What the snapshot serializer uses of the runtime.

import { PRETTY } from "../../format/spec.js";
import { debugText } from "../../text/printer.js";
import { lineBreak } from "../../text/writer.js";
import { dataOf, quietly } from "../../value/reflect.js";
import { isMatcher, shapeOfCopy } from "./merged-copy.js";

/** React elements, asymmetric matchers and DOM nodes have better serializers already. */
export function belongsToAnother(object: object): boolean {
  return (
    quietly(() => dataOf(object, "$$typeof") !== undefined || ("nodeType" in object && "nodeName" in object)) === true
  );
}

/** Pretty Debug, but a matcher such as `expect.any(String)` is left to the runner at any depth. */
export function snapshotText(
  value: unknown,
  received: readonly unknown[],
  printMatcher: (matcher: object) => string,
): string {
  return debugText(value, PRETTY, shapeOfCopy(value, received), true, (object, level) =>
    isMatcher(object) ? printMatcher(object).replaceAll("\n", lineBreak(level - 1)) : undefined,
  );
}
