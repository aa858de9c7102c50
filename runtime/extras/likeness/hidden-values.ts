// Hides values in a text that someone's code has made of their objects. Such a text cannot be taken apart again.

import { REDACTED } from "../../value/markers.js";
import { dataOf, isObject, quietly } from "../../value/reflect.js";
import type { Hidden } from "../data/hidden.js";
import type { Plain } from "../data/plain.js";
import { TextSearch } from "./text-search.js";

export interface HiddenField {
  readonly owner: object;
  readonly key: unknown;
  /** Undefined where it is behind a getter. */
  readonly value: unknown;
  readonly getter: (() => unknown) | undefined;
  readonly hidden: Hidden;
  /** The owner's description of itself, if it has one. What that says is no secret. */
  readonly ownerShows: Plain | undefined;
}

/** A string or a number that is hidden. */
interface Sought {
  readonly text: string;
  /** The keys that it stands under: the hidden field's, and its own inside that. */
  readonly keys: Set<string>;
  /** Whether it is looked for even in a text that has none of those keys. */
  isTelling: boolean;
  readonly shown: string;
}

/** A shorter value, such as `1`, may be anything. */
const MIN_TELLING = 4;
/** Of a hidden object, so many of the values inside are looked for. */
const MAX_PARTS = 1000;
/** What may stand between a key and its value: punctuation, and colour codes. */
// eslint-disable-next-line no-control-regex
const AFTER_KEY = /(?:[\s"'\\:=>[]|\x1b\[[\d;]*m)+$/;
const MAX_AFTER_KEY = 32;

function isText(value: unknown): value is string | number | bigint {
  return typeof value === "string" || typeof value === "number" || typeof value === "bigint";
}

function nameOf(key: unknown): string {
  return typeof key === "symbol" ? (key.description ?? "") : isText(key) ? `${key}` : "";
}

/** A value and all that is inside it, each under its key. */
function partsIn(key: unknown, value: unknown): (readonly [key: unknown, value: unknown])[] {
  const parts = [[key, value] as const];
  const seen = new Set<unknown>();
  for (const [, part] of parts) {
    if (!isObject(part) || seen.has(part) || parts.length >= MAX_PARTS) continue;
    seen.add(part);
    const isCollection = part instanceof Map || part instanceof Set;
    const inner = quietly(() =>
      isCollection ? [...part.entries()] : Object.keys(part).map((each) => [each, dataOf(part, each)]),
    );
    for (const [innerKey, innerValue] of (inner ?? []).slice(0, MAX_PARTS))
      parts.push([Array.isArray(part) ? key : innerKey, innerValue]);
  }
  return parts;
}

export class HiddenValues {
  private readonly search = new TextSearch<Sought>();
  /** The values that the caller also passed in the open. */
  private readonly open: ReadonlySet<string>;

  /** A hidden getter is only run for a text that a user's code has made, which may have run it too. */
  constructor(fields: readonly HiddenField[], open: readonly unknown[], runsGetters: boolean) {
    this.open = new Set(open.filter(isText).map(String));
    const all = new Map<string, Sought>();
    for (const { key, value: data, getter, hidden, ownerShows } of fields) {
      const value = runsGetters && getter ? quietly(getter) : data;
      const described = ownerShows === undefined ? "" : JSON.stringify(ownerShows);
      for (const [innerKey, part] of partsIn(key, value)) {
        if (!isText(part) || described.includes(`${part}`)) continue;
        const text = `${part}`;
        if (!all.has(text))
          all.set(text, {
            text,
            keys: new Set(),
            isTelling: false,
            shown: part === value && !hidden.isSkipped && typeof hidden.shown === "string" ? hidden.shown : REDACTED,
          });
        const sought = all.get(text)!;
        for (const name of [nameOf(key), nameOf(innerKey)]) if (name !== "") sought.keys.add(name);
        // Formats write a line's message without its key.
        sought.isTelling ||= part === value && (text.length >= MIN_TELLING || key === "message");
      }
    }
    for (const [text, sought] of all) this.search.add(text, sought);
  }

  /** Where the text repeats the caller's message, that part stays as it is. */
  hideIn(text: string, message: string): string {
    const mentioned = new Map<string, boolean>();
    const isMentioned = (key: string): boolean =>
      mentioned.get(key) ?? mentioned.set(key, text.includes(key)).get(key)!;
    const messageStart = message === "" ? -1 : text.indexOf(message);
    return this.search.replaceIn(text, ({ text: secret, keys, isTelling, shown }, searched, start) => {
      const isInMessage =
        messageStart >= 0 && start >= messageStart && start + secret.length <= messageStart + message.length;
      const hasTwin = this.open.has(secret) || message.includes(secret);
      const isHidden = hasTwin ? followsKey(searched, start, keys) : isTelling || [...keys].some(isMentioned);
      return isHidden && !(isInMessage && searched === text) ? shown : undefined;
    });
  }
}

function followsKey(text: string, start: number, keys: ReadonlySet<string>): boolean {
  const gap = AFTER_KEY.exec(text.slice(Math.max(0, start - MAX_AFTER_KEY), start))?.[0].length ?? 0;
  return gap > 0 && [...keys].some((key) => text.endsWith(key, start - gap));
}
