// Knows the issues of four validators by what only each of them makes, so that no library is imported.

import type { Key } from "../../shared/record.js";
import { isObject, ownDataOf } from "../reflect.js";

/** One key on the way to the rejected value, with the object that has it where the issue tells. */
export type Step = readonly [key: unknown, owner?: unknown];
export type Issue = Record<string, unknown>;

export interface Validator {
  made(own: (key: string) => unknown): boolean;
  stepsOf(issue: Issue): readonly Step[];
  /** Its path and its code. */
  readonly safe: readonly Key[];
}

/** Every issue, and every holder of issues that has something to hide, has one of these keys. */
export const TELLING_KEYS = ["message", "property", "label"] as const;

/** Marks a logger's line, which may have taken an issue's fields. winston puts it on the lines that it makes. */
export const LINE: unique symbol = /* @__PURE__ */ Symbol.for("splat");

const ZOD_CODE =
  /^(custom|too_(small|big)|unrecognized_keys|not_(multiple_of|finite)|invalid_(type|format|key|element|value|literal|union(_discriminator)?|enum_value|arguments|return_type|date|string|intersection_types))$/;

const isText = (value: unknown): value is string => typeof value === "string";
const isPath = (path: unknown): boolean => Array.isArray(path) && !path.some(isObject);
const stepsIn = (path: unknown): Step[] => (Array.isArray(path) ? path.map((key) => [key]) : []);

/** Joi's label is the path, such as `user.tokens[0]`, unless the schema gives another. */
export const stepsInLabel = (label: unknown): Step[] => stepsIn(isText(label) && label.split(/[.[]/));

const ZOD: Validator = {
  made: (own) =>
    isPath(own("path")) && isText(own("message")) && isText(own("code")) && ZOD_CODE.test(own("code") as string),
  stepsOf: ({ path }) => stepsIn(path),
  safe: ["path", "code"],
};
const VALIDATORS: readonly Validator[] = [
  // class-validator, for a field and for a nested object
  {
    made: (own) =>
      isText(own("property")) &&
      ((isObject(own("constraints")) && !Array.isArray(own("constraints"))) ||
        (Array.isArray(own("children")) && (own("target") ?? own("value")) !== undefined)),
    stepsOf: ({ property, target }) => [[property, target]],
    safe: ["property", "target"],
  },
  // Joi
  {
    made: (own) => isPath(own("path")) && isText(own("message")) && isText(own("type")) && isObject(own("context")),
    stepsOf: ({ path, context }) => [...stepsIn(path), ...stepsInLabel((context as Issue).label)],
    safe: ["path", "type"],
  },
  // valibot
  {
    made: (own) =>
      ["schema", "validation", "transformation"].includes(own("kind") as string) &&
      ["type", "received", "message"].every((key) => isText(own(key))),
    stepsOf: ({ path }) => (Array.isArray(path) ? (path as Issue[]) : []).map((step) => [step?.key, step?.input]),
    safe: ["kind", "type"],
  },
  ZOD,
];

/** A user's own issue may have any code, and is then only known from the error that holds it. */
const inZodErrors = /* @__PURE__ */ new WeakSet<object>();

/** In zod 4, one that is made with `new` is no Error. */
export function isZodError(object: object): boolean {
  return (
    ["ZodError", "$ZodError"].includes(ownDataOf(object, "name") as string) &&
    ("_zod" in object || "addIssue" in object)
  );
}

/** An error is never an issue, and nor is what a serializer made of one: both have a stack. */
export function validatorOf(value: unknown): Validator | undefined {
  if (!isObject(value) || "stack" in value || LINE in value) return undefined;
  return inZodErrors.has(value) ? ZOD : VALIDATORS.find(({ made }) => made((key) => ownDataOf(value, key)));
}

/** Those of a validator's error, of an error that wraps one, or of Joi's warning. Empty for any other object. */
export function issuesIn(holder: object): readonly Issue[] {
  const list = ownDataOf(holder, "issues") ?? ownDataOf(holder, "details");
  if (!Array.isArray(list)) return [];
  if (isZodError(holder)) for (const issue of list) inZodErrors.add(issue as Issue);
  return list.every(validatorOf) ? (list as Issue[]) : [];
}
