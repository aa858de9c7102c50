// How `check` orders and counts what `untagged` finds. A terminal shows the end, so the likely bugs come last.

import { CATEGORIES } from "../../transformer/lints/categories.js";
import { formatReports, type Report } from "../engines/report.js";

export function likelyLast(reports: readonly Report[]): Report[][] {
  const rankOf = ({ category }: Report): number => (category === undefined ? 1 : category.isLikely ? 2 : 0);
  return [0, 1, 2].map((rank) => reports.filter((report) => rankOf(report) === rank));
}

/** Two projects may share a file, whose findings are printed once. */
function countOf(reports: readonly Report[]): number {
  return formatReports(reports, "lines").length;
}

/** Empty where `untagged` has found nothing. */
export function summaryOf(reports: readonly Report[], passedOver: readonly Report[]): string[] {
  const lines = Object.values(CATEGORIES).flatMap((kind) => {
    const { isLikely, words } = kind;
    const count = countOf(reports.filter(({ category }) => category === kind));
    return count === 0 ? [] : `${`${count}`.padStart(6)} ${words}${isLikely ? " (likely a bug)" : ""}`;
  });
  const rest = countOf(passedOver);
  const [noun, pronoun] = rest === 1 ? ["finding is", "it"] : ["findings are", "them"];
  return [
    ...(lines.length > 0 ? ["Values without a text of their own:", ...lines] : []),
    ...(rest > 0 ? [`${rest} less likely ${noun} left out; \`check --untagged\` lists ${pronoun}.`] : []),
  ];
}
