import type { Range } from "../../runtime/format/format-error.js";
import { countArguments } from "../../runtime/format/template.js";
import type { WrittenSpec } from "../../transformer/check/context.js";

/** Every editor's themes know these names. Braces and flags are keywords. */
export const COLOUR_KINDS = ["keyword", "number", "type", "variable"] as const;

export interface Highlight extends Range {
  readonly kind: (typeof COLOUR_KINDS)[number];
}

/** In the order of the text. A hole inside a tag's spec is code, and gets no colour of ours. */
export function coloursOf({ range, ranges, counts, argument, place }: WrittenSpec): Highlight[] {
  const named = [
    // An argument that is not written has the range of its whole placeholder.
    ...(place === "format" && argument && argument.start > range.start ? [argument] : []),
    ...countArguments(counts),
  ];
  const parts: [Range | undefined, Highlight["kind"] | undefined][] = [
    ...named.map((each): [Range, "variable" | undefined] => [each, place === "tag" ? undefined : "variable"]),
    [counts?.width ? undefined : ranges?.width, "number"],
    [counts?.precision ? undefined : ranges?.precision, "number"],
    [ranges?.type, "type"],
  ];
  const written = parts.flatMap(([part, kind]) => (part && part.end > part.start ? { ...part, kind } : []));

  const colours: Highlight[] = [];
  let position = range.start;
  for (const { start, end, kind } of written.sort((a, b) => a.start - b.start)) {
    colours.push({ start: position, end: start, kind: "keyword" }, ...(kind ? [{ start, end, kind }] : []));
    position = end;
  }
  colours.push({ start: position, end: range.end, kind: "keyword" });
  return colours.filter(({ start, end }) => end > start);
}
