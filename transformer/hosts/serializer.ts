import { pretty } from "../../runtime/holes.js";
import { dataOf } from "../../runtime/reflect.js";

/** React elements, asymmetric matchers and DOM nodes have better serializers already. */
function belongsToAnother(object: object): boolean {
  try {
    return dataOf(object, "$$typeof") !== undefined || ("nodeType" in object && "nodeName" in object);
  } catch {
    return false;
  }
}

/** A snapshot serializer for Jest and Vitest: objects print as pretty Debug. */
const serializer = {
  test: (value: unknown): boolean => typeof value === "object" && value !== null && !belongsToAnother(value),
  serialize: (value: unknown, _config: unknown, indentation: string): string =>
    pretty(value).replaceAll("\n", `\n${indentation}`),
};

export = serializer;
