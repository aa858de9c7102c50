// Takes two values that a comparison has found unequal, and writes where and how into a report.
//
// It goes down both at once. diff-views.ts takes each object apart as Debug shows it, and diff-rows.ts pairs up the parts. The
// same comparison says which pairs are equal, so the diff marks nothing else than the verdict rests on. Equal pairs are
// folded, and each unequal one is taken apart in turn, until only texts are left. What is hidden is never taken apart.

import { realm } from "../../../shared/realm.js";
import { REDACTING } from "../../../shared/shape.js";
import { infoOf } from "../../../value/class-info.js";
import { rawValue } from "../../../value/field.js";
import { keysOf, Parts } from "../../../value/parts.js";
import { beginCall } from "../../../value/reader.js";
import { quietly } from "../../../value/reflect.js";
import type { Comparison } from "../compare/comparison.js";
import { hasParts } from "../compare/holdings.js";
import { ALIKE_ENTRIES, differentKindsNote, HIDDEN_PLACE, SKIPPED_FIELD } from "./reasons.js";
import { DiffSheet, shortened, type Sign } from "./report.js";
import { listRows, mapRows, memberRows, setRows, type Pair, type Rows } from "./rows.js";
import { bareExcerpt, diffBytes, diffLines, diffStrings } from "./texts.js";
import { unshownDifferences } from "./unshown.js";
import { linesOf, oneLineOf, textOf } from "./value-text.js";
import { isHidden, shareBrackets, stepTo, viewOf, type Compound, type Part } from "./views.js";

const WIDTH = 80;
const MIN_WIDTH = 40;
/** A longer run of equal entries is folded. */
const MAX_UNFOLDED = 2;
/** An equal entry is only context, and gets one line. */
const MAX_CONTEXT_LENGTH = 72;
/** Deeper than this, an object with one difference gets no lines, and only adds its step to that difference's label. */
const FULL_LEVELS = 8;
const MAX_LEVELS = 20;
/** How many objects deep the diff goes in all. At each, the comparison may walk all that is below. */
const MAX_STEPS = 256;
const MAX_WORK_PER_VERDICT = 16;
const WORK_FOR_ANY_DIFF = 500_000;
/** Of the text of a hand-written Debug or a hook, so much is compared. */
const MAX_COMPARED_TEXT = 1_000_000;

type Side = 0 | 1;

export class Differ {
  readonly report = new DiffSheet();
  /** The objects around the current pair, on each side. */
  private readonly ancestors: [object[], object[]] = [[], []];
  private readonly maxWork: number;

  constructor(private readonly comparison: Comparison) {
    this.maxWork = comparison.work * MAX_WORK_PER_VERDICT + WORK_FOR_ANY_DIFF;
  }

  /** Writes two parts that are unequal. */
  changed(label: string, left: Part, right: Part): void {
    const [first, second] = [left.value, right.value];
    if (isHidden(left) || isHidden(right)) return this.hidden(label, left, right);
    if (left.field ?? right.field) return this.replaced(label, left, right);
    if (
      typeof first === "string" &&
      typeof second === "string" &&
      ![left, right].some(({ shape }) => shape?.names ?? shape?.brands)
    ) {
      return diffStrings(this.report, label, first, second);
    }
    if (!hasParts(first) || !hasParts(second)) return this.replaced(label, left, right);
    const { report, ancestors } = this;
    if (
      report.depth >= MAX_LEVELS ||
      ancestors[0].length >= MAX_STEPS ||
      (ancestors[0].length > FULL_LEVELS && this.comparison.work > this.maxWork)
    ) {
      return this.replaced(label, left, right, "they differ further down than is shown; compare this part");
    }
    const { found, leftOut } = report;
    this.objects(label, left, right);
    if (report.found === found && report.leftOut === leftOut) this.unexplained(left, right);
  }

