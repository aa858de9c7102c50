import { isIdentifier } from "../../runtime/format/escape.js";
import type { ClassPlan, FieldPlan, RecordPlan } from "../plan.js";
import { arrow, call, element, name, object, property, source, type Code, type Member } from "./code.js";
import type { Module } from "./module.js";

const SELF = name("self");
const THIS = { kind: "this" } as const;

function keyCode(key: FieldPlan["key"]): Code {
  return typeof key === "string" ? key : source(key);
}

function access(key: string, isPrivate: boolean): Code {
  return isPrivate || (isIdentifier(key) && /^[ -~]+$/.test(key)) ? property(SELF, key) : element(SELF, key);
}

/** `self => [self.id, self.#name]`. A class does without if it shows a computed key, or a promise, whose getter must not run. */
function valuesFunction(fields: readonly FieldPlan[]): Code {
  const shown = fields.filter(({ isHidden }) => !isHidden);
  const values = shown.flatMap(({ key, isPrivate, isPromise }) =>
    typeof key === "string" && !isPromise ? access(key, isPrivate) : [],
  );
  return values.length === shown.length ? arrow(["self"], values) : undefined;
}

function declaration({ key, isPrivate, isInherited, isPromise }: FieldPlan): Code {
  // A hidden `#private` field keeps its reader, because `assertEq` has no other way to it.
  if (isPrivate)
    return object({ key: keyCode(key), private: true, read: arrow(["self"], access(key as string, true)) });
  if (!isInherited && !isPromise) return keyCode(key);
  return object({ key: keyCode(key), inherited: isInherited || undefined, promise: isPromise || undefined });
}

function record(module: Module, { name, style, fields, rules, shape }: RecordPlan): Code {
  const ruleCode = rules.map((rule) =>
    object({ ...rule, key: keyCode(rule.key), spec: rule.spec && module.spec(rule.spec) }),
  );
  const unread = fields.flatMap(({ isHidden }, index) => (isHidden ? index : []));
  const members = object({
    name,
    style,
    fields: fields.map(declaration),
    rules: rules.length > 0 ? ruleCode : undefined,
    shape: module.shape(shape),
    unread: unread.length > 0 ? unread : undefined,
    values: valuesFunction(fields),
  });
  return { ...members, isMultiLine: true };
}

/** Inside the class, where `#private` names are in scope, and first, so that its static fields see the result. */
export function emitClass(module: Module, plan: ClassPlan): Member {
  const known = plan.record && record(module, plan.record);
  if (plan.ownName !== undefined) {
    return { kind: "static block", statements: [module.call("deriveDebug", name(plan.ownName), known)], constants: [] };
  }
  if (plan.erased.length === 0) return { kind: "method", key: module.helper("declared"), result: known };
  const constants: [string, Code][] = [];
  const deferred = plan.deferred.map(({ call: written, key, isHoisted }) => {
    if (isHoisted) constants.push([`${module.helpers}Derive${written.pos}`, source(written)]);
    const decorator = isHoisted ? name(constants.at(-1)![0]) : source(written);
    return key === undefined ? call(decorator, THIS) : call(decorator, property(THIS, "prototype"), keyCode(key));
  });
  const statements = [
    ...(known ? [module.call("deriveDebug", THIS, known)] : []),
    ...(plan.derivesToString ? [module.call("deriveToString", THIS)] : []),
    ...deferred,
  ];
  return { kind: "static block", statements, constants };
}
