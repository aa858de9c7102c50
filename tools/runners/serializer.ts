// A snapshot serializer for Jest and Vitest: objects print as pretty Debug.

// Before the imports: under `automock`, Jest would replace the runtime, for the tests as well as for this module.
declare const jest: { deepUnmock?: (path: string) => void } | undefined;
if (typeof jest === "object") jest.deepUnmock?.(__filename);

// Not `import`, which the build would move above that.
import snapshot = require("../../runtime/extras/snapshot/index.js");
import { watchReceived } from "./received.js";

const received = watchReceived();

type Print = (value: unknown, config: unknown, indentation: string, depth: number, refs: unknown[]) => string;

export function test(value: unknown): boolean {
  return typeof value === "object" && value !== null && !snapshot.belongsToAnother(value);
}

export function serialize(
  value: unknown,
  config: unknown,
  indentation: string,
  depth: number,
  refs: unknown[],
  print: Print,
): string {
  const text = snapshot.snapshotText(value, received(), (matcher) => print(matcher, config, "", depth, refs));
  return text.replaceAll("\n", `\n${indentation}`);
}
