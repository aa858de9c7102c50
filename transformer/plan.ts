// What checking hands to emitting. A plan is only made for code that can be compiled, so emitting never fails.

import type * as ts from "typescript";
import type { Argument, Placeholder } from "../runtime/format/template.js";
import type { FieldRule, Style } from "../runtime/shared/record.js";
import type { Literal, TagValue } from "./semantics/static-type.js";
import type { ShapePlan } from "./shapes/shape-plan.js";

export type Primitive = "string" | "number" | "bigint" | "boolean";

export interface Hole extends Placeholder {
  /** What the static type says the value is. It picks the helper; only where it is trusted does it change the text. */
  readonly expected: Primitive | undefined;
  /** Whether its helper may do without Debug. A primitive is then converted to its type. */
  readonly isTrusted: boolean;
  readonly shape: ShapePlan | undefined;
  readonly words?: WordsPlan | undefined;
}

/** One `@display`, for the object type that it is printed of. `keys` has a property for each argument index. */
export interface WordedText extends Pick<TemplatePlan, "texts" | "holes"> {
  readonly keys: readonly string[];
}

/** How a value gets the words of its member. Plans may lead back to each other. */
export class WordsPlan {
  /** Of the tag. Without one, every object counts as having the tag `true`. */
  key: string | undefined = undefined;
  objects: [tag: TagValue, text: WordedText | WordsPlan][] = [];
  values: [value: Literal, text: string][] = [];
  /** For the Debug of an object that fits no case. */
  shape: ShapePlan | undefined = undefined;
}

export interface TemplatePlan {
  readonly kind: "template";
  readonly isLazy: boolean;
  readonly texts: readonly string[];
  readonly holes: readonly Hole[];
  /** The expressions to evaluate, in source order. */
  readonly operands: readonly ts.Expression[];
  /** For each argument index of the template, the operand that gives it. */
  readonly sources: readonly number[];
  /** The names to look up in the last operand when the code runs, with their offsets in the template. */
  readonly lookups: readonly Argument[];
  /** Whether formatting as it goes gives what evaluating every operand first would. */
  readonly canInline: boolean;
}

export interface FieldPlan {
  /** An expression where the name is computed. */
  readonly key: string | ts.Expression;
  readonly isPrivate: boolean;
  /** Whether a base class declares it too. */
  readonly isInherited: boolean;
  readonly isHidden: boolean;
  readonly isPromise: boolean;
}

export interface RulePlan extends Omit<FieldRule, "key" | "with"> {
  readonly key: FieldPlan["key"];
}

export interface RecordPlan {
  readonly name: string | undefined;
  readonly style: Style | undefined;
  readonly fields: readonly FieldPlan[];
  readonly rules: readonly RulePlan[];
  readonly shape: ShapePlan | undefined;
}

/** A decorator whose arguments are only known when the code runs. It becomes a plain call. */
export interface DeferredCall {
  readonly call: ts.CallExpression;
  readonly key?: FieldPlan["key"];
  /** Whether it is called in a statement before the class, because it would mean something else inside. */
  readonly isHoisted?: boolean;
}

export interface ClassPlan {
  readonly kind: "class";
  /** Our decorators. Empty where they stay and do their own work, and the class only gains what the compiler knows. */
  readonly erased: readonly ts.Decorator[];
  /** Where they stay, and a static block still sees the class as written: its name, for it has no `this` there. */
  readonly ownName?: string | undefined;
  readonly record: RecordPlan | undefined;
  readonly derivesToString: boolean;
  readonly deferred: readonly DeferredCall[];
  /** Whether defining it has no effect, so that a bundler may be told to drop it where it is unused. */
  readonly isDroppable?: boolean;
}

/** A call that is given what only the compiler knows, mostly by way of a helper, or that is dropped. */
export type CallPlan =
  | { readonly kind: "assertCompiled" }
  | { readonly kind: "trustedJoin"; readonly words: WordsPlan | undefined }
  | { readonly kind: "join" | "columns" | "display"; readonly words: WordsPlan }
  | { readonly kind: "dbg"; readonly location: string; readonly source: string; readonly shape: ShapePlan | undefined }
  | { readonly kind: "inspect" | "toPlain"; readonly shape: ShapePlan | undefined }
  | { readonly kind: "assertEq" | "assertNe" | "builder"; readonly shapes: readonly (ShapePlan | undefined)[] };

export type Plan = TemplatePlan | ClassPlan | CallPlan;
