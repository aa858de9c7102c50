// A validator repeats what it rejects, in more places than can be listed. So of an issue about a hidden field, only the
// fields that are known to be safe are shown, and a message that is made of issues is made again of what is left.

import { isRedactedKey, realm } from "../../shared/realm.js";
import type { FieldRule, Key } from "../../shared/record.js";
import { infoOf, type ClassInfo } from "../class-info.js";
import { REDACTED } from "../markers.js";
import { dataOf, isObject, ownDataOf } from "../reflect.js";
import { issuesIn, isZodError, stepsInLabel, TELLING_KEYS, validatorOf, type Issue, type Step } from "./issues.js";

/** Says how each field of an issue, or of the error around it, is hidden. */
export type Rejection = (key: Key) => Pick<FieldRule, "with"> | undefined;

/** What is left of the two fields that mix what is safe with what is not. */
const MASKS: Readonly<Record<Key, (value: never) => unknown>> = {
  // valibot's steps hold the values along the way.
  path: (steps: Issue[]) => steps.map(({ type, origin, key }) => ({ type, origin, key })),
  // class-validator's messages stand under their codes.
  constraints: (messages: Issue) => Object.fromEntries(Object.keys(messages).map((code) => [code, REDACTED])),
};
const hidden = (key: Key): ReturnType<Rejection> => (Object.hasOwn(MASKS, key) ? { with: MASKS[key]! } : {});

/** A proxy can make new objects without end. */
const MAX_SEARCHED = 2_000_000;
/** What `holdsHidden` has found in this call. Many issues may share one input. */
let searched: WeakMap<object, boolean> | undefined;

/** For the start of a call, since an input may have changed since the last. */
export function forgetSearches(): void {
  searched = undefined;
}

function isHiddenStep([key, owner]: Step): boolean {
  return isRedactedKey(key) || (isObject(owner) && typeof key === "string" && !!infoOf(owner).fields.field(key).hide);
}

const isAboutHidden = (object: object): boolean =>
  !!validatorOf(object)
    ?.stepsOf(object as Issue)
    .some(isHiddenStep);

/** Whether the value has a hidden field at any depth, or an issue about one. An issue's path and target are not its input. */
function holdsHidden(value: unknown): boolean {
  const known = (searched ??= new WeakMap());
  const holders = new Map<object, object | undefined>(isObject(value) ? [[value, undefined]] : []);
  for (const object of holders.keys()) {
    if (known.get(object) === false || ArrayBuffer.isView(object)) continue;
    const keys = Object.keys(object);
    const hasHiddenKey = !Array.isArray(object) && keys.some((key) => isHiddenStep([key, object]));
    if (known.get(object) || hasHiddenKey || isAboutHidden(object) || holders.size > MAX_SEARCHED) {
      for (let each: object | undefined = object; each; each = holders.get(each)) known.set(each, true);
      return true;
    }
    const outside = validatorOf(object) ? ["path", "target"] : [];
    for (const inner of keys.map((key) => !outside.includes(key) && dataOf(object, key)))
      if (isObject(inner) && !holders.has(inner)) holders.set(inner, object);
  }
  for (const object of holders.keys()) known.set(object, false);
  return false;
}

function inIssue(issue: Issue, safe: readonly Key[]): Rejection | undefined {
  if (isAboutHidden(issue)) return (key) => (typeof key === "symbol" || safe.includes(key) ? undefined : hidden(key));
  // Its own words may quote its input. Joi's context has the messages of alternatives, and what a custom rule threw.
  const hasWords = (key: Key): boolean =>
    key === "message" ||
    key === "constraints" ||
    (key === "context" && ["message", "error"].some((each) => each in Object(issue.context)));
  return holdsHidden(issue) ? (key) => (hasWords(key) ? hidden(key) : undefined) : undefined;
}

