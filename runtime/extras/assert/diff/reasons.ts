// Why two values differ, where their texts do not show it. No reason quotes a value.

import { infoOf } from "../../../value/class-info.js";
import { isObject, quietly } from "../../../value/reflect.js";
import { hasParts } from "../compare/holdings.js";
import { isSameClass } from "../compare/same-class.js";

export const HIDDEN_PLACE = "they differ in a hidden place, which Debug does not show";
export const ALIKE_ENTRIES = `an entry on the left prints as one on the right does, and ${HIDDEN_PLACE}`;
export const SKIPPED_FIELD = "a field that Debug skips differs";

/** These have letters that look like each other's. */
const SCRIPTS = ["Latin", "Cyrillic", "Greek"];
/** Look-alikes are only looked for in this much of a text, from its first difference on. */
const LOOK_AHEAD = 8;

function kindOf(value: unknown): string {
  if (value === null || value === undefined) return `${value}`;
  if (typeof value !== "object") return `a ${typeof value}`;
  const name = quietly(() => infoOf(value).name);
  return name ? `an instance of \`${name}\`` : "an object";
}

/** Undefined if the two are of one type and one class. */
export function differentKindsNote(left: unknown, right: unknown): string | undefined {
  if (kindOf(left) !== kindOf(right)) return `left is ${kindOf(left)}, and right is ${kindOf(right)}`;
  if (typeof left === "function" && !hasParts(left)) return "they are two functions, and a function equals only itself";
  if (typeof left === "symbol") return "they are two symbols with one description, and a symbol equals only itself";
  const infos = isObject(left) && isObject(right) ? quietly(() => [infoOf(left), infoOf(right)] as const) : undefined;
  if (infos === undefined || isSameClass(...infos)) return undefined;
  const { name } = infos[0];
  return name === "" ? "they have different prototypes" : `they are of two classes that are both called \`${name}\``;
}

/** For two texts that differ at that index: a note, if they may look the same there. */
export function lookAlikeNote(left: string, right: string, index: number): string | undefined {
  const [first, second] = [left, right].map((text) => text.slice(index, index + LOOK_AHEAD)) as [string, string];
  if (first === "" || second === "") return undefined;
  const [firstLetter, secondLetter] = [first, second].map((text) => [...text.normalize("NFKC")][0]);
  const [firstScript, secondScript] = [first, second].map((text) =>
    SCRIPTS.findIndex((script) => new RegExp(`^\\p{Script=${script}}`, "u").test(text)),
  );
  const isAcrossScripts = firstScript! >= 0 && secondScript! >= 0 && firstScript !== secondScript;
  if (firstLetter !== secondLetter && !isAcrossScripts) return undefined;
  const codeOf = (text: string): string => `U+${text.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
  return `left has ${codeOf(first)} where right has ${codeOf(second)}: letters can look the same, and differ`;
}
