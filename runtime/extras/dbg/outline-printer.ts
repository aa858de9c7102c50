// One try of `dbg` at a value: it prints as much as an `Extent` allows, and gives up once its text is sure to be too long.

import { DEBUG, type Spec } from "../../format/spec.js";
import type { Key } from "../../shared/record.js";
import { fieldShape, type Shape } from "../../shared/shape.js";
import type { TraitMethod } from "../../shared/traits.js";
import type { StructBuilder } from "../../text/builders.js";
import { UNITS_PER_COLUMN } from "../../text/cues.js";
import { StackPrinter } from "../../text/inspect-text.js";
import type { Output } from "../../text/output.js";
import type { Brackets } from "../../text/punctuation.js";
import type { Account, AsFields } from "../../value/account.js";
import type { ClassInfo } from "../../value/class-info.js";
import { isSpreadGetter, type Field } from "../../value/field.js";
import { visitArray } from "../../value/indices.js";
import type { Contents } from "../../value/kinds.js";
import { hideParameters, isCredentialHeader } from "../../value/known/credentials.js";
import { HIDDEN } from "../../value/markers.js";
import { dataOf, isObject, quietly } from "../../value/reflect.js";

/** How much of a value is shown. */
export interface Extent {
  /** How many levels of groups are open. Those below are folded, as in `Name { .. }`. */
  readonly depth: number;
  /** At the first level below, a group with at most so many entries is open all the same. */
  readonly small: number;
  /** How many entries of a collection are shown. */
  readonly items: number;
  /** An object with more fields than this is cut as a collection is. */
  readonly fields: number;
  /** How many of an error's frames are shown. */
  readonly frames: number;
}

export interface Setting {
  /** How many lines the text may take. */
  readonly lines: number;
  /** Whether an error is followed by its frames. */
  readonly stack: boolean;
  /** What any try has learnt of an object's fields or an array's elements, of which there may be millions. */
  readonly accounts: Map<object, readonly [Shape | undefined, Account]>;
  readonly counts: Map<Contents, number | undefined>;
}

/** A hook makes one line of all that it is given, so in a shortened value it is given as many levels as Node gives it. */
const HOOK_LEVELS = 3;

/** Undefined where that cannot be told without reading them all. */
function countEntries(object: object, contents: Contents): number | undefined {
  if (contents.kind === "fields") {
    const { fields, marked } = contents;
    return marked === undefined ? fields.length : fields.filter(({ key }) => key !== marked.omits).length;
  }
  if (contents.kind === "array") {
    let count = 0;
    visitArray(object as unknown[], () => ++count > 0);
    return count;
  }
  const keys = contents.kind === "list" ? ["length", "byteLength"] : ["size"];
  return keys.map((key) => quietly((): unknown => Reflect.get(object, key))).find((size) => typeof size === "number");
}

/** The object whose group is being written. There is none for a hand-written Debug's, which cannot be counted. */
interface Current {
  readonly object: object;
  readonly contents: Contents;
}

export class OutlinePrinter extends StackPrinter {
  /** Whether the extent has left anything out. */
  isShortened = false;
  /** Whether a getter that `getters` would run is shown as `<getter>`. */
  hasGetter = false;
  /** Whether it gave up. */
  isTooLong = false;
  private current: Current | undefined = undefined;
  private isInPrimitive = false;
  private readonly width: number;
  /** How much more text may fit, and how much of it was counted. */
  private room: number;
  private counted = 0;

  constructor(
    out: Output,
    private readonly extent: Extent,
    private readonly setting: Setting,
  ) {
    super(out, DEBUG, false);
    this.width = Math.max(1, out.cues!.options.width);
    this.room = setting.lines * this.width * UNITS_PER_COLUMN;
    out.budget.endingAfter = (count, brackets) => this.endingAfter(count, brackets);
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
    return super.textOf(value, this.extent.depth === Infinity ? levels : Math.min(levels, HOOK_LEVELS), asFields);
  }

