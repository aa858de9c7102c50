// Generated code, described once. to-nodes.ts and to-text.ts each spell it.

import type * as ts from "typescript";

/** Text only ever enters generated code as one of these strings, and so as a literal. */
export type Code = string | number | boolean | null | undefined | readonly Code[] | Expression;

export type Expression =
  /** The user's own expression, with the uses inside it compiled. */
  | { readonly kind: "source"; readonly node: ts.Expression }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "this" }
  /** Text in back quotes: a lone string at the start of a body would be a directive. */
  | { readonly kind: "template"; readonly text: string }
  | ObjectLiteral
  | { readonly kind: "property"; readonly object: Code; readonly name: string }
  | { readonly kind: "element"; readonly object: Code; readonly key: Code }
  | { readonly kind: "call"; readonly callee: Code; readonly args: readonly Code[] }
  | { readonly kind: "arrow"; readonly parameters: readonly string[]; readonly body: Code }
  | { readonly kind: "conditional"; readonly test: Code; readonly ifTrue: Code; readonly ifFalse: Code }
  /** `(() => { …functions; return result; })()` */
  | { readonly kind: "scope"; readonly functions: readonly Chooser[]; readonly result: Code }
  | { readonly kind: "sum"; readonly terms: readonly Code[] };

interface ObjectLiteral {
  readonly kind: "object";
  readonly entries: readonly (readonly [string, Code])[];
  /** Only where line numbers may shift: edits to the text keep it on one line. */
  readonly isMultiLine?: boolean;
}

/**
 * A value that a file's uses share: `var nameValue; function name() { return nameValue || (nameValue = value); }`.
 * It is made on first use, since a cycle of imports can call a function before its module has run. And it is made in
 * a function of its own, since React Compiler passes over a component that assigns to a variable outside it.
 */
export interface Constant {
  readonly name: string;
  readonly value: Code;
}

/** `function name(value) { switch (subject) { case a: return b; } return otherwise; }` */
export interface Chooser {
  readonly name: string;
  readonly subject: Code;
  readonly cases: readonly (readonly [Code, Code])[];
  readonly otherwise: Code;
}

/** What a class gains, as its first member. */
export type Member =
  /** `constants` are declared before the class. */
  | {
      readonly kind: "static block";
      readonly statements: readonly Code[];
      readonly constants: readonly (readonly [string, Code])[];
    }
  | { readonly kind: "method"; readonly key: Code; readonly result: Code };

export const source = (node: ts.Expression): Expression => ({ kind: "source", node });
export const name = (text: string): Expression => ({ kind: "name", name: text });
/** The parameter of a chooser. */
export const VALUE = "value";
export const property = (object: Code, key: string): Expression => ({ kind: "property", object, name: key });
export const element = (object: Code, key: Code): Expression => ({ kind: "element", object, key });
export const arrow = (parameters: readonly string[], body: Code): Expression => ({ kind: "arrow", parameters, body });
export const sum = (terms: readonly Code[]): Code => (terms.length === 1 ? terms[0] : { kind: "sum", terms });

/** Trailing `undefined` arguments are left out. */
export function call(callee: Code, ...args: Code[]): Expression {
  return { kind: "call", callee, args: args.slice(0, args.findLastIndex((argument) => argument !== undefined) + 1) };
}

/** Properties that are `undefined` are left out. */
export function object(properties: Readonly<Record<string, Code>>): ObjectLiteral {
  return { kind: "object", entries: Object.entries(properties).filter(([, value]) => value !== undefined) };
}

export function isList(code: Code): code is readonly Code[] {
  return Array.isArray(code);
}
