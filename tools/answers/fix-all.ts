import type { Edit } from "../../runtime/format/format-error.js";
import type { Finding, Fix } from "../../transformer/check/context.js";

function isSame(a: Edit, b: Edit): boolean {
  return a.start === b.start && a.end === b.end && a.text === b.text;
}

/** Two insertions at one place clash too, since their order would be a guess. */
function clashes(a: Edit, b: Edit): boolean {
  return a.start === b.start || (a.start < b.end && b.start < a.end);
}

/**
 * The edits of the fixes that have one meaning, and how many findings they mend. Fixes may share an edit, such as an
 * import. One that clashes with an earlier one is left for another round.
 */
export function certainEdits(findings: readonly Finding[]): { edits: Edit[]; count: number } {
  const edits: Edit[] = [];
  let count = 0;
  for (const finding of findings) {
    const fix = fixesOf(finding).find(({ isCertain }) => isCertain);
    if (fix === undefined) continue;
    const fresh = fix.edits.filter((edit) => !edits.some((other) => isSame(edit, other)));
    if (fresh.some((edit) => edits.some((other) => clashes(edit, other)))) continue;
    edits.push(...fresh);
    count++;
  }
  return { edits: edits.sort((a, b) => a.start - b.start), count };
}

/** In the order that they are offered in. */
export function fixesOf({ fix, otherFix }: Pick<Finding, "fix" | "otherFix">): Fix[] {
  return [fix, otherFix].filter((each) => each !== undefined);
}
