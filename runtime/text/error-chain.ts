// What `{:#}` adds to an error's own text: an AggregateError's members, and then its cause, each with the same again.

import { MAX_DEPTH, MAX_LENGTH, TRUNCATED, truncate } from "../format/limits.js";
import { DISPLAY_METHOD } from "../shared/traits.js";
import { infoOf, type ClassInfo } from "../value/class-info.js";
import { hideInUrl } from "../value/known/credentials.js";
import { CYCLE, REDACTED, valueOrMarker } from "../value/markers.js";
import { dataOf, functionName, isObject, ownDataOf, quietly, traitMethod } from "../value/reflect.js";

/** A list ends in `<N more>` after this many members, or once its text is this long. */
const MAX_MEMBERS = 100;
const MAX_LIST_LENGTH = 10_000;

/** A value's Display, bare or under `{:#}`. */
export type TextOf = (value: unknown, isAlternate: boolean) => string;

function errorInfo(value: unknown): ClassInfo | undefined {
  const info = isObject(value) ? quietly(() => infoOf(value)) : undefined;
  return info?.builtIn === "Error" ? info : undefined;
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

/** One walk over an error's causes. */
class ErrorChain {
  /** What each error gets added, or undefined while that is being worked out. */
  readonly #added = new Map<unknown, string | undefined>();
  /** The errors whose causes have been given. One that is shared would otherwise double the text at each level. */
  readonly #linked = new Set<unknown>();
  readonly #textOf: TextOf;
  #depth = 0;

  constructor(textOf: TextOf) {
    this.#textOf = textOf;
  }

  causesOf(error: object, info: ClassInfo): string {
    if (this.#added.has(error)) return this.#added.get(error) ?? "";
    this.#added.set(error, undefined);
    this.#depth++;
    try {
      const text = truncate(this.#textAfter(error, info), MAX_LENGTH);
      this.#added.set(error, text);
      return text;
    } finally {
      this.#depth--;
    }
  }

  #textAfter(error: object, info: ClassInfo): string {
    const members = isAggregate(info) ? shown(error, info, "errors") : undefined;
    const cause = shown(error, info, "cause") ?? undefined;
    if (members === undefined && cause === undefined) return "";
    const method = traitMethod(error, DISPLAY_METHOD);
    const written = method && this.#textOf(error, false);
    if (written !== undefined && written !== this.#textOf(error, true)) return "";

    const list = this.#membersText(members);
    if (cause === undefined) return list;
    const chain = this.#linkText(cause);
    if (written === undefined) return `${list}: ${chain}`;
    // A hand-written Display may end in its cause already, with or without that cause's own causes. It may also be
    // nothing but its cause. Where both have the same Display, though, equal texts are two failures of one kind.
    const isSameKind = isObject(cause) && traitMethod(cause, DISPLAY_METHOD) === method;
    const isSaid = (start: string): boolean =>
      chain.startsWith(start) && (written.endsWith(` ${start}`) || (written === start && !isSameKind));
    const said = [chain, this.#textOf(cause, false)].find(isSaid);
    return list + (said === undefined ? `: ${chain}` : chain.slice(said.length));
  }

  #linkText(value: unknown): string {
    if (this.#added.has(value) && this.#added.get(value) === undefined) return CYCLE;
    if (this.#depth >= MAX_DEPTH) return TRUNCATED;
    const builtIn = isObject(value) ? quietly(() => infoOf(value).builtIn) : undefined;
    if (builtIn === "URL" || builtIn === "URLSearchParams") return hideInUrl(this.#textOf(value, false));
    const bringsCauses = builtIn === "Error" && !this.#linked.has(value);
    this.#linked.add(value);
    return this.#textOf(value, bringsCauses);
  }

  #membersText(members: unknown): string {
    if (members === REDACTED) return ` [${REDACTED}]`;
    const count = quietly(() => (Array.isArray(members) ? members.length : 0)) ?? 0;
    let text = "";
    for (let index = 0; index < count; index++) {
      if (index > 0) text += "; ";
      if (index === MAX_MEMBERS || text.length > MAX_LIST_LENGTH) return ` [${text}<${count - index} more>]`;
      text += this.#linkText(valueOrMarker(members as object, index));
    }
    return count > 0 ? ` [${text}]` : "";
  }
}

/**
 * A hand-written Display may call `fmt` on its cause, and no argument of ours passes through that call. It has to join
 * the walk that is running, or a cycle would not end, and each level would double the work.
 */
let running: ErrorChain | undefined;

/** Empty for what is no error, and for one whose hand-written Display heeds `#` itself. */
export function causesText(error: object, textOf: TextOf): string {
  const info = errorInfo(error);
  if (info === undefined) return "";
  const outer = running;
  try {
    return (running ??= new ErrorChain(textOf)).causesOf(error, info);
  } finally {
    running = outer;
  }
}
