// Some secrets have become part of a text before the guard sees them: an error's message is in its stack, and a user's
// format may have stringified an object. Those can only be found by what they say.

import { infoOf } from "../value/class-info.js";
import { CAUSE_KEYS } from "../value/errors.js";
import type { Entry } from "../value/kinds.js";
import { REDACTED } from "../value/markers.js";
import { dataOf, isObject, quietly } from "../value/reflect.js";
import { framesOf } from "../value/stack.js";

/** A shorter secret is only replaced where it is a whole word, or it would be found inside unrelated ones. */
const MIN_UNMISTAKABLE = 8;
/** A shorter one, such as `1`, is only looked for in a text that has its key too. */
const MIN_WITHOUT_KEY = 4;
/** Of a hidden object, so many of the values inside are looked for. */
const MAX_PARTS = 1000;

function replace(text: string, secret: string, shown: string): string {
  // In JSON, a secret is escaped.
  for (const spelling of text.includes("\\") ? new Set([secret, JSON.stringify(secret).slice(1, -1)]) : [secret]) {
    if (spelling === "" || !text.includes(spelling)) continue;
    const escaped = (): string =>
      spelling.replace(/[^\p{L}\p{N}]/gu, (sign) => `\\u{${sign.codePointAt(0)!.toString(16)}}`);
    const pattern =
      secret.length >= MIN_UNMISTAKABLE
        ? spelling
        : new RegExp(`(?<![\\p{L}\\p{N}])${escaped()}(?![\\p{L}\\p{N}])`, "gu");
    text = text.replaceAll(pattern, () => shown);
  }
  return text;
}

/** The strings and numbers in a value, at any depth. */
function textsIn(value: unknown): string[] {
  const parts = new Set([value]);
  for (const part of parts) {
    if (!isObject(part)) continue;
    const inner = quietly((): unknown[] =>
      part instanceof Map || part instanceof Set
        ? [...(part as Iterable<unknown>)]
        : Object.keys(part).map((key) => dataOf(part, key)),
    );
    for (const next of inner ?? []) if (parts.size < MAX_PARTS) parts.add(next);
  }
  return [...parts].filter((part) => ["string", "number", "bigint"].includes(typeof part)).map(String);
}

/** The hidden messages and stacks that one log call has met. They are replaced in every string of the line. */
export class HiddenMessages {
  /** Each text, and what is shown for it. */
  private readonly replacements = new Map<string, string>();
  /** The errors that were taken in, each with whether it is a hidden cause. */
  private readonly errors = new Map<object, boolean>();

  get size(): number {
    return this.replacements.size;
  }

  /** Takes in an error and its causes, because serializers join their messages and stacks to the error's own. */
  addError(first: object, shownMessage: (error: object) => string | undefined): void {
    const pending: [error: unknown, isHiddenCause: boolean][] = [[first, false]];
    for (const [error, isHiddenCause] of pending) {
      if (!isObject(error) || this.errors.get(error) === true || this.errors.get(error) === isHiddenCause) continue;
      this.errors.set(error, isHiddenCause);
      quietly(() => {
        const { fields } = infoOf(error);
        this.addTexts(
          error,
          isHiddenCause ? REDACTED : shownMessage(error),
          isHiddenCause || !!fields.field("stack").hide,
        );
        for (const key of CAUSE_KEYS) {
          const causes = [dataOf(error, key) ?? []].flat();
          for (const cause of causes) pending.push([cause, isHiddenCause || !!fields.field(key).hide]);
        }
      });
    }
  }

  private addTexts(error: object, shownMessage: string | undefined, hidesStack: boolean): void {
    if (shownMessage === undefined && !hidesStack) return;
    const { name, message, stack } = error as Partial<Record<string, unknown>>;
    if (typeof message === "string" && shownMessage !== undefined) this.replacements.set(message, shownMessage);
    if (typeof stack !== "string") return;
    // The stack may begin with an earlier message than the error has now, so its head is written anew.
    const title = /^[\w$]+(?: \[\w+\])?(?=: )/.exec(stack)?.[0] ?? (typeof name === "string" ? name : "Error");
    this.replacements.set(stack, hidesStack ? REDACTED : [`${title}: ${shownMessage!}`, ...framesOf(error)].join("\n"));
  }

  hideIn(text: string): string {
    const found = [...this.replacements].filter(([secret]) => secret.length <= text.length);
    // A stack holds its message, and so goes first.
    found.sort(([a], [b]) => b.length - a.length);
    return found.reduce((rest, [secret, shown]) => replace(rest, secret, shown), text);
  }
}

/** Hides values in a text that someone's code has made of their objects. */
export function hideValuesIn(text: string, hidden: readonly Entry[]): string {
  const secrets = hidden.flatMap(([key, value]) => {
    if (text.includes(String(typeof key === "symbol" ? key.description : key))) return textsIn(value);
    return typeof value === "string" && value.length >= MIN_WITHOUT_KEY ? value : [];
  });
  secrets.sort((a, b) => b.length - a.length);
  return secrets.reduce((rest, secret) => replace(rest, secret, REDACTED), text);
}