/** zod's message is its issues as JSON. What a `toJSON` makes of an input cannot be told from a copy of a hidden field. */
function checkedInJson(this: Issue, key: string, value: unknown): unknown {
  const isMade = value !== this[key] && holdsHidden(this[key]);
  const isHidden = !Array.isArray(this) && (isHiddenStep([key, this]) || rejectionIn(this, infoOf(this))?.(key));
  return value !== undefined && (isMade || isHidden) ? REDACTED : typeof value === "bigint" ? `${value}` : value;
}

function checkedMessage(holder: object, issues: readonly Issue[], message: string): string {
  const joined = (some: readonly Issue[], shown = (issue: Issue) => issue.message): string =>
    [...new Set(some.map(shown))].join(". ");
  const checked = (issue: Issue): unknown => (holdsHidden(issue) ? REDACTED : issue.message);
  if (message === joined(issues.slice(0, 1))) return joined(issues.slice(0, 1), checked);
  // Under `Joi.assert`, the message is the whole input with notes.
  if (message === joined(issues) || holdsHidden(ownDataOf(holder, "_original"))) return joined(issues, checked);
  if (!holdsHidden(issues)) return message;
  if (isZodError(holder) && message.startsWith("[")) return JSON.stringify(issues, checkedInJson, 2);
  // The words of an error that wraps a validator's are its author's, unless they repeat an issue.
  const spellings = issues
    .filter(holdsHidden)
    .flatMap((issue) => [issue.message, JSON.stringify(issue.message)?.slice(1, -1)]);
  return "isJoi" in holder || spellings.some((text) => message.includes(text as string)) ? REDACTED : message;
}

function inHolder(holder: object, issues: readonly Issue[]): Rejection | undefined {
  if (!holdsHidden(issues) && !holdsHidden(ownDataOf(holder, "_original"))) return undefined;
  const { message } = holder as Issue;
  const shown = typeof message === "string" ? checkedMessage(holder, issues, message) : message;
  // Without a path, the whole input is the hidden field. zod keeps a copy of its message in `_zod`.
  const isInputHidden = issues.some(
    (issue) => (issue.path as unknown[] | undefined)?.length === 0 && isAboutHidden(issue),
  );
  const keys: Key[] = ["_zod", ...(isInputHidden ? ["_original"] : [])];
  return (key) =>
    key === "message" && shown !== message ? { with: () => shown } : keys.includes(key) ? {} : undefined;
}

/** The context of Joi's issue is often logged alone. A form's field has its keys too, and so loses only the value. */
function isHiddenContext(object: object): boolean {
  const [label, key] = [ownDataOf(object, "label"), ownDataOf(object, "key")];
  return (
    typeof label === "string" &&
    key !== undefined &&
    !("stack" in object) &&
    [[key] as const, ...stepsInLabel(label)].some(isHiddenStep)
  );
}

/** False for nearly every object, at little cost. Nothing is searched. */
export function mayBeRejection(object: object, { builtIn, isDerived }: ClassInfo): boolean {
  if ((!realm.isRedacted && !realm.hiddenKeys) || (builtIn !== "Error" && (builtIn !== undefined || isDerived)))
    return false;
  try {
    const [message, property, label] = TELLING_KEYS;
    if (!(message in object || property in object || label in object)) return false;
    return validatorOf(object) !== undefined || issuesIn(object).length > 0 || isHiddenContext(object);
  } catch {
    // Some proxies throw on a key that they do not know.
    return false;
  }
}

export function rejectionIn(object: object, info: ClassInfo): Rejection | undefined {
  if (!mayBeRejection(object, info)) return undefined;
  try {
    const safe = validatorOf(object)?.safe;
    if (safe !== undefined) return inIssue(object as Issue, safe);
    if (!isHiddenContext(object)) return inHolder(object, issuesIn(object));
    return (key) => (key === "value" || key === "invalids" ? {} : undefined);
  } catch {
    // An input that cannot be searched may hold anything.
    return (key) => (key === "message" || key === "constraints" ? {} : undefined);
  }
}
