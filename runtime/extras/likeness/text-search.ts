// Finds any of many secrets in a text, in a time that does not grow with their number.

import { unicodePattern } from "../../format/unicode-pattern.js";

/** A shorter secret only counts as a whole word, or it would be found inside unrelated ones. */
const MIN_UNMISTAKABLE = 8;
/** A colour code or an escaped newline ends in a letter, and yet parts two words. */

const WORD_START = /* @__PURE__ */ unicodePattern(
  "(?<![\\p{L}\\p{N}])|(?<=(?:\\x1b|\\\\u001b|\\\\x1B)\\[[\\d;]{0,20}m|\\\\[nrt])",
  "y",
);
const WORD_END = /* @__PURE__ */ unicodePattern("(?![\\p{L}\\p{N}])", "y");
// eslint-disable-next-line no-control-regex
const COLOUR_CODES = /\x1b\[[\d;]*m/g;

interface Entry<Value> {
  readonly secret: string;
  readonly value: Value;
}

/** A tree by character. A branch with one secret goes no further, and holds that secret whole. */
interface Branch<Value> {
  entry?: Entry<Value> | undefined;
  next?: Map<number, Branch<Value>>;
}

/** What takes the place of a secret that was found at `start`; undefined leaves it. */
type Replace<Value> = (value: Value, text: string, start: number) => string | undefined;

function isAt(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index;
  return pattern.test(text);
}

export class TextSearch<Value> {
  private readonly root: Branch<Value> = {};

  /** It is also found as JSON escapes it. */
  add(secret: string, value: Value): void {
    if (secret === "") return;
    for (const spelling of new Set([secret, JSON.stringify(secret).slice(1, -1)]))
      this.insert({ secret: spelling, value });
  }

  /** A colouring format puts its codes around each line, and so into a secret of several. That text loses its colours. */
  replaceIn(text: string, replace: Replace<Value>): string {
    const result = this.replaceAll(text, replace);
    if (!result.includes("\x1b")) return result;
    const plain = result.replace(COLOUR_CODES, "");
    const searched = this.replaceAll(plain, replace);
    return searched === plain ? result : searched;
  }

  private insert(entry: Entry<Value>): void {
    let branch = this.root;
    for (let depth = 0; ; depth++) {
      const other = branch.entry;
      if (branch.next === undefined) {
        if (other === undefined || other.secret === entry.secret) break;
        branch.next = new Map();
        if (other.secret.length > depth) {
          branch.next.set(other.secret.charCodeAt(depth), { entry: other });
          branch.entry = undefined;
        }
      }
      if (depth === entry.secret.length) break;
      const code = entry.secret.charCodeAt(depth);
      if (!branch.next.has(code)) branch.next.set(code, {});
      branch = branch.next.get(code)!;
    }
    branch.entry = entry;
  }

  private replaceAll(text: string, replace: Replace<Value>): string {
    let result = "";
    let copied = 0;
    for (let start = 0; start < text.length; start = Math.max(start + 1, copied)) {
      let longest: [length: number, shown: string] | undefined;
      let index = start;
      for (
        let branch: Branch<Value> | undefined = this.root;
        branch;
        branch = branch.next?.get(text.charCodeAt(index++))
      ) {
        const { entry } = branch;
        const shown = entry && standsAt(entry.secret, text, start) ? replace(entry.value, text, start) : undefined;
        if (shown !== undefined) longest = [entry!.secret.length, shown];
      }
      if (longest === undefined) continue;
      result += text.slice(copied, start) + longest[1];
      copied = start + longest[0];
    }
    return copied === 0 ? text : result + text.slice(copied);
  }
}

function standsAt(secret: string, text: string, start: number): boolean {
  if (!text.startsWith(secret, start)) return false;
  return (
    secret.length >= MIN_UNMISTAKABLE ||
    (isAt(WORD_START(), text, start) && isAt(WORD_END(), text, start + secret.length))
  );
}
