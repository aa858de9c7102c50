import type { Category } from "../check/context.js";

/** What `untagged` can find, from the least likely to be a bug to the most. */
export const CATEGORIES = {
  nullish: { isLikely: false, words: "may be `undefined` or `null`" },
  vague: { isLikely: false, words: "caught, `unknown`, an array or another value without Display" },
  maybeObject: { isLikely: false, words: "may print `[object Object]`, a promise or a function" },
  unfinished: { isLikely: true, words: "would print a promise or a function" },
  object: { isLikely: true, words: "would print `[object Object]`" },
} satisfies Record<string, Category>;
