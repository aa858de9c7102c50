// What each object of one log line hides by itself, and the errors' messages that are hidden in all of it.

import {
  accountOf,
  forgetSearches,
  hasNoAuthorsCode,
  hiddenByDescription,
  hiddenByRule,
  isCredentialHeader,
  isNodeError,
  isPlainObject,
  MAX_DEPTH,
  MAX_LENGTH,
  PlainReader,
  quietly,
  REDACTED,
  type Hidden,
  type Key,
  type Parts,
  type Plain,
} from "../../runtime/for-loggers.js";
import { hasToJson } from "./audience.js";
import { HiddenMessages } from "./hidden-messages.js";
import type { Origin } from "./origin.js";

const WINSTON_LEVEL = Symbol.for("level");

/** Whether the key is that of a credential, in an object that stands under `outerKey`. */
export function isCredential(outerKey: unknown, key: unknown): boolean {
  return outerKey === "headers" && typeof key === "string" && isCredentialHeader(key);
}

/** Whether it is one of Node's streams, sockets, servers or agents, whose fields reach every other request. */
export function isStream({ info }: Parts): boolean {
  return info.builtIn === "Stream" && !info.isDerived;
}

export class Secrets {
  /** The caller's objects that a user's code has written into, which are then partly made by it. */
  changed: Map<object, Origin> | undefined = undefined;
  private descriptions: Map<object, Plain | undefined> | undefined = undefined;
  private knownMessages: HiddenMessages | undefined = undefined;

  constructor() {
    forgetSearches();
  }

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
    // Asking for the account lists the fields, so it is spared for most objects, and never done twice.
    if (info.onlyFields === undefined && !isStream(parts) && quietly(() => hasNoAuthorsCode(object, info)))
      return undefined;
    this.descriptions ??= new Map();
    if (!this.descriptions.has(object)) this.descriptions.set(object, describe(parts));
    return this.descriptions.get(object);
  }

  /** Where the object's description leaves the property out, or changes it. */
  hiddenByAuthor(parts: Parts, key: Key): Hidden | undefined {
    const { object } = parts;
    // winston writes its level on the object that it is given.
    const isWinstons = typeof key === "symbol" || (key === "level" && WINSTON_LEVEL in object);
    if (isWinstons || !Object.prototype.propertyIsEnumerable.call(object, key)) return undefined;
    const description = this.descriptionOf(parts);
    return description === undefined ? undefined : hiddenByDescription(object, key, description);
  }

  /** What is shown for the object's `message`. Undefined if that is not hidden. */
  shownMessageOf(parts: Parts): string | undefined {
    const { object } = parts;
    const byRule = hiddenByRule(object, parts.field("message"));
    const description = byRule ? undefined : this.descriptionOf(parts);
    if (byRule === undefined && description === undefined) return undefined;
    const shown = byRule ? !byRule.isSkipped && byRule.shown : isPlainObject(description) && description.message;
    return shown === (object as Error).message ? undefined : typeof shown === "string" ? shown : REDACTED;
  }
}

function describe(parts: Parts): Plain | undefined {
  const { object, info } = parts;
  if (hasToJson(object) || isNodeError(info.chain)) return undefined;
  const { kind } = accountOf(object, undefined);
  if (kind !== "hand-written" && kind !== "hook" && info.onlyFields === undefined && !isStream(parts)) return undefined;
  return new PlainReader({ maxDepth: MAX_DEPTH, maxItems: MAX_LENGTH, maxLength: MAX_LENGTH }).read(object);
}
