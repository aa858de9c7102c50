// A snapshot serializer for Jest and Vitest: objects print as pretty Debug.

// Before the imports: under `automock`, Jest would replace the runtime, for the tests as well as for this module.
declare const jest: { deepUnmock?: (path: string) => void } | undefined;
if (typeof jest === "object") jest.deepUnmock?.(__filename);

// Not `import`, which the build would move above that.
import internal = require("../../runtime/internal.js");

/** React elements, asymmetric matchers and DOM nodes have better serializers already. */
function belongsToAnother(object: object): boolean {
  try {
    return "$$typeof" in object || ("nodeType" in object && "nodeName" in object);
  } catch {
    return false;
  }
}

export function test(value: unknown): boolean {
  return typeof value === "object" && value !== null && !belongsToAnother(value);
}

export function serialize(value: unknown, _config: unknown, indentation: string): string {
  return internal.pretty(value).replaceAll("\n", `\n${indentation}`);
}
