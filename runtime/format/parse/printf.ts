// Placeholders from printf, `console.log` and shells, in a template that has none of Rust's.

import { problem, replace, type Edit, type Problem } from "../format-error.js";
import type { Character } from "./cursor.js";

const FOREIGN = /%%|%(?:(\d+)\$)?([-+0#']*)(\d*)(?:\.(\*|\d*))?(?:hh?|ll?|[zL])?([sdiufFeEgGxXobcjO])|\$(\d+)/g;

function inBraces(
  [written, position, flags = "", width, precision, type = "", shell]: RegExpMatchArray,
  first: number,
): string {
  if (written === "%%") return "%";
  const index = position ?? shell;
  const isText = /[sc]/.test(type);
  const decimals = precision ?? (/[fFeE]/.test(type) ? "6" : undefined);
  const spec = [
    width && (flags.includes("-") ? "<" : isText ? ">" : ""),
    !isText && flags.includes("+") && "+",
    /[xXob]/.test(type) && flags.includes("#") && "#",
    !isText && width && flags.includes("0") && !flags.includes("-") && "0",
    width,
    !isText && flags.includes("'") && ",",
    decimals !== undefined && !/[diu]/.test(type) && `.${decimals || 0}`,
    // A bare `%o` is the console's way to print an object.
    /[jO]/.test(type) || written === "%o" ? "?" : /[xXobeEg]/.test(type) && type,
  ];
  return `{${index === undefined ? "" : Number(index) - first}${spec.some(Boolean) ? ":" : ""}${spec.filter(Boolean).join("")}}`;
}

export function foreignPlaceholders(characters: readonly Character[]): Problem | undefined {
  // One unit for each character, so that a match's index is a character's.
  const units = characters.map(({ text }) => (text.length === 1 ? text : "\0")).join("");
  const matches = [...units.matchAll(FOREIGN)];
  const sample = matches.find(([written]) => written !== "%%")?.[0];
  if (sample === undefined) return undefined;

  const first = matches.some((match) => match[6] === "0") ? 0 : 1;
  const pieces = characters.map(({ text }) => text);
  const edits = matches.map((match): Edit => {
    const { index, 0: written } = match;
    pieces.fill("", index, index + written.length)[index] = inBraces(match, first);
    return replace(
      { start: characters[index]!.start, end: characters[index + written.length - 1]!.end },
      pieces[index]!,
    );
  });
  const message = `\`${sample}\` is not a placeholder here; write them in braces: \`${JSON.stringify(pieces.join(""))}\``;
  return problem("unusedArgument", { start: edits[0]!.start, end: edits.at(-1)!.end }, message, ...edits);
}