  private objects(label: string, left: Part, right: Part): void {
    const [first, second] = [left.value as object, right.value as object];
    const { ignored } = this.comparison;
    const [leftView, rightView] = [viewOf(first, left.shape, ignored), viewOf(second, right.shape, ignored)];
    if (leftView === undefined && rightView === undefined && !differentKindsNote(first, second))
      return this.texts(label, left, right);
    if (leftView === undefined || rightView === undefined || !shareBrackets(leftView, rightView))
      return this.replaced(label, left, right);

    // While its parts are compared, the pair counts as equal. Else each part that refers back to it would differ too.
    this.comparison.assuming(first, second, () => {
      this.ancestors[0].push(first);
      this.ancestors[1].push(second);
      if (leftView.kind !== "wrapper") this.compounds(label, leftView, rightView as Compound);
      else if (rightView.kind === "wrapper" && !this.areEqual(leftView.inner.value, rightView.inner.value)) {
        this.changed(label, leftView.inner, rightView.inner);
      } else this.context({ label, step: "", left, right });
      this.noteSkipped(left, right);
      if (left.shape !== right.shape) this.noteSkipped(right, left);
      for (const side of this.ancestors) side.pop();
    });
    const kinds =
      leftView.kind === "wrapper" || leftView.open === (rightView as Compound).open
        ? differentKindsNote(first, second)
        : undefined;
    if (kinds !== undefined) this.explain(kinds);
  }

  private compounds(label: string, left: Compound, right: Compound): void {
    const { report } = this;
    const rows = this.rowsOf(left, right);
    const unequal = rows.filter(({ isEqual }) => !isEqual);
    const only = unequal.length === 1 && unequal[0]!.count === 1 ? unequal[0]!.pairAt(0) : undefined;
    if (only?.step && report.depth >= FULL_LEVELS && left.open === right.open) {
      return this.pair({ ...only, label: `${shortened(label.replace(/: $/, "") + only.step, MIN_WIDTH)}: ` });
    }

    if (left.open === right.open) report.add(" ", label + left.open);
    else {
      report.differ();
      report.add("-", label + left.open);
      report.add("+", label + right.open);
    }
    report.depth++;
    if (left.kind === "bytes" && right.kind === "bytes") diffBytes(report, left.bytes, right.bytes);
    const firstLine = report.lines.length;
    rows.forEach((each, index) =>
      each.isEqual ? this.equalRows(each, index === 0 && left.kind === "members") : this.unequalRows(each),
    );
    // In a list, that would be an element which has moved.
    const isUnordered = left.kind === "set" || left.kind === "map";
    if (isUnordered && !report.hasNotes && report.marksAlike(firstLine)) report.note(ALIKE_ENTRIES);
    if (left.hasMore && !report.isFull) report.add(" ", "..");
    report.depth--;
    report.addValue(" ", "", [left.close]);
  }

  private rowsOf(left: Compound, right: Compound): Rows[] {
    const { areEqual, comparison } = this;
    switch (left.kind) {
      case "members":
        return memberRows(left, right as typeof left, areEqual);
      case "list":
        return listRows(left, right as typeof left, areEqual);
      case "set":
        return setRows(left, right as typeof left, comparison);
      case "map":
        return mapRows(left, right as typeof left, comparison, areEqual);
      case "bytes":
        return [];
    }
  }

  /** What cannot be read is not marked, but is no proof of equality either, and so gets a note. */
  private readonly areEqual = (left: unknown, right: unknown): boolean => {
    const verdict = this.comparison.compare(left, right);
    if (verdict.kind === "doubt") this.report.note(verdict.note);
    return verdict.kind !== "unequal";
  };

  /** An object keeps its first field, which mostly names it. */
  private equalRows(rows: Rows, keepsFirst: boolean): void {
    if (this.report.isFull) return;
    const kept = keepsFirst ? 1 : 0;
    const isFolded = rows.count - kept > MAX_UNFOLDED;
    for (let index = 0; index < (isFolded ? kept : rows.count); index++) this.context(rows.pairAt(index));
    if (isFolded) this.report.add(" ", `<${rows.count - kept} equal>,`);
  }

  private context({ label, left, right }: Pair): void {
    const text = this.within(0, () => oneLineOf(left!, this.comparison.ignored, MAX_CONTEXT_LENGTH));
    // The values are equal, so what either side's class or type hides must not be shown from the other.
    const isTypedAlike = left!.shape === right!.shape && left!.field?.[1] === right!.field?.[1];
    const isShownAlike =
      isTypedAlike || text === this.within(1, () => oneLineOf(right!, this.comparison.ignored, MAX_CONTEXT_LENGTH));
    this.report.addValue(" ", label, [isShownAlike ? text : "<equal>"]);
  }

  private unequalRows(rows: Rows): void {
    let index = 0;
    for (; index < rows.count && !this.report.isFull; index++) this.pair(rows.pairAt(index));
    this.report.leftOut += rows.count - index;
  }

