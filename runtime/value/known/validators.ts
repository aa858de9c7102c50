// A validator repeats what it rejects, in more places than can be listed. So of an issue about a hidden field, only the
// fields that are known to be safe are shown. Issues are known by their keys, so that no library is imported.

import { isRedactedKey } from "../../shared/realm.js";
import type { FieldRule, Key } from "../../shared/record.js";
import { infoOf, type ClassInfo } from "../class-info.js";
import { REDACTED } from "../markers.js";
import { dataOf, isObject, quietly } from "../reflect.js";

/** Says how each field of an issue, or of the error around it, is hidden. */
export type Rejection = (key: Key) => Pick<FieldRule, "with"> | undefined;

/** One key on the way to the rejected value, with the object that has it where the issue tells. */
type Step = readonly [key: unknown, owner?: unknown];
type Issue = Record<string, unknown>;

interface Validator {
  /** Each of its issues has these. */
  readonly keys: readonly string[];
  stepsOf(issue: Issue): readonly Step[];
  /** Its path and its code. */
  readonly safe: readonly Key[];
}

const listIn = (value: unknown): Issue[] => (Array.isArray(value) ? (value as Issue[]) : []);
const pathOf = ({ path }: Issue): Step[] => listIn(path).map((key) => [key]);
/** Joi's label is the path, such as `user.tokens[0]`, unless the schema gives another. */
const labelOf = ({ label }: Issue): Step[] =>
  typeof label === "string" ? label.split(/[.[]/).map((key) => [key]) : [];

const VALIDATORS: readonly Validator[] = [
  // class-validator, for a field and for a nested object
  ...["constraints", "children"].map((key): Validator => ({
    keys: ["property", key],
    stepsOf: ({ property, target }) => [[property, target]],
    safe: ["property", "target"],
  })),
  // Joi
  {
    keys: ["path", "type", "context"],
    stepsOf: (issue) => [...pathOf(issue), ...labelOf(Object(issue.context) as Issue)],
    safe: ["path", "type"],
  },
  // valibot
  {
    keys: ["path", "kind", "received"],
    stepsOf: ({ path }) => listIn(path).map(({ key, input }) => [key, input]),
    safe: ["kind", "type"],
  },
  // zod
  { keys: ["path", "code", "message"], stepsOf: pathOf, safe: ["path", "code"] },
];

/** What is left of the two fields that mix what is safe with what is not. */
const MASKS: Readonly<Record<Key, (value: never) => unknown>> = {
  // valibot's steps hold the values along the way.
  path: (steps: Issue[]) => steps.map(({ type, origin, key }) => ({ type, origin, key })),
  // class-validator's messages stand under their codes.
  constraints: (messages: Issue) => Object.fromEntries(Object.keys(messages).map((code) => [code, REDACTED])),
};
const hidden = (key: Key): ReturnType<Rejection> => (Object.hasOwn(MASKS, key) ? { with: MASKS[key]! } : {});

/** The fields in which an issue has words of its own, which may quote its input. */
const MESSAGES: readonly Key[] = ["message", "constraints"];
/** A proxy can make new objects without end. */
const MAX_SEARCHED = 100_000;

function isData(object: object, key: Key): boolean {
  return "value" in (Object.getOwnPropertyDescriptor(object, key) ?? {});
}

function validatorOf(object: object): Validator | undefined {
  const validator = VALIDATORS.find(({ keys }) => keys.every((key) => isData(object, key)));
  // A line about a request or a file may have such keys too, but its path is a string.
  return typeof dataOf(object, "path") === "string" ? undefined : validator;
}

function isHiddenStep([key, owner]: Step): boolean {
  return isRedactedKey(key) || (isObject(owner) && typeof key === "string" && !!infoOf(owner).fields.field(key).hide);
}

function isAboutHidden(object: object): boolean {
  return (
    validatorOf(object)
      ?.stepsOf(object as Issue)
      .some(isHiddenStep) === true
  );
}

/** Whether the value has a hidden field at any depth, or an issue about one. An issue's path and target are not its input. */
function holdsHidden(value: unknown): boolean {
  const reached = new Set([value]);
  for (const object of reached) {
    if (!isObject(object) || ArrayBuffer.isView(object)) continue;
    if (isAboutHidden(object) || reached.size > MAX_SEARCHED) return true;
    const isIssue = validatorOf(object) !== undefined;
    for (const key of Object.keys(object)) {
      if (!Array.isArray(object) && isHiddenStep([key, object])) return true;
      if (!isIssue || (key !== "path" && key !== "target")) reached.add(dataOf(object, key));
    }
  }
  return false;
}

function inIssue(object: object): Rejection | undefined {
  const safe = validatorOf(object)?.safe;
  if (safe !== undefined && isAboutHidden(object)) return (key) => (safe.includes(key) ? undefined : hidden(key));
  if (safe !== undefined) {
    // Joi's context has the messages of alternatives, and what a custom rule threw.
    const hasWords = (key: Key): boolean =>
      MESSAGES.includes(key) ||
      (key === "context" && ["message", "error"].some((each) => each in Object((object as Issue).context)));
    return holdsHidden(object) ? (key) => (hasWords(key) ? hidden(key) : undefined) : undefined;
  }
  // The context of Joi's issue is often logged alone. A form's field has its keys too, and so loses only the value.
  const isContext = ["label", "key", "value"].every((key) => isData(object, key));
  const isHidden = isContext && [[(object as Issue).key] as const, ...labelOf(object as Issue)].some(isHiddenStep);
  return isHidden ? (key) => (key === "value" || key === "invalids" ? {} : undefined) : undefined;
}

/** Its message is made of its issues', and under `Joi.assert` of the whole input too. zod keeps a copy in `_zod`. */
function inError(error: object): Rejection | undefined {
  const issues = listIn(dataOf(error, "issues") ?? dataOf(error, "details"));
  if (issues.length === 0 || !issues.every((issue) => isObject(issue) && validatorOf(issue))) return undefined;
  const message = dataOf(error, "message");
  const isOnlyOf = (some: readonly Issue[]): boolean =>
    message === some.map((issue) => issue.message).join(". ") && !holdsHidden(some);
  const isSafe = isOnlyOf(issues) || isOnlyOf(issues.slice(0, 1)) || !holdsHidden([issues, dataOf(error, "_original")]);
  // Without a path, the whole input is the hidden field.
  const isInputHidden = issues.some((issue) => listIn(issue.path).length === 0 && isAboutHidden(issue));
  const keys: Key[] = [...(isSafe ? [] : ["message", "_zod"]), ...(isInputHidden ? ["_original"] : [])];
  return keys.length === 0 ? undefined : (key) => (keys.includes(key) ? {} : undefined);
}

/** Undefined for nearly every object, at little cost. */
export function rejectionIn(object: object, { builtIn, isDerived }: ClassInfo): Rejection | undefined {
  if (builtIn === "Error") return quietly(() => inError(object));
  if (builtIn !== undefined || isDerived) return undefined;
  try {
    return "path" in object || "property" in object || "label" in object ? inIssue(object) : undefined;
  } catch {
    // Some proxies throw on a key that they do not know.
    return undefined;
  }
}
