import type * as core from "../../runtime/core.js";
import { DISPLAY, type Spec } from "../../runtime/format/spec.js";
import type * as internal from "../../runtime/internal.js";
import { cached } from "../collections.js";
import { tableOf, type ShapePlan } from "../shapes/shape-plan.js";
import { CORE, INTERNAL } from "../typescript.js";
import {
  call,
  element,
  name,
  object,
  property,
  type Chooser,
  type Code,
  type Expression,
  type Constant,
} from "./code.js";

type Helper = keyof typeof internal;

/** The compiler holds this list to the difference between the two entries. */
const EXTRAS: Record<Exclude<Helper, keyof typeof core>, true> = {
  assertEqAs: true,
  assertNeAs: true,
  columnsAs: true,
  dbgAt: true,
  inspectAs: true,
  toPlainAs: true,
};

/** The file being emitted: its name for the helpers, and the constants that its templates share. */
export class Module {
  /** No name in the file begins with it. */
  readonly helpers: string = "_fmt";
  /** Where its helpers come from. */
  entry = CORE;
  /** By their JSON. */
  private readonly specs = new Map<string, Constant>();
  /** Each with its index in the file's one table. */
  private readonly shapes = new Map<ShapePlan, number>();
  private readonly chooserNames = new Map<object, string>();
  private readonly choosers: Chooser[] = [];

  /** A component's framework decides where its top-level variables live, so it gets none of ours. */
  constructor(
    text: string,
    private readonly hasConstants: boolean,
  ) {
    for (let suffix = 1; text.includes(this.helpers); suffix++) this.helpers = `_fmt${suffix}`;
  }

  get constants(): (Constant | Chooser)[] {
    const table = this.shapes.size > 0 && this.call("shapeTable", this.rows([...this.shapes.keys()]));
    return [
      ...this.specs.values(),
      ...(table ? [{ name: `${this.helpers}Table`, value: table }] : []),
      ...this.choosers,
    ];
  }

  /** The function for `key`. It is named before it is built, since it may call itself. */
  chooser(key: object, build: () => Omit<Chooser, "name">): Expression {
    const isOutermost = this.chooserNames.size === 0;
    if (!this.chooserNames.has(key)) {
      const own = `${this.helpers}Words${this.chooserNames.size + 1}`;
      this.chooserNames.set(key, own);
      this.choosers.push({ name: own, ...build() });
    }
    const result = name(this.chooserNames.get(key)!);
    if (this.hasConstants || !isOutermost) return result;
    this.chooserNames.clear();
    return { kind: "scope", functions: this.choosers.splice(0), result };
  }

  helper(helper: Helper): Expression {
    if (helper in EXTRAS) this.entry = INTERNAL;
    return property(name(this.helpers), helper);
  }

  call(helper: Helper, ...args: Code[]): Expression {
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
    if (!this.hasConstants) return this.spec(spec);
    const create = (): Constant => ({ name: `${this.helpers}Spec${this.specs.size + 1}`, value: this.spec(spec) });
    return call(name(cached(this.specs, JSON.stringify(spec), create).name));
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
}