  private pair({ label, step, left, right }: Pair): void {
    const { report } = this;
    report.path.push(step);
    if (left !== undefined && right !== undefined) this.changed(label, left, right);
    else {
      report.differ();
      this.addValue(left ? "-" : "+", label, (left ?? right)!);
    }
    report.path.pop();
  }

  /** What one side hides is hidden on both. A mask is not the secret, and stays. */
  private hidden(label: string, left: Part, right: Part): void {
    const [first, second] = [left, right].map((part) =>
      isHidden(part) ? part : { value: part.value, shape: REDACTING },
    ) as [Part, Part];
    this.replaced(label, first, second, HIDDEN_PLACE);
  }

  /** Marks both values whole. `reason` is for where they print alike. */
  private replaced(label: string, left: Part, right: Part, reason?: string): void {
    this.report.differ();
    const leftText = this.addValue("-", label, left);
    const isAlike = leftText === this.addValue("+", label, right);
    // A text that reads the clock differs even from itself, and so shows no more than two that are alike.
    if (!isAlike && leftText === this.linesOf("-", label, left).join("\n")) return;
    if (reason === undefined) this.noteReasons(left, right);
    else this.report.note(reason);
  }

  /** Two objects of one class that have only a text, such as a hook's. */
  private texts(label: string, left: Part, right: Part): void {
    const [first, second] = [left, right].map((part, side) =>
      this.within(side as Side, () => textOf(part, this.comparison.ignored, WIDTH, MAX_COMPARED_TEXT)),
    ) as [string, string];
    if (first === second || Math.max(first.length, second.length) <= WIDTH) return this.replaced(label, left, right);
    const { report } = this;
    if (label !== "") report.add(" ", label.trimEnd());
    report.depth += label === "" ? 0 : 1;
    diffLines(report, first.split("\n"), second.split("\n"), bareExcerpt);
    report.depth -= label === "" ? 0 : 1;
  }

  /** Gives the text that it added. */
  private addValue(sign: Sign, label: string, part: Part): string {
    const lines = this.linesOf(sign, label, part);
    this.report.addValue(sign, label, lines);
    return lines.join("\n");
  }

  private linesOf(sign: Sign, label: string, part: Part): string[] {
    const { indentation } = this.report;
    const width = Math.max(MIN_WIDTH, WIDTH - indentation - label.length);
    return this.within(sign === "-" ? 0 : 1, () => linesOf(part, this.comparison.ignored, width, indentation));
  }

  /** Makes text as if inside that side's ancestors, so that a part which refers back to one reads `<cycle>`. */
  private within<Result>(side: Side, makeText: () => Result): Result {
    const depth = realm.ancestors.length;
    if (depth === 0) beginCall();
    realm.ancestors.push(...this.ancestors[side].slice(-MAX_LEVELS));
    try {
      return makeText();
    } finally {
      realm.ancestors.length = depth;
    }
  }

  private noteSkipped(left: Part, right: Part): void {
    const [first, second] = [left.value as object, right.value as object];
    quietly(() => {
      const parts = new Parts(first, infoOf(first), left.shape);
      if (!parts.info.fields.hasSkipped && left.shape === undefined) return;
      for (const field of parts.fields(keysOf(parts)).filter(({ hide }) => hide === "skip")) {
        if (
          this.comparison.ignored.covers(first, field) ||
          this.areEqual(rawValue(first, field), rawValue(second, field))
        )
          continue;
        this.report.path.push(stepTo(field.key));
        this.explain(SKIPPED_FIELD);
        this.report.path.pop();
      }
    });
  }

  /** For two objects in which nothing that is shown differs. */
  private unexplained(left: Part, right: Part): void {
    this.report.differ();
    this.noteReasons(left, right);
  }

  /** Says why two values that print alike are unequal. */
  private noteReasons(left: Part, right: Part): void {
    const { report, comparison } = this;
    const kinds = differentKindsNote(left.value, right.value);
    if (kinds !== undefined) return report.note(kinds);
    const differences = quietly(() => unshownDifferences(left, right, comparison)) ?? [];
    for (const { step, note } of differences) {
      report.path.push(step);
      report.note(note);
      report.path.pop();
    }
    if (differences.length > 0) return;
    const verdict = comparison.compare(left.value, right.value);
    report.note((verdict.kind === "unequal" ? verdict.note : undefined) ?? HIDDEN_PLACE);
  }

  private explain(note: string): void {
    this.report.differ();
    this.report.note(note);
  }
}
