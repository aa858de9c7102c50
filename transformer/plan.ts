// What checking hands to emitting. A plan is only made for code that can be compiled, so emitting never fails.

import type * as ts from "typescript";
import type { Argument, Placeholder } from "../runtime/parse/model.js";
import type { FieldRule, Style } from "../runtime/shared/record.js";
import type { ShapeRow } from "../runtime/shared/shape.js";

export type ShapeTable = readonly ShapeRow[] | undefined;

export interface Hole extends Placeholder {
  /** What the static type says the value is. It picks the helper, never the text. */
  readonly expected: "string" | "number" | undefined;
  readonly shape: ShapeTable;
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
}

export interface RulePlan extends Omit<FieldRule, "key"> {
  readonly key: FieldPlan["key"];
}

export interface ClassPlan {
  readonly kind: "class";
  readonly erased: ReadonlySet<ts.Node>;
  readonly debug:
    | {
        readonly name: string | undefined;
        readonly style: Style | undefined;
        readonly fields: readonly FieldPlan[];
        readonly rules: readonly RulePlan[];
        readonly shape: ShapeTable;
      }
    | undefined;
  readonly derivesToString: boolean;
  /** Decorators whose arguments are only known when the code runs. They become plain calls. */
  readonly deferred: readonly { readonly call: ts.CallExpression; readonly key?: FieldPlan["key"] }[];
}

/** A call that is redirected to a helper which takes what only the compiler knows. */
export type CallPlan =
  | { readonly kind: "dbg"; readonly location: string; readonly source: string; readonly shape: ShapeTable }
  | { readonly kind: "inspect"; readonly shape: ShapeTable }
  | { readonly kind: "assertEq" | "assertNe"; readonly shapes: readonly ShapeTable[] };

export type Plan = TemplatePlan | ClassPlan | CallPlan;
