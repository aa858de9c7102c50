import { normalize } from "../system/path-forms.js";
import { readText } from "../system/text-file.js";

export interface Expanded {
  readonly args: string[];
  /** The response files that were read. */
  readonly paths: string[];
}

/** As `tsc` splits one: at white space, but not between double quotes. Undefined if a quote is not closed. */
function wordsOf(text: string): string[] | undefined {
  // eslint-disable-next-line no-control-regex
  const words = [...text.matchAll(/"([^"]*)("?)|[^\x00-\x20]+/g)];
  return words.some(([, , closer]) => closer === "") ? undefined : words.map(([word, quoted]) => quoted ?? word);
}

/** Puts its words in the place of each `@file`. One that cannot be read stays, for `tsc` to report. */
export function expandResponseFiles(args: readonly string[], open: readonly string[] = []): Expanded {
  const parts = args.map((argument): Expanded => {
    const path = argument.startsWith("@") ? normalize(argument.slice(1)) : undefined;
    const text = path === undefined || open.includes(path) ? undefined : readText(path);
    const words = text === undefined ? undefined : wordsOf(text);
    if (words === undefined) return { args: [argument], paths: [] };
    const inner = expandResponseFiles(words, [...open, path!]);
    return { args: inner.args, paths: [path!, ...inner.paths] };
  });
  return { args: parts.flatMap((part) => part.args), paths: parts.flatMap((part) => part.paths) };
}
