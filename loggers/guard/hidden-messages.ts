// An error's hidden message is the one secret that is hidden wherever a line repeats it, since it has become part of
// other texts before the guard sees it: of its stack, of the errors that it caused, and of the line's own message.

import {
  CAUSE_KEYS,
  dataOf,
  framesOf,
  infoOf,
  isObject,
  Parts,
  quietly,
  REDACTED,
  TextSearch,
} from "../../runtime/for-loggers.js";

export class HiddenMessages {
  /** How many texts are hidden. */
  size = 0;
  /** Each with what is shown for it. */
  private readonly texts = new TextSearch<string>();
  /** The errors that were taken in, each with whether it is a hidden cause. */
  private readonly errors = new Map<object, boolean>();

  /** `shownMessageOf` gives undefined for an error whose message is not hidden. */
  constructor(private readonly shownMessageOf: (error: Parts) => string | undefined) {}

  add(text: string, shown: string): void {
    this.texts.add(text, shown);
    this.size++;
  }

  /** Takes in an error and its causes, because serializers join their messages and stacks to the error's own. */
  addError(first: object): void {
    const pending: [error: unknown, isHiddenCause: boolean][] = [[first, false]];
    for (const [error, isHiddenCause] of pending) {
      if (!isObject(error) || this.errors.get(error) === true || this.errors.get(error) === isHiddenCause) continue;
      this.errors.set(error, isHiddenCause);
      quietly(() => {
        const parts = new Parts(error, infoOf(error));
        const hides = (key: string): boolean => isHiddenCause || parts.field(key).hide !== undefined;
        this.addTexts(error, isHiddenCause ? REDACTED : this.shownMessageOf(parts), hides("stack"));
        for (const key of CAUSE_KEYS) {
          const held = dataOf(error, key);
          const causes = Array.isArray(held) ? Object.keys(held).map((index) => dataOf(held, index)) : [held];
          for (const cause of causes) pending.push([cause, hides(key)]);
        }
      });
    }
  }

  hideIn(text: string): string {
    return this.size === 0 ? text : this.texts.replaceIn(text, (shown) => shown);
  }

  private addTexts(error: object, shownMessage: string | undefined, hidesStack: boolean): void {
    if (shownMessage === undefined && !hidesStack) return;
    const { name, message, stack } = error as Partial<Record<string, unknown>>;
    if (typeof message === "string" && shownMessage !== undefined) this.add(message, shownMessage);
    if (typeof stack !== "string") return;
    // The stack may begin with an earlier message than the error has now, so its head is written anew.
    const title = /^[\w$]+(?: \[\w+\])?(?=: )/.exec(stack)?.[0] ?? (typeof name === "string" ? name : "Error");
    this.add(stack, hidesStack ? REDACTED : [`${title}: ${shownMessage!}`, ...framesOf(error)].join("\n"));
  }
}
