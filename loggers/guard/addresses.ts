// Hides the credentials of the addresses in any text: the password of `scheme://user:password@host`, and a user that is a
// token. It reads each character a bounded number of times.
//
// People leave `/`, `?` and `#` unescaped in connection strings, so a password only ends at an `@`. A port, some text
// and an e-mail address look just the same. So whatever may be a password is hidden, unless its surroundings rule that out.

import { REDACTED } from "../../runtime/for-loggers.js";

const SHORTEST = "s://:p@h";
/** The schemes under which a user without a password is a token. */
const TOKEN_SCHEME = /(?<=https?|rediss?):/iy;
const TOKEN = /[\w.~%+=*$!-]+(?=(?::|:x-oauth-basic)?@)/y;
/** A user may hold an `@`, as on Azure. It cannot be an IPv6 address, or reach out of a quoted string. */
const USER_AND_COLON = /[^\s/?#:"<>,[]*:/y;
/** After the first `@`. An `@` in here belongs to the password too. */
const REST_OF_AUTHORITY = /[^\s/?#",<]*/y;
const SPACE = /\s|$/g;

/** What may follow the colon, and is no password. */
const NOT_PASSWORDS = [
  // A port, and then a path or the end of a quotation: `http://host:8080/a@b`.
  /\d{0,5}[/?#]|\d{1,5}["',;)\\]/y,
  // A port, and then a tag: `http://host:8080</url>`.
  /\d{1,5}<\/?[a-z][\w:-]{0,40}\/?>/iy,
  // A port in a query's parameter, and then the next parameter: `?next=http://host:8080&hint=a@b`.
  /(?<=[?&][\w.[\]-]{1,80}=[\w+.-]{1,20}:\/\/[\w.-]{1,253}:)\d{1,5}&[\w.[\]-]{1,80}=/y,
  // A port, then words of a language that is written without spaces, and an e-mail address.
  /\d{1,5}[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\p{scx=Thai}\uff00-\uffef][^\s@]{0,200}\w@[\w-]+\./uy,
  // An image's tag and digest: `docker://node:20@sha256:…`.
  /[\w.-]{1,128}@sha(?:256|384|512):[\da-f]/y,
  // A path on a drive: `file://C:\app\@scope`.
  /(?<=file:\/\/[a-z]:)/iy,
];

/** False for most strings, at little cost. */
export function mayHoldAddress(text: string): boolean {
  return text.length >= SHORTEST.length && text.includes("://");
}

/** Where the pattern ends if it matches at `start`; otherwise -1. */
function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

export function hideCredentials(text: string): string {
  let result = "";
  let copied = 0;
  const hide = (start: number, end: number): void => {
    result += text.slice(copied, start) + REDACTED;
    copied = end;
  };
  // Both only move forward, so no part of the text is searched twice.
  let nextAt = -1;
  let nextSpace = -1;
  for (let colon = text.indexOf("://"); colon >= 0; colon = text.indexOf("://", Math.max(colon + 3, copied))) {
    const user = colon + 3;
    if (nextAt < user) nextAt = text.indexOf("@", user);
    if (nextAt < 0) break;
    const start = endOfMatch(USER_AND_COLON, text, user);
    const tokenEnd = endOfMatch(TOKEN_SCHEME, text, colon) < 0 ? -1 : endOfMatch(TOKEN, text, user);
    if (tokenEnd >= 0) hide(user, tokenEnd);
    // A password may still follow, where the user only looked like a token: `https://me@server:password@host`.
    if (tokenEnd >= 0 && start <= nextAt) continue;
    if (start < 0 || NOT_PASSWORDS.some((pattern) => endOfMatch(pattern, text, start) >= 0)) continue;
    if (nextAt < start) nextAt = text.indexOf("@", start);
    if (nextAt < 0) break;
    if (nextSpace < start) nextSpace = endOfMatch(SPACE, text, start);
    if (nextSpace <= nextAt) continue;
    const end = text.lastIndexOf("@", endOfMatch(REST_OF_AUTHORITY, text, nextAt) - 1);
    if (end > start) hide(start, end);
  }
  return copied === 0 ? text : result + text.slice(copied);
}