  /** The brackets of `UserId("u1")` are no level. */
  protected override primitive(value: unknown, brand?: string): void {
    this.isInPrimitive = true;
    super.primitive(value, brand);
    this.isInPrimitive = false;
  }

  protected override writeFrames(frames: readonly string[]): void {
    if (!this.setting.stack) return;
    const shown = this.out.cues!.depth < this.extent.depth ? frames.slice(0, this.extent.frames) : [];
    this.isShortened ||= shown.length < frames.length;
    super.writeFrames(shown);
  }

  protected override accountFor(object: object, shape: Shape | undefined): Account {
    const known = this.setting.accounts.get(object);
    if (known !== undefined && known[0] === shape) return known[1];
    const account = super.accountFor(object, shape);
    // Other contents have an iterator, which serves once.
    const isLasting = account.kind === "contents" && ["fields", "array"].includes(account.contents.kind);
    if (isLasting) this.setting.accounts.set(object, [shape, account]);
    return account;
  }

  protected override handWritten(object: object, method: TraitMethod, shape: Shape | undefined): void {
    this.within(undefined, () => super.handWritten(object, method, shape));
  }

  protected override formatted(value: unknown, spec: Spec, shape: Shape | undefined): void {
    this.within(undefined, () => super.formatted(value, spec, shape));
  }

  protected override contents(object: object, info: ClassInfo, contents: Contents, shape: Shape | undefined): void {
    const isMessage =
      contents.kind === "fields" && info.builtIn === "Stream" && !info.isDerived && "statusCode" in object;
    if (isMessage) this.within(undefined, () => this.httpMessage(object, info, shape));
    else this.within({ object, contents }, () => super.contents(object, info, contents, shape));
  }

  private within(current: Current | undefined, write: () => void): void {
    const outer = this.current;
    this.current = current;
    try {
      write();
    } finally {
      this.current = outer;
    }
  }

  /** Debug shows no field of a stream, since they reach every other request. These are what people look at a request for. */
  private httpMessage(message: object, { name }: ClassInfo, shape: Shape | undefined): void {
    const url = dataOf(message, "url");
    const headers = quietly(() => Reflect.get(message, "headers") as unknown);
    const known: Record<Key, unknown> = {
      url: typeof url === "string" && url !== "" ? hideParameters(url) : undefined,
      headers: isObject(headers)
        ? Object.fromEntries(
            Object.entries(headers).map(([key, text]) => [key, isCredentialHeader(key) ? HIDDEN : text]),
          )
        : undefined,
    };
    const struct = this.debugStruct(name) as unknown as StructBuilder;
    for (const key of ["method", "url", "statusCode", "headers", "params", "query", "body"]) {
      const value = key in known ? known[key] : dataOf(message, key);
      const itsShape = fieldShape(shape, key);
      if (value !== undefined && value !== null && itsShape?.hide !== "skip") struct.field(key, value, itsShape);
    }
    struct.finishNonExhaustive();
  }

  private size(): number | undefined {
    if (this.current === undefined) return undefined;
    const { object, contents } = this.current;
    const { counts } = this.setting;
    if (!counts.has(contents)) counts.set(contents, countEntries(object, contents));
    return counts.get(contents);
  }

  private isFolded(): boolean {
    const below = this.out.cues!.depth - this.extent.depth;
    return below > 0 || (below === 0 && (this.size() ?? Infinity) > this.extent.small);
  }

  private endingAfter(count: number, { isCollection }: Brackets): string | undefined {
    if (this.isInPrimitive) return undefined;
    const { items, fields } = this.extent;
    const isFields = this.current?.contents.kind === "fields";
    const isFolded = count === 0 && this.isFolded();
    const isCut = count >= items && (isFields ? this.size()! > fields : isCollection || fields === 0);
    if (!isFolded && !isCut && !(isCollection && count >= this.limit.maxItems)) return undefined;
    this.isShortened ||= isFolded || isCut;
    const size = isFolded && isFields ? undefined : this.size();
    return size === undefined ? ".." : `<${size - count} more>`;
  }
}
