import { DISPLAY, type Spec } from "../../runtime/format/spec.js";
import type * as internal from "../../runtime/internal.js";
import { tableOf, type ShapePlan } from "../shapes/shape-plan.js";
import { call, element, name, object, property, type Code, type Expression, type FunctionDeclaration } from "./code.js";

/** The file being emitted: its name for the helpers, and the constants that its templates share. */
export class Module {
  /** No name in the file begins with it. */
  readonly helpers: string = "_fmt";
  private readonly constants = new Map<string, string>();
  /** Each with its index in the file's one table. */
  private readonly shapes = new Map<ShapePlan, number>();

  /** A component's framework decides where its top-level variables live, so it gets none of ours. */
  constructor(
    text: string,
    private readonly hasConstants: boolean,
  ) {
    for (let suffix = 1; text.includes(this.helpers); suffix++) this.helpers = `_fmt${suffix}`;
  }

  /** To be declared with `var`, and set on first use: a cycle of imports can call a function before its module has run. */
  get variables(): string[] {
    return [...this.constants.values(), ...(this.shapes.size > 0 ? [`${this.helpers}Shapes`] : [])];
  }

  /** Declared with `function` for the same reason. It gives the file's shapes, which it links on first use. */
  get functions(): FunctionDeclaration[] {
    if (this.shapes.size === 0) return [];
    const value = this.call("shapeTable", this.rows([...this.shapes.keys()]));
    return [{ name: `${this.helpers}Table`, result: { kind: "once", name: `${this.helpers}Shapes`, value } }];
  }

  helper(helper: keyof typeof internal): Expression {
    return property(name(this.helpers), helper);
  }

  call(helper: keyof typeof internal, ...args: Code[]): Expression {
    return call(this.helper(helper), ...args);
  }

  /** The parts of a spec that are not the default. */
  specParts(spec: Spec): Record<string, Code> {
    const parts = Object.entries(spec).filter(([key, value]) => value !== DISPLAY[key as keyof Spec]);
    return { ...Object.fromEntries(parts), element: spec.element && this.spec(spec.element) };
  }

  spec(spec: Spec): Expression {
    return this.call("createSpec", object(this.specParts(spec)));
  }

  sharedSpec(spec: Spec): Expression {
    return this.constant("Spec", spec, this.spec(spec));
  }

  shape(plan: ShapePlan | undefined): Expression | undefined {
    if (plan === undefined) return undefined;
    if (!this.hasConstants) return this.call("enumNames", this.rows([plan]));
    if (!this.shapes.has(plan)) this.shapes.set(plan, this.shapes.size);
    return element(call(name(`${this.helpers}Table`)), this.shapes.get(plan));
  }

  private rows(roots: readonly ShapePlan[]): Code {
    return tableOf(roots).map((row) => object({ ...row, spec: row.spec && this.spec(row.spec) }));
  }

  private constant(kind: string, identity: unknown, value: Expression): Expression {
    if (!this.hasConstants) return value;
    const key = JSON.stringify(identity, (_, part: unknown) => (typeof part === "number" ? [`${part}`] : part));
    if (!this.constants.has(key)) this.constants.set(key, `${this.helpers}${kind}${this.constants.size + 1}`);
    return { kind: "once", name: this.constants.get(key)!, value };
  }
}
