// What one log call has found to be hidden. Loggers and serializers copy an object's properties into objects of no
// class, and make texts of them. This is what lets the guard know them again there.

import { MAX_DEPTH, MAX_LENGTH } from "../format/limits.js";
import { isRedactedKey } from "../shared/realm.js";
import type { Key } from "../shared/record.js";
import type { Shape } from "../shared/shape.js";
import { accountOf } from "../value/account.js";
import { infoOf, type ClassInfo } from "../value/class-info.js";
import { mapEntries, Parts } from "../value/parts.js";
import { shownValue, type Field } from "../value/field.js";
import type { Entry } from "../value/kinds.js";
import { isMarker, REDACTED } from "../value/markers.js";
import { quietly } from "../value/reflect.js";
import { hasToJson } from "./audience.js";
import { OMIT } from "./edits.js";
import { HiddenMessages, hideValuesIn } from "./hidden-texts.js";
import { PlainReader } from "./plain-reader.js";
import { isPlainObject, type Plain } from "./plain.js";

const WINSTON_LEVEL = /* @__PURE__ */ Symbol.for("level");

/** How to treat a property that has this very value, under the same key, in any object. */
export interface Known {
  readonly value: unknown;
  /** What takes its place, or the value itself if only the shape has something to hide. It is not checked yet. */
  readonly shown: unknown;
  readonly shape?: Shape | undefined;
}

/** What takes the place of a hidden field. */
export function shownFor(object: object, field: Field): unknown {
  if (field.hide === "skip") return OMIT;
  const shown = shownValue(object, field);
  return isMarker(shown) ? shown.description : shown;
}

/** What `toPlain` gives, if only the object's own Debug or hook knows what it hides, and it has no `toJSON`. */
function selfDescriptionOf(object: object, info: ClassInfo): Plain | undefined {
  if (hasToJson(object)) return undefined;
  const { kind } = accountOf(object, undefined);
  if (kind !== "hand-written" && kind !== "hook" && info.onlyFields === undefined) return undefined;
  return new PlainReader({ maxDepth: MAX_DEPTH, maxItems: MAX_LENGTH, maxLength: MAX_LENGTH }).read(object);
}

/** What is shown for the object's `message`. Undefined if that is not hidden. */
function shownMessageOf(object: object): string | undefined {
  const info = infoOf(object);
  const field = info.fields.field("message");
  const description = field.hide ? undefined : selfDescriptionOf(object, info);
  if (field.hide === undefined && description === undefined) return undefined;
  const shown = field.hide ? shownFor(object, field) : isPlainObject(description) && description.message;
  return shown === (object as Error).message ? undefined : typeof shown === "string" ? shown : REDACTED;
}

export class Secrets {
  /** All that has been hidden so far, each with its key. */
  readonly values: Entry[] = [];
  private known: Map<Key, Known[]> | undefined = undefined;
  private messages: HiddenMessages | undefined = undefined;

  /** Goes up when a text is found that may be in strings which were checked already. */
  get messageCount(): number {
    return this.messages?.size ?? 0;
  }

  find(key: Key, value: unknown): Known | undefined {
    return this.known?.get(key)?.find((known) => Object.is(known.value, value));
  }

  remember(key: Key, known: Known): void {
    if (known.value === undefined || this.find(key, known.value)) return;
    this.known ??= new Map();
    if (!this.known.get(key)?.push(known)) this.known.set(key, [known]);
    if (known.shown !== known.value) this.values.push([key, known.value]);
  }

  /** Takes note of what the object hides of its own properties. Gives its description of itself, if it has one. */
  learn(object: object, info: ClassInfo): Plain | undefined {
    const { fields } = info;
    for (const key of info.isDerived
      ? new Set([...Object.keys(object), ...fields.rules.map((rule) => rule.key)])
      : []) {
      const field = fields.field(key);
      if (!field.hide && !field.shape) continue;
      const value = quietly(() => (object as Record<Key, unknown>)[key]);
      this.remember(key, {
        value,
        shown: field.hide ? shownFor(object, field) : value,
        shape: field.hide ? undefined : field.shape,
      });
    }
    const description = selfDescriptionOf(object, info);
    if (description !== undefined) this.learnDescription(object, isPlainObject(description) ? description : {});
    if (info.builtIn === "Error" || fields.field("message").hide || description !== undefined) {
      (this.messages ??= new HiddenMessages()).addError(object, shownMessageOf);
    }
    this.learnFromPlatform(object, info);
    return description;
  }

  private learnDescription(object: object, description: Record<string, Plain>): void {
    // winston writes `level` on the object that it is given.
    for (const key of Object.keys(object).filter((key) => key !== "level" || !(WINSTON_LEVEL in object))) {
      const value = quietly(() => (object as Record<Key, unknown>)[key]);
      const shown = Object.hasOwn(description, key) ? description[key] : OMIT;
      if (shown !== value) this.remember(key, { value, shown });
    }
  }

  /** The web's classes write their own text for `inspect`, so their secrets have to be found in that text. */
  private learnFromPlatform(object: object, info: ClassInfo): void {
    const { builtIn } = info;
    if (builtIn === "Request" || builtIn === "Response") {
      const { headers } = object as { headers: object };
      this.learnFromPlatform(headers, infoOf(headers));
    } else if (builtIn === "URL") {
      const { username, password, searchParams } = object as {
        username: string;
        password: string;
        searchParams: object;
      };
      const isToken = password === "" && /^https?:/.test((object as { protocol: string }).protocol);
      this.values.push([isToken ? "username" : "password", isToken ? username : password]);
      this.learnFromPlatform(searchParams, infoOf(searchParams));
    } else if (builtIn === "URLSearchParams") {
      for (const [key, value] of object as Iterable<string[]>) if (isRedactedKey(key)) this.values.push([key, value]);
    } else if (builtIn === "Headers" || builtIn === "FormData") {
      const parts = new Parts(object, info);
      for (const { key, value, shape } of parts.internals?.kind === "map"
        ? mapEntries(parts.internals.entries, parts)
        : []) {
        if (shape?.hide) this.values.push([key, value]);
      }
    }
  }

  hideMessagesIn(text: string): string {
    return this.messages?.size ? this.messages.hideIn(text) : text;
  }

  hideValuesIn(text: string): string {
    return hideValuesIn(text, this.values);
  }
}
