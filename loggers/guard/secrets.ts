// What each object of one log line hides by itself, and the errors' messages that are hidden in all of it.

import {
  accountOf,
  dataOf,
  isCredentialHeader,
  isMarker,
  isNodeError,
  isPlainObject,
  MAX_DEPTH,
  MAX_LENGTH,
  PlainReader,
  REDACTED,
  shownValue,
  type Field,
  type Key,
  type Parts,
  type Plain,
} from "../../runtime/for-loggers.js";
import { hasToJson } from "./audience.js";
import { KEEP, OMIT } from "./edits.js";
import { HiddenMessages } from "./hidden-messages.js";

const WINSTON_LEVEL = Symbol.for("level");

/** What takes the place of a field, if its class, its type or `redactKeys` hides it. Otherwise KEEP. */
export function shownFor(object: object, field: Field): unknown {
  if (field.hide === undefined) return KEEP;
  if (field.hide === "skip") return OMIT;
  const shown = shownValue(object, field);
  return isMarker(shown) ? shown.description : shown;
}

/** Whether the key is that of a credential, in an object that stands under `outerKey`. */
export function isCredential(outerKey: unknown, key: unknown): boolean {
  return outerKey === "headers" && typeof key === "string" && isCredentialHeader(key);
}

/** Whether it is one of Node's streams, sockets, servers or agents, whose fields reach every other request. */
export function isStream({ info }: Parts): boolean {
  return info.builtIn === "Stream" && !info.isDerived;
}

export class Secrets {
  private descriptions: Map<object, Plain | undefined> | undefined = undefined;
  private knownMessages: HiddenMessages | undefined = undefined;

  get messages(): HiddenMessages {
    return (this.knownMessages ??= new HiddenMessages((error) => this.shownMessageOf(error)));
  }

  /** Goes up when a text is found that may be in strings which were checked already. */
  get messageCount(): number {
    return this.knownMessages?.size ?? 0;
  }

  hideMessagesIn(text: string): string {
    return this.knownMessages === undefined ? text : this.knownMessages.hideIn(text);
  }

  /** What `toPlain` gives, if only the object's own Debug or hook knows what it hides, and it has no `toJSON`. */
  descriptionOf(parts: Parts): Plain | undefined {
    const { object, info } = parts;
    if (this.descriptions?.has(object)) return this.descriptions.get(object);
    if (hasToJson(object) || isNodeError(info.chain)) return undefined;
    const { kind } = accountOf(object, undefined);
    if (kind !== "hand-written" && kind !== "hook" && info.onlyFields === undefined && !isStream(parts))
      return undefined;
    const description = new PlainReader({ maxDepth: MAX_DEPTH, maxItems: MAX_LENGTH, maxLength: MAX_LENGTH }).read(
      object,
    );
    (this.descriptions ??= new Map()).set(object, description);
    return description;
  }

  /** What takes the place of a property, if the object's description leaves it out or changes it. Otherwise KEEP. */
  describedAs(parts: Parts, key: Key): unknown {
    const { object } = parts;
    // winston writes its level on the object that it is given.
    const isWinstons = typeof key === "symbol" || (key === "level" && WINSTON_LEVEL in object);
    if (isWinstons || !Object.prototype.propertyIsEnumerable.call(object, key)) return KEEP;
    const description = this.descriptionOf(parts);
    if (description === undefined) return KEEP;
    const shown = isPlainObject(description) && Object.hasOwn(description, key) ? description[key] : OMIT;
    return shown === dataOf(object, key) ? KEEP : shown;
  }

  /** What is shown for the object's `message`. Undefined if that is not hidden. */
  shownMessageOf(parts: Parts): string | undefined {
    const field = parts.field("message");
    const description = field.hide ? undefined : this.descriptionOf(parts);
    if (field.hide === undefined && description === undefined) return undefined;
    const shown = field.hide ? shownFor(parts.object, field) : isPlainObject(description) && description.message;
    return shown === (parts.object as Error).message ? undefined : typeof shown === "string" ? shown : REDACTED;
  }
}
