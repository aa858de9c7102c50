import { problem, replace, type Problem, type Range } from "../format-error.js";

/** One code point of a template, or one hole, with the place where it was written. */
export interface Character extends Range {
  readonly text: string;
  readonly escaped: boolean;
}

/** The text of a hole: longer than any code point, so nothing that a user writes equals it. */
export const HOLE = "${…}";

const SOURCE_CHARACTER = /\\(?:u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|0\d|\r\n|[^])|\r\n|[^]/gu;

/** What a piece of JavaScript source means, or undefined for an invalid escape. */
function cook(source: string): string | undefined {
  if (source[0] !== "\\") return source[0] === "\r" ? "\n" : source;
  const body = source.slice(1);
  if (/^[\r\n\u2028\u2029]/.test(body)) return "";
  if (/^[ux]./.test(body)) {
    const codePoint = parseInt(body.replace(/[ux{}]/g, ""), 16);
    return codePoint > 0x10ffff ? undefined : String.fromCodePoint(codePoint);
  }
  if (body !== "0" && /^[ux\d]/.test(body)) return undefined;
  return "\0\b\f\n\r\t\v"["0bfnrtv".indexOf(body)] ?? body;
}

/** Reads the inside of a string or template literal that starts at `offset`, escapes and all. */
export function readSource(source: string, offset: number, problems: Problem[]): Character[] {
  const characters: Character[] = [];
  for (const { 0: written, index } of source.matchAll(SOURCE_CHARACTER)) {
    const range = { start: offset + index, end: offset + index + written.length };
    let text = cook(written);
    if (text === undefined) {
      const message = `\`${written}\` is not a valid escape; write \`\\\\\` for a backslash`;
      problems.push(problem("invalidEscape", range, message, replace(range, `\\${written}`)));
    } else if (text !== "") {
      const previous = characters.at(-1);
      // Two escapes may spell one surrogate pair.
      if (previous?.text.length === 1 && (previous.text + text).codePointAt(0)! > 0xffff) {
        characters.pop();
        text = previous.text + text;
        range.start = previous.start;
      }
      characters.push({ start: range.start, end: range.end, text, escaped: written[0] === "\\" });
    }
  }
  return characters;
}

/** Reads a string's value, in which a backslash is only a backslash. */
export function readString(value: string): Character[] {
  let end = 0;
  return Array.from(value, (text) => ({ start: end, end: (end += text.length), text, escaped: false }));
}

export class Cursor {
  index = 0;

  constructor(readonly characters: readonly Character[]) {}

  get done(): boolean {
    return this.index >= this.characters.length;
  }

  /** The text of a coming character; empty past the end. */
  peek(ahead = 0): string {
    return this.characters[this.index + ahead]?.text ?? "";
  }

  next(): string {
    const text = this.peek();
    this.index++;
    return text;
  }

  /** Takes the next character if it is one of `choices`. */
  take<Choice extends string>(...choices: Choice[]): Choice | undefined {
    return choices.includes(this.peek() as Choice) ? (this.next() as Choice) : undefined;
  }

  takeWhile(pattern: RegExp): string {
    let text = "";
    while (!this.done && pattern.test(this.peek())) text += this.next();
    return text;
  }

  text(from: number, to = this.index): string {
    return this.characters.slice(from, to).reduce((text, character) => text + character.text, "");
  }

  range(from: number, to = this.index): Range {
    const start = this.characters[from]?.start ?? this.characters.at(-1)?.end ?? 0;
    return { start, end: to > from ? (this.characters[to - 1]?.end ?? start) : start };
  }
}
