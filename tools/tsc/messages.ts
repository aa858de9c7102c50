// What `tsc` has printed, taken apart so that our errors can stand among its own. It has no format for programs, so
// this reads the one for people, and a line that it does not know passes through as it is.

import { stripVTControlCharacters } from "node:util";
import { normalize } from "../system/path-forms.js";

export interface TscError {
  readonly code: number;
  /** Lines and columns count from 1. */
  readonly place: { readonly path: string; readonly line: number; readonly column: number } | undefined;
}

/** An error with all its lines, or one other line. */
export interface Message {
  text: string;
  readonly error?: TscError;
}

/** `a.ts(1,2): error TS1: ` and `a.ts:1:2 - error TS1: `, or either without a place. */
const HEADING = /^(?:(?<path>.+?)(?:\((?<plain>\d+,\d+)\):|:(?<pretty>\d+:\d+) -) )?error TS(?<code>\d+): /;
const FRAME_START = "\x1b[7m";
const SUMMARY = /\r?\nFound \d+ errors?\b.*\r?\n\r?\n(?:Errors +Files\r?\n(?: +\d+ .*\r?\n)*(?:\r?\n)?)?/;
const WATCH_SUMMARY = /Found \d+ errors?(?=\. Watching for file changes\.)/;

function errorOf(line: string): TscError | undefined {
  const { path, plain, pretty, code } = HEADING.exec(stripVTControlCharacters(line))?.groups ?? {};
  if (code === undefined) return undefined;
  const [lineNumber = 0, column = 0] = (plain ?? pretty ?? "").split(/[,:]/).map(Number);
  return { code: Number(code), place: path ? { path: normalize(path), line: lineNumber, column } : undefined };
}

function linesOf(text: string): string[] {
  return text.split(/(?<=\n)/).filter((line) => line !== "");
}

/** Without the count of errors that ends pretty output. */
export function messagesOf(printed: string, isPretty: boolean): Message[] {
  const messages: Message[] = [];
  for (const line of linesOf(isPretty ? printed.replace(SUMMARY, "") : printed)) {
    const latest = messages.at(-1);
    const continues = line.startsWith(" ") || (isPretty && (line.startsWith(FRAME_START) || line.trim() === ""));
    const error = continues ? undefined : errorOf(line);
    if (continues && latest?.error) latest.text += line;
    else messages.push({ text: line, ...(error && { error }) });
  }
  return messages;
}

export function textOf(messages: readonly Message[]): string {
  return messages.map(({ text }) => text).join("");
}

export function errorsOf(messages: readonly Message[]): TscError[] {
  return messages.flatMap(({ error }) => error ?? []);
}

/** The length of the whole lines before the first that we may have to change. They can be shown at once. */
export function settledLength(printed: string): number {
  let length = 0;
  for (const line of linesOf(printed)) {
    if (!line.endsWith("\n") || errorOf(line) || WATCH_SUMMARY.test(line)) break;
    length += line.length;
  }
  return length;
}

/** Where the line is with which `tsc --watch` ends a round, once all of it is there. */
export function findWatchSummary(printed: string): { start: number; end: number } | undefined {
  const index = printed.search(WATCH_SUMMARY);
  const end = index < 0 ? 0 : printed.indexOf("\n", index) + 1;
  return end === 0 ? undefined : { start: printed.lastIndexOf("\n", index) + 1, end };
}

export function countOf(errors: number): string {
  return `Found ${errors} error${errors === 1 ? "" : "s"}`;
}

export function withCount(watchSummary: string, errors: number): string {
  return watchSummary.replace(WATCH_SUMMARY, countOf(errors));
}

function comesBefore({ place: a }: TscError, { place: b }: TscError): boolean {
  if (a === undefined || b === undefined) return b !== undefined;
  return a.path === b.path ? (a.line - b.line || a.column - b.column) < 0 : a.path < b.path;
}

/** Each of ours goes where `tsc` would have put it: by file and position. */
export function merged(theirs: readonly Message[], ours: readonly Message[]): Message[] {
  const messages = [...theirs];
  for (const message of ours) {
    const later = messages.findIndex(({ error }) => error && comesBefore(message.error!, error));
    const afterLast = messages.findLastIndex(({ error }) => error) + 1;
    messages.splice(later >= 0 ? later : afterLast || messages.length, 0, message);
  }
  return messages;
}
