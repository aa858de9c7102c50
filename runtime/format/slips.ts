import { HOLE, type Cursor } from "./cursor.js";
import { problem, replace, type Edit, type Problem } from "./format-error.js";

const PARTS_IN_ORDER = [/[<^>]$/, /^\+/, /^#/, /^\d/, /^[,_]/, /^\.\d/, /^[xXobeE]/, /^\?/];

/** The same parts in the grammar's order, if each is known and none is repeated. */
function reorder(spec: string): string | undefined {
  const sorted: string[] = [];
  for (const part of spec.match(/^.[<^>]|\.?\d+|[^]/gu) ?? []) {
    const rank = PARTS_IN_ORDER.findIndex((pattern) => pattern.test(part));
    if (rank < 0 || rank in sorted) return undefined;
    sorted[rank] = part;
  }
  // Only hex goes before the `?`; other types are element specs.
  return sorted.join("").replace(/^(.?[<^>])?(.*[obeE])\?$/u, "?$1$2");
}

/** Names the likely slip in a spec that starts at `from`, made sense up to `leftover`, and ends at the cursor. */
export function explainLeftover(cursor: Cursor, from: number, leftover: number): Problem {
  const whole = cursor.range(from);
  const range = cursor.range(leftover);
  const head = cursor.text(from, leftover);
  const rest = cursor.text(leftover);
  const first = cursor.characters[leftover]!.text;
  const sorted = reorder(head + rest);
  const rewrite = (text: string | undefined): Edit | undefined =>
    text === undefined || /\$\{|[`\\]/.test(text) ? undefined : replace(whole, text);

  if (rest === "#" && head.endsWith("?")) {
    const message = `\`?#\` is not a format type; write \`{:${sorted ?? "#?"}}\` for pretty Debug`;
    return problem("prettyFlagAfterType", cursor.range(leftover - 1), message, rewrite(sorted));
  }
  if (first === HOLE) {
    const message = "a hole in a spec can only be its width or precision, as in `{:>${w}.${p}}`; write the rest out";
    return problem("misplacedHole", cursor.range(leftover, leftover + 1), message);
  }
  if (sorted !== undefined) {
    return problem("partsOutOfOrder", range, `\`${rest}\` is out of place; write \`{:${sorted}}\``, rewrite(sorted));
  }
  const type = /[xXobeE?]+$/.exec(head.replace(/^.[<^>]/u, ""))?.[0];
  if (type !== undefined && /^[xXobeE?]+$/.test(rest)) {
    const message = `a spec has one format type, and this one has \`${type}\` already; write \`{:${head}}\``;
    return problem("unknownType", range, message, replace(range, ""));
  }
  if (head === "" && /^[^a-zA-Z][\d$]/u.test(rest)) {
    const aligned = `${first}<${rest.slice(first.length)}`;
    const message = `the fill \`${first}\` needs an alignment (\`<\`, \`^\` or \`>\`) after it; write \`{:${aligned}}\``;
    return problem("fillWithoutAlignment", cursor.range(leftover, leftover + 1), message, rewrite(aligned));
  }
  if (/^[dfisu]$/.test(rest)) {
    const message = `\`${rest}\` is not a format type, and Display needs none; write \`{:${head}}\``;
    return problem("unknownType", range, message, replace(range, ""));
  }
  return problem(
    "unknownType",
    range,
    `\`${rest}\` is not a format type; write \`?\`, \`x\`, \`X\`, \`o\`, \`b\`, \`e\`, \`E\` or nothing`,
  );
}
