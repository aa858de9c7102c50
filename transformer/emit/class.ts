import { isIdentifier } from "../../runtime/text/escape.js";
import type { ClassPlan, FieldPlan, RecordPlan } from "../plan.js";
import { arrow, call, element, name, object, property, source, sum, type Code, type Member } from "./code.js";
import type { Module } from "./module.js";

const SELF = name("self");
const THIS = { kind: "this" } as const;

function keyCode(key: FieldPlan["key"]): Code {
  return typeof key === "string" ? key : source(key);
}

function access(key: string, isPrivate: boolean): Code {
  return isPrivate || (isIdentifier(key) && /^[ -~]+$/.test(key)) ? property(SELF, key) : element(SELF, key);
}

/** `(self, p, print, fields) => p[0] + print.number(self.id) + p[1] + print.text(self.name) + p[2]` */
function debugFunction(fields: readonly FieldPlan[]): Code {
  const values = fields.flatMap(({ key, isPrivate, read }, index) => {
    if (read === "never") return [];
    const field = element(name("fields"), index);
    const value = typeof key === "string" ? access(key, isPrivate) : element(SELF, property(field, "key"));
    return call(property(name("print"), read), value, read === "value" ? field : undefined);
  });
  const punctuation = (index: number): Code => element(name("p"), index);
  const terms = [punctuation(0), ...values.flatMap((value, index) => [value, punctuation(index + 1)])];
  const count = fields.some(({ read }) => read === "value") ? 4 : values.length > 0 ? 3 : 2;
  return arrow(["self", "p", "print", "fields"].slice(0, count), sum(terms));
}

function declaration({ key, isPrivate, isInherited }: FieldPlan): Code {
  // A hidden `#private` field keeps its reader, because `assertEq` has no other way to it.
  if (isPrivate)
    return object({ key: keyCode(key), private: true, read: arrow(["self"], access(key as string, true)) });
  return isInherited ? object({ key: keyCode(key), inherited: true }) : keyCode(key);
}

function record(module: Module, { name, style, fields, rules, shape }: RecordPlan): Code {
  const ruleCode = rules.map((rule) =>
    object({ ...rule, key: keyCode(rule.key), spec: rule.spec && module.spec(rule.spec) }),
  );
  return object({
    name,
    style,
    fields: fields.map(declaration),
    rules: rules.length > 0 ? ruleCode : undefined,
    shape: module.shape(shape),
    reads: fields.map(({ read }) => (read === "never" ? "-" : read[0])).join(""),
    debug: debugFunction(fields),
  });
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
