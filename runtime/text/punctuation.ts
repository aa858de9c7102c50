// The brackets, commas and line breaks of each kind of group.

import type { Packed } from "../format/packed.js";
import type { Shape } from "../shared/shape.js";
import type { ClassInfo } from "../value/class-info.js";
import { lineBreak } from "./writer.js";

export interface Brackets {
  readonly open: string;
  readonly close: string;
  /** Stands inside each bracket in the compact form. */
  readonly gap: string;
  /** The whole text when there are no entries. */
  readonly empty: string;
  /** `maxItems` cuts a collection short, but never a type's fields. */
  readonly isCollection: boolean;
  /** What `jointsOf` has worked out, by level. */
  readonly joints: Joints[];
  /** Where the quick path keeps the same as bytes. */
  readonly packedJoints: Joints<Packed>[];
}

/** What stands around a group's entries: before the first, before each next one, and after the last. */
export interface Joints<Text = string> {
  readonly first: Text;
  readonly next: Text;
  readonly last: Text;
  /** In place of `last` after a `..`, which takes no comma. */
  readonly end: Text;
}

function createBrackets(open: string, close: string, gap: string, empty: string, isCollection: boolean): Brackets {
  return { open, close, gap, empty, isCollection, joints: [], packedJoints: [] };
}

function structBrackets(name: string): Brackets {
  return createBrackets(`${name} {`, "}", " ", name, false);
}

function tupleBrackets(name: string): Brackets {
  return createBrackets(`${name}(`, ")", "", name, false);
}

export const STRUCT: Brackets = /* @__PURE__ */ structBrackets("");
export const TUPLE: Brackets = /* @__PURE__ */ tupleBrackets("");
/** Only for closing: Rust tells `(1,)` from `(1)`. */
export const ONE_TUPLE: Brackets = /* @__PURE__ */ createBrackets("(", ")", ",", "", false);
const OBJECT: Brackets = /* @__PURE__ */ createBrackets("{", "}", " ", "{}", true);
export const LIST: Brackets = /* @__PURE__ */ createBrackets("[", "]", "", "[]", true);
export const SET: Brackets = /* @__PURE__ */ createBrackets("{", "}", "", "{}", true);

const classBrackets = /* @__PURE__ */ new WeakMap<ClassInfo | Shape, Brackets>();

/** The brackets around an instance's fields, with the name of its marked type, or else of its class. */
export function bracketsOf(info: ClassInfo, marked?: Shape): Brackets {
  const owner = marked ?? info;
  const { name = "" } = owner;
  const isTuple = (marked?.style ?? info.style) === "tuple";
  if (name === "" && !isTuple) return OBJECT;
  if (!classBrackets.has(owner)) classBrackets.set(owner, isTuple ? tupleBrackets(name) : structBrackets(name));
  return classBrackets.get(owner)!;
}

/** `level` is the indentation of the entries in the pretty form, and 0 in the compact form. */
export function jointsOf(brackets: Brackets, level: number): Joints {
  return (brackets.joints[level] ??= createJoints(brackets, level));
}

function createJoints(brackets: Brackets, level: number): Joints {
  const end = (level > 0 ? lineBreak(level - 1) : brackets.gap) + brackets.close;
  return {
    first: brackets.open + (level > 0 ? lineBreak(level) : brackets.gap),
    next: `,${level > 0 ? lineBreak(level) : " "}`,
    last: level > 0 ? `,${end}` : end,
    end,
  };
}
