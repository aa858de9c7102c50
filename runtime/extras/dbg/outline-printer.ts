// One try of `dbg` at a value: it prints as much as its folding allows, and gives up once its text is sure to be too long.

import { DEBUG, type Spec } from "../../format/spec.js";
import type { Shape } from "../../shared/shape.js";
import type { TraitMethod } from "../../shared/traits.js";
import type { Limits } from "../../text/budget.js";
import { UNITS_PER_COLUMN } from "../../text/cues.js";
import { outputFor, StackPrinter } from "../../text/inspect-text.js";
import type { Account, AsFields } from "../../value/account.js";
import type { ClassInfo } from "../../value/class-info.js";
import { isSpreadGetter, type Field } from "../../value/field.js";
import type { Contents } from "../../value/kinds.js";
import type { Folding } from "./folding.js";
import { httpDebugOf } from "./http-messages.js";

export interface Setting {
  /** How many lines the text may take. */
  readonly lines: number;
  /** Whether an error is followed by its frames. */
  readonly stack: boolean;
  /** What any try has learnt of an object's fields or an array's elements, of which there may be millions. */
  readonly accounts: Map<object, readonly [Shape | undefined, Account]>;
}

/** A hook makes one line of all that it is given, so in a shortened value it is given as many levels as Node gives it. */
const HOOK_LEVELS = 3;

export class OutlinePrinter extends StackPrinter {
  /** Whether a getter that `getters` would run is shown as `<getter>`. */
  hasGetter = false;
  /** Whether it gave up. */
  isTooLong = false;
  private readonly width: number;
  /** How much more text may fit, and how much of it was counted. */
  private room: number;
  private counted = 0;

  constructor(
    limits: Limits,
    private readonly folding: Folding,
    private readonly setting: Setting,
  ) {
    super(outputFor(limits, folding.cues, folding.endingAfter), DEBUG, false);
    this.width = Math.max(1, folding.cues.options.width);
    this.room = setting.lines * this.width * UNITS_PER_COLUMN;
  }

  override read(value: unknown, shape?: Shape): void {
    const { writer, budget } = this.out;
    // A long string takes one line, and no more.
    this.room -= Math.min(writer.length - this.counted, this.width);
    this.counted = writer.length;
    this.isTooLong ||= this.room < 0;
    if (this.isTooLong) budget.maxLength = 0;
    super.read(value, shape);
  }

  override readField(object: object, field: Field): void {
    this.hasGetter ||= !this.limit.getters && isSpreadGetter(object, field);
    super.readField(object, field);
  }

  override textOf(value: unknown, levels = Infinity, asFields?: AsFields): string {
    return super.textOf(
      value,
      this.folding.extent.depth === Infinity ? levels : Math.min(levels, HOOK_LEVELS),
      asFields,
    );
  }

  protected override primitive(value: unknown, brand?: string): void {
    if (brand === undefined) super.primitive(value);
    else this.folding.within("brand", () => super.primitive(value, brand));
  }

  protected override writeFrames(frames: readonly string[]): void {
    if (this.setting.stack) super.writeFrames(this.folding.framesShown(frames));
  }

  protected override accountFor(object: object, shape: Shape | undefined): Account {
    const known = this.setting.accounts.get(object);
    if (known !== undefined && known[0] === shape) return known[1];
    const account = super.accountFor(object, shape);
    const method = account.kind === "contents" ? httpDebugOf(object, account.info, shape) : undefined;
    if (method !== undefined) return { kind: "hand-written", method };
    // Other contents have an iterator, which serves once.
    const isLasting = account.kind === "contents" && ["fields", "array"].includes(account.contents.kind);
    if (isLasting) this.setting.accounts.set(object, [shape, account]);
    return account;
  }

  protected override handWritten(object: object, method: TraitMethod, shape: Shape | undefined): void {
    this.folding.within("hand-written", () => super.handWritten(object, method, shape));
  }

  override formatted(value: unknown, spec: Spec, shape: Shape | undefined): void {
    this.folding.within("hand-written", () => super.formatted(value, spec, shape));
  }

  protected override contents(object: object, info: ClassInfo, contents: Contents, shape: Shape | undefined): void {
    this.folding.within({ object, contents }, () => super.contents(object, info, contents, shape));
  }
}
