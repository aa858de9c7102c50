// What an editor or a linter may ask about one file. Questions and answers are in offsets and plain data, and know no
// protocol: the language server, the tsserver plugin and the ESLint rule each translate them.

import type * as ts from "typescript";
import type { Edit, Range } from "../../runtime/format/format-error.js";
import { analyze } from "../../transformer/analyses.js";
import { createContext, type Finding, type WrittenSpec } from "../../transformer/check/context.js";
import type { Compilation } from "../../transformer/compilation.js";
import { coloursOf, type Highlight } from "./colours.js";
import type { Completion } from "./completion.js";
import { explainSpec } from "./explain.js";
import { certainEdits } from "./fix-all.js";
import { completeMark, explainMarkAt } from "./mark-completions.js";
import { sampleOf } from "./sample.js";
import { completeSpec } from "./spec-completions.js";
import { completeProperty } from "./word-completions.js";

export interface Hover extends Range {
  readonly sentence: string;
  /** As in `255 → ff`. Undefined where the value's own code decides the text. */
  readonly sample: string | undefined;
}

export class Answers {
  constructor(
    private readonly compilation: Compilation,
    private readonly file: ts.SourceFile,
    /** Those that the editor shows for the file. */
    private readonly findings: () => readonly Finding[],
  ) {}

  /** The findings with a fix that touch the range. */
  fixableAt({ start, end }: Range): Finding[] {
    return this.findings().filter((finding) => finding.fix && finding.start <= end && finding.end >= start);
  }

  /** The edits of every fix that has one meaning, in the order of the text. */
  fixAll(): Edit[] {
    return certainEdits(this.findings()).edits;
  }

  colours(): Highlight[] {
    return this.specs()
      .flatMap(coloursOf)
      .sort((a, b) => a.start - b.start);
  }

  /** A hole inside a spec is left to TypeScript. */
  hoverAt(position: number): Hover | undefined {
    const isThere = ({ start, end }: Range): boolean => start <= position && position < end;
    const found = this.specs().find((each) => each.ranges !== undefined && coloursOf(each).some(isThere));
    if (found === undefined) {
      const mark = explainMarkAt(createContext(this.compilation, this.file, false), position);
      return mark && { ...mark, sample: undefined };
    }
    const types = found.types?.() ?? [];
    const { start, end } = found.range;
    return { start, end, sentence: explainSpec(found, types), sample: sampleOf(found, types) };
  }

  completionsAt(position: number): Completion[] {
    const context = createContext(this.compilation, this.file, false);
    return completeSpec(context, position) ?? completeProperty(context, position) ?? completeMark(context, position);
  }

  private specs(): WrittenSpec[] {
    return [...analyze(this.compilation, this.file, false).specs.values()];
  }
}
