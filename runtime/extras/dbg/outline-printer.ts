// One try of `dbg` at a value: it prints as much as its folding allows, and gives up once its text is sure to be too long.

import { DEBUG, type Spec } from "../../format/spec.js";
import type { Key } from "../../shared/record.js";
import type { Shape } from "../../shared/shape.js";
import type { TraitMethod } from "../../shared/traits.js";
import type { Limits } from "../../text/budget.js";
import { UNITS_PER_COLUMN } from "../../text/cues.js";
import { outputFor, StackPrinter } from "../../text/inspect-text.js";
import type { Account, AsFields } from "../../value/account.js";
import type { ClassInfo } from "../../value/class-info.js";
import { isSpreadGetter, type Field } from "../../value/field.js";
import type { Contents } from "../../value/kinds.js";
import { closerAccountOf } from "./closer-look.js";
import type { Folding } from "./folding.js";
import { TextRoom } from "./text-room.js";

export interface Setting {
  /** How many lines the text may take. */
  readonly lines: number;
  /** How many characters count as one of them. */
  readonly width: number;
  /** Whether an error is followed by its frames. */
  readonly stack: boolean;
  /** What any try has learnt of an object's fields or an array's elements, of which there may be millions. */
  readonly accounts: Map<object, readonly [Shape | undefined, Account]>;
  /** What each getter or mask gave or threw, so that none runs a second time. */
  readonly computed: Map<object, Map<Key, () => unknown>>;
}

/** A hook makes one line of all that it is given, so in a shortened value it is given as many levels as Node gives it. */
const HOOK_LEVELS = 3;

export class OutlinePrinter extends StackPrinter {
  /** Whether a getter that `getters` would run is shown as `<getter>`. */
  hasGetter = false;
  /** Whether it gave up. */
  isTooLong = false;
  /** That of the hand-written Debug that is writing. Each entry of a group gets its own. */
  private textRoom: TextRoom | undefined = undefined;

  constructor(
    limits: Limits,
    private readonly folding: Folding,
    private readonly setting: Setting,
  ) {
    const maxString = folding.extent.text * setting.width;
    super(outputFor({ ...limits, maxString }, folding.cues, folding.endingAfter), DEBUG, false);
  }

  override read(value: unknown, shape?: Shape): void {
    const { lines, width } = this.setting;
    this.isTooLong ||= this.out.writer.length > lines * width * UNITS_PER_COLUMN;
    if (this.isTooLong) this.limit.maxLength = 0;
    this.writingIn(undefined, () => super.read(value, shape));
  }

  /** What a hand-written Debug hands on is part of its own text. */
  override debug(value: unknown, shape?: Shape): void {
    if (!this.textRoom?.isCut) super.read(value, shape);
  }

  override write(text: string): void {
    super.write(this.textRoom && typeof text === "string" ? this.within(this.textRoom, text) : text);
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
    if (typeof value === "string" && value.length > this.limit.maxString!) this.folding.isShortened = true;
    if (brand === undefined) super.primitive(value);
    else this.folding.within("brand", () => super.primitive(value, brand));
  }

  protected override writeFrames(frames: readonly string[]): void {
    if (this.setting.stack) super.writeFrames(this.folding.framesShown(frames));
  }

  protected override accountFor(object: object, shape: Shape | undefined): Account {
    const known = this.setting.accounts.get(object);
    if (known !== undefined && known[0] === shape) return known[1];
    const account = closerAccountOf(object, super.accountFor(object, shape), shape);
    // Other contents have an iterator, which serves once.
    const isLasting = account.kind !== "contents" || ["fields", "array"].includes(account.contents.kind);
    if (isLasting) this.setting.accounts.set(object, [shape, account]);
    return account;
  }

  protected override computedValue(object: object, field: Field): unknown {
    const { computed } = this.setting;
    if (field.isPrivate && !field.mask) return super.computedValue(object, field);
    const known = computed.get(object) ?? computed.set(object, new Map()).get(object)!;
    if (!known.has(field.key))
      known.set(
        field.key,
        repeatable(() => super.computedValue(object, field)),
      );
    return known.get(field.key)!();
  }

  protected override handWritten(object: object, method: TraitMethod, shape: Shape | undefined): void {
    const write = (): void => this.folding.within("hand-written", () => super.handWritten(object, method, shape));
    this.writingIn(this.textRoom ?? this.newRoom(), write);
  }

  override formatted(value: unknown, spec: Spec, shape: Shape | undefined): void {
    this.folding.within("hand-written", () => super.formatted(value, spec, shape));
  }

  protected override contents(object: object, info: ClassInfo, contents: Contents, shape: Shape | undefined): void {
    if (contents.kind === "text") contents = { ...contents, debug: this.within(this.newRoom(), contents.debug) };
    this.folding.within({ object, contents }, () => super.contents(object, info, contents, shape));
  }

  private newRoom(): TextRoom {
    return new TextRoom(this.folding.extent.text, this.setting.width);
  }

  private within(room: TextRoom, text: string): string {
    const shown = room.take(text);
    this.folding.isShortened ||= room.isCut;
    return shown;
  }

  private writingIn(room: TextRoom | undefined, write: () => void): void {
    const outer = this.textRoom;
    this.textRoom = room;
    try {
      write();
    } finally {
      this.textRoom = outer;
    }
  }
}

/** Runs the function now, and gives one that returns or throws the same. */
function repeatable(run: () => unknown): () => unknown {
  try {
    const result = run();
    return () => result;
  } catch (thrown) {
    return () => {
      throw thrown;
    };
  }
}
