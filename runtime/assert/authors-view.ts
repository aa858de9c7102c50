// What an author's own code shows of an object, as a value that can be compared. Comparing it is what makes two
// objects unequal whenever their Debug texts differ, even where that text comes from state that we cannot see.

import { MAX_DEPTH, MAX_LENGTH } from "../format/limits.js";
import { DISPLAY } from "../format/spec.js";
import { displayText, textWithin } from "../text/printer.js";
import { accountOf, type TextService } from "../value/account.js";
import type { ClassInfo } from "../value/class-info.js";
import type { Entry } from "../value/kinds.js";
import { isStackOverflow } from "../value/markers.js";
import { hasNoAuthorsCode } from "../value/quick-questions.js";
import { quietly } from "../value/reflect.js";
import { transcribe, type Built, type Call } from "../value/transcript.js";

export const TEXT_SERVICE: TextService = {
  depthLeft: MAX_DEPTH - 1,
  textOf: (value, levels, asFields) =>
    textWithin({ maxDepth: MAX_DEPTH, maxItems: MAX_LENGTH }, value, levels, asFields),
};

/** Undefined where no code of the author's has a say. */
export function authorsViewOf(object: object, info: ClassInfo): unknown {
  if (quietly(() => hasNoAuthorsCode(object, info))) return undefined;
  const account = accountOf(object, undefined);
  try {
    if (account.kind === "hand-written") return transcribe(account.method, object, MAX_LENGTH).map(callAsValue);
    const contents = account.kind === "contents" ? account.contents : account.run(TEXT_SERVICE);
    if (contents.kind === "text") return contents.debug;
    return contents.kind === "wrapper" && account.kind === "hook" ? [contents.value] : undefined;
  } catch (thrown) {
    if (isStackOverflow(thrown)) throw thrown;
    return { thrown };
  }
}

function callAsValue(call: Call): unknown {
  switch (call.kind) {
    case "display":
      return displayText(call.value, DISPLAY);
    case "debug":
      return [call.value];
    case "derived":
      return undefined;
    default:
      return [call.kind, call.name, call.hasMore, itemsAsValue(call)];
  }
}

/** As a Map or a Set where the order does not count, and nothing would be lost in one. */
function itemsAsValue({ kind, items }: Built): unknown {
  if (kind === "list" || kind === "tuple") return items;
  const unordered = kind === "set" ? new Set(items) : new Map(items as Entry[]);
  return unordered.size === items.length ? unordered : items;
}
