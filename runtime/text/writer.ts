const INDENT = "    ";
const CHUNK_LENGTH = 4096;

/** A line break, and the indentation of that level. */
export function lineBreak(level: number): string {
  return "\n" + INDENT.repeat(level);
}

/** Collects text, and indents its lines. So a value never needs to know how deep it stands. */
export class Writer {
  level = 0;
  /** The text is the chunks, and then the tail. */
  #chunks: string[] = [];
  #chunksLength = 0;
  #tail = "";
  /** The length at which the current line holds nothing but indentation. */
  #lineStart = 0;

  get length(): number {
    return this.#chunksLength + this.#tail.length;
  }

  /** Adds text that has no line break, or is indented already. */
  append(text: string): void {
    const tail = (this.#tail += text);
    if (tail.length <= CHUNK_LENGTH) return;
    // A string made by `+` keeps all its pieces, which take far more memory than their text. Slicing it joins them.
    this.#chunks.push(` ${tail}`.slice(1));
    this.#chunksLength += tail.length;
    this.#tail = "";
  }

  /** Adds any text, indenting its lines. */
  write(text: string): void {
    this.append(this.level > 0 ? text.replaceAll("\n", lineBreak(this.level)) : text);
    if (text.endsWith("\n")) this.#lineStart = this.length;
  }

  /** Moves one level in or out, taking the current line along if it is still empty. */
  shift(step: 1 | -1): void {
    this.level += step;
    if (this.length !== this.#lineStart) return;
    if (step > 0) this.append(INDENT);
    else this.cutTo(this.length - INDENT.length);
    this.#lineStart = this.length;
  }

  cutTo(length: number): void {
    while (this.#chunksLength > length) {
      this.#tail = this.#chunks.pop()!;
      this.#chunksLength -= this.#tail.length;
    }
    this.#tail = this.#tail.slice(0, length - this.#chunksLength);
    this.#lineStart = -1;
  }

  text(): string {
    return [...this.#chunks, this.#tail].join("");
  }
}
