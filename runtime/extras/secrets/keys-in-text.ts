// Hides the values under certain keys in a text that Node's `inspect` or `JSON.stringify` has made, as many hooks do.

import { REDACTED } from "../../value/markers.js";

/** `name: `, `'a name': `, `"a name":` or `'a name' => `. */
const KEY = /(?<![\w$])([\w$]+): |(["'])([^"'\n]{1,200})\2(?:: ?| => )/g;
/** A string, a bracket or a comma. */
const SIGN = /(["'`])(?:(?!\1)[^\\]|\\[^])*\1|[[\]{}(),]/g;

/** Where the value that begins at `start` ends: at the first comma or closing bracket outside itself. */
function endOfValue(text: string, start: number): number {
  let depth = 0;
  SIGN.lastIndex = start;
  for (let match = SIGN.exec(text); match !== null; match = SIGN.exec(text)) {
    if ("[{(".includes(match[0])) depth++;
    else if (depth === 0 && ",]})".includes(match[0])) return match.index;
    else if ("]})".includes(match[0])) depth--;
  }
  return text.length;
}

export function hideKeysIn(text: string, isHidden: (key: string) => boolean): string {
  let result = "";
  let copied = 0;
  for (const match of text.matchAll(KEY)) {
    if (match.index < copied || !isHidden(match[1] ?? match[3]!)) continue;
    const start = match.index + match[0].length;
    const value = text.slice(start, endOfValue(text, start)).trimEnd();
    result += text.slice(copied, start) + (isMarked(value) ? value : REDACTED);
    copied = start + value.length;
  }
  return result + text.slice(copied);
}

/** Whether it is hidden already: the marker, perhaps in quotes and colours. */
function isMarked(value: string): boolean {
  // eslint-disable-next-line no-control-regex
  return value.replace(/\x1b\[\d*m|["']/g, "") === REDACTED;
}
