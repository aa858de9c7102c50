import { lineBreak } from "./writer.js";

// What stands between values. The engine's cost is per piece of text, not per character, so the comma,
// the label and the quotes of the strings on either side are joined once and kept.

/** What names an entry, such as `id: `. It belongs to one kind of brackets. */
export interface Label {
  readonly text: string;
  readonly joints: string[];
}

export interface Brackets {
  readonly open: string;
  readonly close: string;
  /** Stands inside each bracket in the compact form. */
  readonly gap: string;
  /** The whole text when there are no entries. */
  readonly empty: string;
  /** `maxItems` cuts a collection short, but never a type's fields. */
  readonly isCollection: boolean;
  /** For entries that have no label. */
  readonly blank: Label;
  readonly closings: string[];
}

/** What a joint follows. Added to `Opens`, it gives the joint's slot. */
export const enum After {
  Nothing = 0,
  Value = 2,
  UnclosedString = 4,
  /** Only before a closing. */
  Ellipsis = 1,
}

export const enum Opens {
  Value,
  String,
}

const SLOTS = 6;
const MAX_KEPT_LEVEL = 8;

export function createLabel(text: string): Label {
  return { text, joints: [] };
}

function createBrackets(open: string, close: string, gap: string, empty: string, isCollection: boolean): Brackets {
  return { open, close, gap, empty, isCollection, blank: createLabel(""), closings: [] };
}

export function structBrackets(name: string): Brackets {
  return createBrackets(`${name} {`, "}", " ", name, false);
}

export function tupleBrackets(name: string): Brackets {
  return createBrackets(`${name}(`, ")", "", name, false);
}

export function objectBrackets(): Brackets {
  return createBrackets("{", "}", " ", "{}", true);
}

export const STRUCT: Brackets = /* @__PURE__ */ structBrackets("");
export const TUPLE: Brackets = /* @__PURE__ */ tupleBrackets("");
/** Only for closing: Rust tells `(1,)` from `(1)`. */
export const ONE_TUPLE: Brackets = /* @__PURE__ */ createBrackets("(", ")", ",", "", false);
export const LIST: Brackets = /* @__PURE__ */ createBrackets("[", "]", "", "[]", true);
export const SET: Brackets = /* @__PURE__ */ createBrackets("{", "}", "", "{}", true);

/** All that leads up to an entry's value. `level` is that of the entry, and 0 in the compact form. */
export function joint(brackets: Brackets, label: Label, level: number, after: After, opens: Opens): string {
  return label.joints[level * SLOTS + after + opens] ?? makeJoint(brackets, label, level, after, opens);
}

/** All that follows the last entry's value. */
export function closing(brackets: Brackets, level: number, after: After): string {
  return brackets.closings[level * SLOTS + after] ?? makeClosing(brackets, level, after);
}

function makeJoint({ open, gap }: Brackets, label: Label, level: number, after: After, opens: Opens): string {
  return keep(label.joints, level, after + opens, [
    after === After.Nothing ? open : after === After.Value ? "," : '",',
    level > 0 ? lineBreak(level) : after === After.Nothing ? gap : " ",
    label.text,
    opens === Opens.String ? '"' : "",
  ]);
}

function makeClosing({ gap, close, closings }: Brackets, level: number, after: After): string {
  return keep(closings, level, after, [
    after === After.UnclosedString ? '"' : "",
    level > 0 && after !== After.Ellipsis ? "," : "",
    level > 0 ? lineBreak(level - 1) : gap,
    close,
  ]);
}

/** `join` makes one flat string, where `+` would leave a tree to walk at each use. */
function keep(kept: string[], level: number, slot: number, pieces: string[]): string {
  const text = pieces.join("");
  if (level <= MAX_KEPT_LEVEL) kept[level * SLOTS + slot] = text;
  return text;
}
