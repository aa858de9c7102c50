import { problem, replace, type Problem } from "../format-error.js";
import { DISPLAY, type Spec } from "../spec.js";
import type { Argument, Placeholder, Template } from "../template.js";
import { Cursor, HOLE, readSource, type Character } from "./cursor.js";
import { parseSpec, type Dialect } from "./parse-spec.js";

/** The source text between two holes, and the offset at which it starts. */
export interface Segment {
  readonly source: string;
  readonly start: number;
}

/** Whether these characters come next, with none escaped. */
export function comesNext(cursor: Cursor, text: string): boolean {
  for (let ahead = 0; ahead < text.length; ahead++)
    if (cursor.peek(ahead) !== text[ahead] || cursor.characters[cursor.index + ahead]!.escaped) return false;
  return true;
}

export interface TagReader {
  readonly cursor: Cursor;
  readonly dialect: Dialect;
  /** Takes a hole, if one comes next. */
  readonly takeHole: () => Argument | undefined;
}

/** Ranges are in the offsets that the segments are given in. An invalid escape is added to `problems`. */
export function readTag(segments: readonly Segment[], problems: Problem[]): TagReader {
  const holes = new Map<Character | undefined, Argument>();
  const cursor = new Cursor(
    segments.flatMap(({ source, start }, index) => {
      const characters = readSource(source, start, problems);
      const following = segments[index + 1];
      if (following === undefined) return characters;
      const hole = { start: start + source.length, end: following.start, text: HOLE, escaped: false };
      holes.set(hole, { index, start: hole.start, end: hole.end });
      return [...characters, hole];
    }),
  );
  const takeHole = (): Argument | undefined =>
    cursor.take(HOLE) ? holes.get(cursor.characters[cursor.index - 1]) : undefined;
  return { cursor, takeHole, dialect: { countArgument: takeHole, lenient: false, hasHoles: true } };
}

/** Where it follows no hole, such a spec is text and no error. Released programs may print `{:%}`, `{:g}` or `{:z}`. */
export function mayBeText(spec: Spec): boolean {
  const { type, unsignedZero } = spec.element ?? spec;
  return type === "%" || type === "g" || unsignedZero;
}

export function parseTag(segments: readonly Segment[]): Template {
  const texts: string[] = [];
  const placeholders: Placeholder[] = [];
  const problems: Problem[] = [];
  const { cursor, dialect, takeHole } = readTag(segments, problems);

  let text = "";
  while (!cursor.done) {
    const argument = takeHole();
    const opening = cursor.index;
    const hasSpec = comesNext(cursor, "{:");
    if (hasSpec) cursor.index += 2;
    const parsed = hasSpec ? parseSpec(cursor, opening, dialect) : undefined;

    if (argument !== undefined) {
      texts.push(text);
      text = "";
      if (parsed === undefined) {
        const range = { start: argument.end, end: argument.end };
        placeholders.push({ argument, spec: DISPLAY, counts: undefined, ranges: undefined, range });
      } else if ("message" in parsed) problems.push(parsed);
      else placeholders.push({ argument, ...parsed, range: cursor.range(opening) });
    } else if (parsed === undefined || "message" in parsed || mayBeText(parsed.spec)) {
      cursor.index = opening;
      text += cursor.next();
    } else {
      problems.push(straySpec(cursor, opening));
      // The spec was meant for this hole, so the hole's lack of one is no second mistake.
      if (placeholders.at(-1)?.ranges === undefined) placeholders.pop();
    }
  }
  texts.push(text);
  return { texts, placeholders, problems: problems.sort((a, b) => a.start - b.start) };
}

export function straySpec(cursor: Cursor, opening: number): Problem {
  const range = cursor.range(opening);
  const message = `\`${cursor.text(opening)}\` follows no hole; put it directly after a \`\${…}\`, or write \`\\{\` to print it`;
  let gap = opening;
  while (cursor.characters[gap - 1]?.text === " ") gap--;
  const isNearHole = cursor.characters[gap - 1]?.text === HOLE;
  const fix = isNearHole ? replace(cursor.range(gap, opening), "") : replace(cursor.range(opening, opening), "\\");
  return problem("straySpec", range, message, fix);
}
