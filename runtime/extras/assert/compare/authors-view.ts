// What an author's own code shows of an object, as values that can be compared. Comparing them is what makes two
// objects unequal whenever their Debug texts differ, even where that text comes from state that we cannot see.

import { escapeName } from "../../../format/escape.js";
import { MAX_DEPTH, MAX_LENGTH } from "../../../format/limits.js";
import { DISPLAY } from "../../../format/spec.js";
import type { Key } from "../../../shared/record.js";
import { displayText, textWithin } from "../../../text/printer.js";
import { accountOf, type TextService } from "../../../value/account.js";
import { rawValue } from "../../../value/field.js";
import { toStringMethod } from "../../../value/lineage.js";
import { isStackOverflow } from "../../../value/markers.js";
import type { Parts } from "../../../value/parts.js";
import { hasNoAuthorsCode } from "../../../value/quick-questions.js";
import { isObject, prototypeOf, quietly } from "../../../value/reflect.js";
import { framesOf } from "../../../value/stack.js";
import { writtenBy, type Built, type Piece } from "../../data/written.js";
import { factsOf, gettersIn } from "./class-facts.js";
import { hasEngine } from "./debugger.js";
import type { Ignored } from "./ignored.js";

/** One way to look at an object, which runs its author's code. */
export interface Look {
  /** For a getter. */
  readonly key?: Key;
  readonly at: (parts: Parts) => unknown;
}

export const TEXT_SERVICE: TextService = {
  depthLeft: MAX_DEPTH - 1,
  limit: { maxItems: MAX_LENGTH },
  textOf: (value, levels, asFields) =>
    textWithin({ maxDepth: MAX_DEPTH, maxItems: MAX_LENGTH }, value, levels, asFields),
};

export const BY_TEXT: Look = { at: ownTextOf };

/**
 * Its Debug or its hook always counts. Its text and its getters count where they are the best that there is: where it
 * holds nothing that can be read (`isBlank`), or has private fields that cannot be.
 */
export function looksAt(left: Parts, right: Parts, isBlank: boolean, ignored: Ignored): Look[] {
  const { hasUnreadFields, tellingGetters, privateState } = factsOf(left.info);
  const sides = [left, right];
  const byDebug: Look = { at: (parts) => debugView(parts, ignored) };
  const looks = sides.every(({ object, info }) => quietly(() => hasNoAuthorsCode(object, info))) ? [] : [byDebug];
  const wantsText = isBlank || hasUnreadFields;
  if (wantsText && sides.some(({ object, info }) => toStringMethod(object, info))) looks.push(BY_TEXT);
  const getters = isBlank && !hasEngine() ? gettersIn(privateState.uncompiled) : tellingGetters;
  return [
    ...looks,
    ...getters.filter((key) => !ignored.has(key)).map((key): Look => ({ key, at: (parts) => getterView(parts, key) })),
  ];
}

/** What the code throws is what it shows. */
export function take({ at }: Look, parts: Parts): unknown {
  try {
    return at(parts);
  } catch (thrown) {
    if (isStackOverflow(thrown)) throw thrown;
    return { thrown };
  }
}

function ownTextOf({ object, info }: Parts): string | undefined {
  const method = toStringMethod(object, info);
  return method && String(method.call(object));
}

/** A getter that makes a new instance each time, as a matrix's `inverse` does, would lead on without end. */
function getterView(parts: Parts, key: Key): unknown {
  const read = (): unknown => rawValue(parts.object, parts.field(key));
  const value = read();
  return isObject(value) && prototypeOf(value) === parts.info.prototype && value !== read() ? undefined : value;
}

function debugView({ object, info }: Parts, ignored: Ignored): unknown {
  const account = accountOf(object, undefined);
  if (account.kind === "hand-written") {
    const written = writtenBy(account.method, object, undefined, MAX_LENGTH);
    return (written.kind === "text" ? written.pieces : [written]).map((piece) => pieceAsValue(piece, ignored));
  }
  const contents = account.kind === "contents" ? account.contents : account.run(TEXT_SERVICE);
  if (contents.kind === "text")
    return info.builtIn === "Error" ? withoutFrames(contents.debug, object) : contents.debug;
  return contents.kind === "wrapper" && account.kind === "hook" ? [contents.value] : undefined;
}

/** Where an error was made is no part of its value, though its hook may print that. */
function withoutFrames(text: string, error: object): string {
  const frames = framesOf(error).map((frame) => escapeName(frame.trim()));
  // One frame may be the start of another.
  frames.sort((a, b) => b.length - a.length);
  return frames.reduce((rest, frame) => rest.replaceAll(` ${frame}`, ""), text);
}

function pieceAsValue(piece: Piece, ignored: Ignored): unknown {
  switch (piece.kind) {
    case "display":
      return displayText(piece.value, DISPLAY);
    case "wrapper":
      return [piece.value];
    case "contents":
      return undefined;
    default:
      return [piece.kind, piece.name, piece.hasMore, itemsAsValue(ignored.leftOutOfBuilt(piece))];
  }
}

/** As a Map or a Set where the order does not count, and nothing would be lost in one. */
function itemsAsValue({ kind, entries }: Built): unknown {
  const items = entries.map(({ key, value }) => (kind === "struct" || kind === "map" ? [key, value] : value));
  if (kind === "list" || kind === "tuple") return items;
  const unordered = kind === "set" ? new Set(items) : new Map(items as [unknown, unknown][]);
  return unordered.size === items.length ? unordered : items;
}
