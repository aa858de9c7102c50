// What `{:#}` adds to an error's own text: an AggregateError's members, and then its cause, each with the same again.

import { MAX_DEPTH, MAX_LENGTH, TRUNCATED, truncate } from "../format/limits.js";
import { Display } from "../shared/traits.js";
import { infoOf, type ClassInfo } from "../value/class-info.js";
import { hideInUrl } from "../value/known/credentials.js";
import { CYCLE, REDACTED, valueOrMarker } from "../value/markers.js";
import { dataOf, functionName, isObject, ownDataOf, quietly, traitMethod } from "../value/reflect.js";

/** A list ends in `<N more>` after this many members, or once its text is this long. */
const MAX_MEMBERS = 100;
const MAX_LIST_LENGTH = 10_000;

/** A value's Display, bare or under `{:#}`. */
export type TextOf = (value: unknown, isAlternate: boolean) => string;

/**
 * What each error of the running chain gets added, or undefined while that is being worked out. A hand-written Display
 * may format its cause again, so this outlives one call. Without it, each level would double the work.
 */
const added = /* @__PURE__ */ new Map<unknown, string | undefined>();
/** The errors whose causes the running chain has given. One that is shared would otherwise double the text at each level. */
const linked = /* @__PURE__ */ new Set<unknown>();
let depth = 0;

function errorInfo(value: unknown): ClassInfo | undefined {
  const info = isObject(value) ? quietly(() => infoOf(value)) : undefined;
  return info?.builtIn === "Error" ? info : undefined;
}

/** Empty for what is no error, and for one whose hand-written Display heeds `#` itself. */
export function causesText(error: object, textOf: TextOf): string {
  const info = errorInfo(error);
  if (info === undefined || added.has(error)) return added.get(error) ?? "";
  added.set(error, undefined);
  depth++;
  try {
    const text = truncate(textAfter(error, info, textOf), MAX_LENGTH);
    added.set(error, text);
    return text;
  } finally {
    if (--depth === 0) for (const seen of [added, linked]) seen.clear();
  }
}

function textAfter(error: object, info: ClassInfo, textOf: TextOf): string {
  const members = isAggregate(info) ? shown(error, info, "errors") : undefined;
  const cause = shown(error, info, "cause") ?? undefined;
  if (members === undefined && cause === undefined) return "";
  const method = traitMethod(error, Display);
  const written = method && textOf(error, false);
  if (written !== undefined && written !== textOf(error, true)) return "";

  const list = membersText(members, textOf);
  if (cause === undefined) return list;
  const chain = linkText(cause, textOf);
  if (written === undefined) return `${list}: ${chain}`;
  // A hand-written Display may end in its cause already, with or without that cause's own causes. It may also be
  // nothing but its cause. Where both have the same Display, though, equal texts are two failures of one kind.
  const isSameKind = isObject(cause) && traitMethod(cause, Display) === method;
  const isSaid = (start: string): boolean =>
    chain.startsWith(start) && (written.endsWith(` ${start}`) || (written === start && !isSameKind));
  const said = [chain, textOf(cause, false)].find(isSaid);
  return list + (said === undefined ? `: ${chain}` : chain.slice(said.length));
}

function isAggregate({ chain }: ClassInfo): boolean {
  return chain.some(({ prototype }) => functionName(ownDataOf(prototype, "constructor")) === "AggregateError");
}

/** The property, unless it is hidden. No getter runs. */
function shown(error: object, info: ClassInfo, key: string): unknown {
  const { hide } = info.fields.field(key);
  if (hide === "skip" || !quietly(() => key in error)) return undefined;
  return hide === "redact" ? REDACTED : quietly(() => dataOf(error, key));
}

function linkText(value: unknown, textOf: TextOf): string {
  if (added.has(value) && added.get(value) === undefined) return CYCLE;
  if (depth >= MAX_DEPTH) return TRUNCATED;
  const builtIn = isObject(value) ? quietly(() => infoOf(value).builtIn) : undefined;
  if (builtIn === "URL" || builtIn === "URLSearchParams") return hideInUrl(textOf(value, false));
  const bringsCauses = builtIn === "Error" && !linked.has(value);
  linked.add(value);
  return textOf(value, bringsCauses);
}

function membersText(members: unknown, textOf: TextOf): string {
  if (members === REDACTED) return ` [${REDACTED}]`;
  const count = quietly(() => (Array.isArray(members) ? members.length : 0)) ?? 0;
  let text = "";
  for (let index = 0; index < count; index++) {
    if (index > 0) text += "; ";
    if (index === MAX_MEMBERS || text.length > MAX_LIST_LENGTH) return ` [${text}<${count - index} more>]`;
    text += linkText(valueOrMarker(members as object, index), textOf);
  }
  return count > 0 ? ` [${text}]` : "";
}
