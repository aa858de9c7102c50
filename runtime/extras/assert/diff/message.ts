// What a failed assertion says after its first line.

import { TRUNCATED } from "../../../format/limits.js";
import { codePointLength } from "../../../format/pad.js";
import { quietly } from "../../../value/reflect.js";
import type { Comparison, Verdict } from "../compare/comparison.js";
import type { Ignored } from "../compare/ignored.js";
import { Differ } from "./differ.js";
import { HIDDEN_PLACE } from "./reasons.js";
import { linesOf, textOf } from "./value-text.js";
import type { Part } from "./views.js";

const LABEL_WIDTH = " right: ".length;
/** What is left of 80 columns after a label. */
const SHORT_LINE = 80 - LABEL_WIDTH;

/** Undefined unless it fits on one short line. */
function shortText(side: Part, ignored: Ignored): string | undefined {
  // A code point is at most two units, so a text that was cut here is too long anyway.
  const text = textOf(side, ignored, Infinity, 2 * SHORT_LINE + TRUNCATED.length + 1);
  return codePointLength(text) <= SHORT_LINE && !text.includes("\n") ? text : undefined;
}

function labelled(label: string, side: Part, ignored: Ignored): string[] {
  return linesOf(side, ignored, SHORT_LINE, LABEL_WIDTH).map(
    (line, index) => (index === 0 ? `${label}: ` : "").padStart(LABEL_WIDTH) + line,
  );
}

export function explainFailure(comparison: Comparison, verdict: Verdict, left: Part, right: Part): string[] {
  const { ignored } = comparison;
  const bothSides = (): string[] => [...labelled("left", left, ignored), ...labelled("right", right, ignored)];
  if (verdict.kind === "doubt") return [...bothSides(), `  note: ${verdict.note}`];
  if (verdict.kind === "equal") return bothSides();

  // Users' getters run again here, and may throw or give something else this time. The assertion fails all the same.
  const report = quietly(() => {
    const differ = new Differ(comparison);
    differ.changed("", left, right);
    return differ.report;
  });
  if (report === undefined) return [...bothSides(), `  note: ${verdict.note ?? HIDDEN_PLACE}`];
  const notes = report.noteLines();
  if (verdict.note !== undefined && notes.length === 0) notes.push(`  note: ${verdict.note}`);
  const { firstPlace, lines, leftOut } = report;
  const [leftText, rightText] = [shortText(left, ignored), shortText(right, ignored)];
  // The diff shows what a getter gives, but the two sides only show `<getter>`.
  if (leftText !== undefined && leftText === rightText && notes.length === 0) {
    notes.push(`  note: ${firstPlace ? `at ${firstPlace}, ` : ""}${HIDDEN_PLACE}`);
  }
  if (leftText !== undefined && rightText !== undefined) return [...bothSides(), ...notes];
  return [
    `  - left, + right${firstPlace ? `; first at ${firstPlace}` : ""}`,
    ...lines,
    ...(leftOut > 0 ? [`  <${leftOut} more ${leftOut === 1 ? "difference" : "differences"}>`] : []),
    ...notes,
  ];
}
