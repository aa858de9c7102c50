// A snapshot serializer for Jest and Vitest: objects print as pretty Debug.

// Before the imports: under `automock`, Jest would replace the runtime, for the tests as well as for this module.
declare const jest: { deepUnmock?: (path: string) => void } | undefined;
if (typeof jest === "object") jest.deepUnmock?.(__filename);

import { pretty } from "../../runtime/api/holes.js";
import { dataOf } from "../../runtime/value/reflect.js";

/** React elements, asymmetric matchers and DOM nodes have better serializers already. */
function belongsToAnother(object: object): boolean {
  try {
    return dataOf(object, "$$typeof") !== undefined || ("nodeType" in object && "nodeName" in object);
  } catch {
    return false;
  }
}

export function test(value: unknown): boolean {
  return typeof value === "object" && value !== null && !belongsToAnother(value);
}

export function serialize(value: unknown, _config: unknown, indentation: string): string {
  return pretty(value).replaceAll("\n", `\n${indentation}`);
}
