// Finds the password of `scheme://user:password@host` in any text. It reads each character a bounded number of times.

import { REDACTED } from "../value/markers.js";

const SHORTEST = "s://:p@h";
/** A user may hold an `@`, as on Azure. It cannot be an IPv6 address, or reach out of a quoted string. */
const USER_AND_COLON = /[^\s/?#:"<>,[]*:/y;
/** What follows the colon in `http://host:8080/a@b`. */
const PORT = /\d*[/?#]|\d+["',;)\\]/y;
/** After the first `@`. An `@` in here belongs to the password too. */
const REST_OF_AUTHORITY = /[^\s/?#",]*/y;
const SPACE = /\s|$/g;

/** False for what is no string, and for most strings, at little cost. */
export function mayHoldUrl(text: unknown): boolean {
  return typeof text === "string" && text.length >= SHORTEST.length && text.includes("://");
}

/** Where the pattern ends if it matches at `start`; otherwise -1. */
function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** People leave `/`, `?` and `#` unescaped in connection strings, so a password only ends at an `@`. */
export function hideUrlPasswords(text: string): string {
  let result = "";
  let copied = 0;
  // Both only move forward, so no part of the text is searched twice.
  let nextAt = -1;
  let nextSpace = -1;
  for (let scheme = text.indexOf("://"); scheme >= 0; scheme = text.indexOf("://", Math.max(scheme + 3, copied))) {
    const start = endOfMatch(USER_AND_COLON, text, scheme + 3);
    if (start < 0 || endOfMatch(PORT, text, start) >= 0) continue;
    if (nextAt < start) nextAt = text.indexOf("@", start);
    if (nextAt < 0) break;
    if (nextSpace < start) nextSpace = endOfMatch(SPACE, text, start);
    if (nextSpace <= nextAt) continue;
    const end = text.lastIndexOf("@", endOfMatch(REST_OF_AUTHORITY, text, nextAt) - 1);
    if (end === start) continue;
    result += text.slice(copied, start) + REDACTED;
    copied = end;
  }
  return copied === 0 ? text : result + text.slice(copied);
}
