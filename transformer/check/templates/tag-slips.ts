// Text in a tag that is legal, but was likely meant as a spec. These are warnings, so the runtime never looks for them.

import { isIdentifier } from "../../../runtime/format/escape.js";
import { problem, replace, type Problem } from "../../../runtime/format/format-error.js";
import { parseSpec } from "../../../runtime/format/parse/parse-spec.js";
import { comesNext, mayBeText, readTag, straySpec, type Segment } from "../../../runtime/format/parse/parse-tag.js";
import type { ParsedSpec } from "../../../runtime/format/template.js";

export interface Slip extends Problem {
  /** For a spec without its colon: the index of the hole before it, and the spec as it was meant. */
  readonly meant?: { readonly hole: number; readonly text: string; readonly isDebug: boolean };
}

/** Patterns, LaTeX and shells put braces after a hole too: `{4}`, `{2,}`, `{x}`, `{0.5}`, `{a^2}`. */
function looksLikeSpec({ spec, counts }: ParsedSpec): boolean {
  const hasWidth = spec.width > 0 || counts?.width !== undefined;
  if (spec.debug || counts?.precision || (spec.alternate && spec.type !== "")) return true;
  if (spec.align !== undefined) return hasWidth && !/[\p{L}\d]/u.test(spec.fill === "0" ? "" : spec.fill);
  if (spec.precision !== undefined) return hasWidth ? spec.width > spec.precision : !spec.zero;
  return spec.zero && hasWidth;
}

export function slipsIn(segments: readonly Segment[]): Slip[] {
  if (!segments.some(({ source }) => source.includes("{"))) return [];
  const { cursor, dialect, takeHole } = readTag(segments, []);
  const slips: Slip[] = [];
  while (!cursor.done) {
    const hole = takeHole();
    const opening = cursor.index;
    const hasColon = comesNext(cursor, "{:");
    const mayBeSpec = hasColon || (hole !== undefined && comesNext(cursor, "{"));
    if (mayBeSpec) cursor.index += hasColon ? 2 : 1;
    const parsed = mayBeSpec ? parseSpec(cursor, opening, dialect) : undefined;

    if (parsed === undefined || "message" in parsed || (!hasColon && !looksLikeSpec(parsed))) {
      cursor.index = hole === undefined ? opening + 1 : opening;
    } else if (hole === undefined) {
      if (mayBeText(parsed.spec)) slips.push({ ...straySpec(cursor, opening), name: "strayText" });
    } else if (!hasColon) {
      const text = `{:${cursor.text(opening + 1)}`;
      const message = `\`${cursor.text(opening)}\` is printed as text; write \`${text}\` for a spec, or \`\\{\` if text is meant`;
      const fix = replace(cursor.range(opening + 1, opening + 1), ":");
      const meant = { hole: hole.index, text, isDebug: parsed.spec.debug };
      slips.push({ ...problem("specWithoutColon", cursor.range(opening), message, fix), meant });
    }
  }
  return slips;
}

/** Rust's `{price:.2}`, which a tag prints as it stands. Beside a hole, a bare `{name}` is too often meant as text. */
export function namesInBraces(segments: readonly Segment[], isInScope: (name: string) => boolean): Problem[] {
  // Most tags have no brace but those of their specs, and need not be read again.
  if (!segments.some(({ source }) => /\{(?!:)/.test(source))) return [];
  const { cursor, dialect } = readTag(segments, []);
  const problems: Problem[] = [];
  for (let opening = 0; opening < cursor.characters.length; opening++) {
    cursor.index = opening;
    if (!comesNext(cursor, "{")) continue;
    let name = "";
    for (cursor.index++; !cursor.done && isIdentifier(name + cursor.peek()); cursor.index++) name += cursor.peek();
    const colon = cursor.index;
    if (
      name !== "" &&
      segments.length === 1 &&
      comesNext(cursor, "}") &&
      isInScope(name) &&
      !/[{$]/.test(cursor.characters[opening - 1]?.text ?? "")
    ) {
      const message = `\`{${name}}\` is printed as text; write \`\${${name}}\` for the value, or \`\\{\` if text is meant`;
      problems.push(
        problem(
          "nameInBraces",
          cursor.range(opening, colon + 1),
          message,
          replace(cursor.range(opening, opening), "$"),
        ),
      );
    }
    if (name === "" || !comesNext(cursor, ":") || comesNext(cursor, ":}")) continue;
    cursor.index++;
    if ("message" in parseSpec(cursor, opening, dialect) || !isInScope(name)) continue;
    const message = `\`${cursor.text(opening)}\` is printed as text; write \`\${${name}}{${cursor.text(colon)}\` for the value, or \`\\{\` if text is meant`;
    problems.push(
      problem("nameInBraces", cursor.range(opening), message, replace(cursor.range(opening, colon), `\${${name}}{`)),
    );
  }
  return problems;
}
