import { problem, replace, type Edit, type Problem, type Range } from "../format-error.js";
import { FORMAT_TYPES } from "../format-types.js";
import { HOLE, type Cursor } from "./cursor.js";

const LETTERS = /* @__PURE__ */ FORMAT_TYPES.join("");
const PARTS_IN_ORDER = [
  /[<^>]$/,
  /^\+/,
  /^z/,
  /^#/,
  /^\d/,
  /^[,_]/,
  /^\.\d/,
  /* @__PURE__ */ new RegExp(`^[${LETTERS}]`),
  /^\?/,
];
const LAST_TYPES = /* @__PURE__ */ new RegExp(`[${LETTERS}?]*$`);
/** As strftime writes one, or as .NET and moment do. */
const DATE_PATTERN = /%[YymHMSFTBAaIjZz]|yy|YY|MM|DD|dd|HH|mm/;

/** The same parts in the grammar's order, if each is known and none is repeated. */
function reorder(spec: string): string | undefined {
  const sorted: string[] = [];
  for (const part of spec.match(/^.[<^>]|\.?\d+|[^]/gu) ?? []) {
    const rank = PARTS_IN_ORDER.findIndex((pattern) => pattern.test(part));
    if (rank < 0 || rank in sorted) return undefined;
    sorted[rank] = part;
  }
  // Only hex goes before the `?`; other types are element specs.
  return sorted.join("").replace(/^(.?[<^>])?(.*[^\d<^>+#,_xX])\?$/u, "?$1$2");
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
  const foreign = explainForeign(head + rest, whole, rewrite);
  if (foreign !== undefined) return foreign;
  if (sorted !== undefined) {
    return problem("partsOutOfOrder", range, `\`${rest}\` is out of place; write \`{:${sorted}}\``, rewrite(sorted));
  }
  const type = LAST_TYPES.exec(head.replace(/^.[<^>]/u, ""))![0];
  if (type !== "" && LAST_TYPES.exec(rest)![0] === rest) {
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
  const known = ["?", ...FORMAT_TYPES].map((letter) => `\`${letter}\``).join(", ");
  return problem("unknownType", range, `\`${rest}\` is not a format type; write ${known} or nothing`);
}

/** Rust's `width$`, in a tag's spec that starts at `from` and ends at the cursor. */
export function explainNamedCounts(cursor: Cursor, from: number): Problem | undefined {
  const written = cursor.text(from);
  const meant = written.replace(/([A-Za-z_]\w*)\$(?!\{)/g, (_, name: string) => `\${${name}}`);
  if (meant === written) return undefined;
  const message = `in a tag, a width or precision from a variable is a hole; write \`{:${meant}}\``;
  const range = cursor.range(from);
  return problem(
    "countByName",
    range,
    message,
    written.includes(HOLE) || /[`\\]/.test(written) ? undefined : replace(range, meant),
  );
}

/** A spec that is right in another language. */
function explainForeign(spec: string, whole: Range, rewrite: (text: string) => Edit | undefined): Problem | undefined {
  if (DATE_PATTERN.test(spec)) {
    const message = "a spec has no patterns for dates; call `toISOString()`, or use an `Intl.DateTimeFormat`";
    return problem("unknownType", whole, message);
  }
  if (/^%.*[a-z]$/i.test(spec)) {
    const message = "a spec does not begin with `%` as printf's does; write it as in `{:>8.2}` or `{:#06x}`";
    return problem("unknownType", whole, message);
  }
  if (/^=(#?\?)?$/.test(spec)) {
    const message = "a spec does not print a value's name; for a variable `x`, write `${{ x }}{:?}`, or call `dbg(x)`";
    return problem("unknownType", whole, message);
  }
  // Python pads between the sign and the digits with `=`.
  const [, fill = "0", flags, width] = /^(.)?=(\+?#?)0?([1-9].*)$/u.exec(spec) ?? [];
  if (width === undefined) return undefined;
  const meant = fill === "0" ? `${flags!}0${width}` : `${fill}>${flags!}${width}`;
  const message = `\`=\` is not an alignment; write \`{:${meant}}\`${fill === "0" ? " to pad with zeros after the sign" : ""}`;
  return problem("fillWithoutAlignment", whole, message, rewrite(meant));
}
