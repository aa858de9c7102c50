// The walk that all readers share. It hides what static types hide, stops at cycles and limits, and turns any failure
// into a marker. A reader only says what to make of each kind of thing, and calls `read` for the parts.

import { TRUNCATED } from "../format/limits.js";
import type { Spec } from "../format/spec.js";
import { realm } from "../shared/realm.js";
import type { Shape } from "../shared/shape.js";
import type { TraitMethod } from "../shared/traits.js";
import { accountOf, type Account, type AsFields, type TextService } from "./account.js";
import { infoOf, type ClassInfo } from "./class-info.js";
import { thrownText } from "./errors.js";
import { isSpreadGetter, shownValue, type Field } from "./field.js";
import type { Shortening } from "./hooks.js";
import type { Contents } from "./kinds.js";
import { forgetSearches } from "./known/validators.js";
import { CYCLE, GETTER, isMarker, isStackOverflow, REDACTED, UNREADABLE } from "./markers.js";
import { isObject } from "./reflect.js";

/** What a reader may still spend. */
export interface Limit extends Shortening {
  /** How many objects may be open at once, counting those of the calls around this one. */
  maxDepth: number;
  isSpent(): boolean;
}

/** Forgets what the last outermost call has spent and found. */
export function beginCall(): void {
  realm.spent = 0;
  forgetSearches();
}

export abstract class Reader<Result> implements TextService {
  abstract readonly limit: Limit;

  /** `brand` is the name of its marked type. */
  protected abstract primitive(value: unknown, brand: string | undefined): Result;
  /** Our own word in a value's place: a marker such as `<cycle>`, or an enum member's name. */
  protected abstract word(text: string): Result;
  protected abstract handWritten(object: object, method: TraitMethod, shape: Shape | undefined): Result;
  protected abstract contents(object: object, info: ClassInfo, contents: Contents, shape: Shape | undefined): Result;
  /** The value of a field that has a spec of its own. */
  protected abstract formatted(value: unknown, spec: Spec, shape: Shape | undefined): Result;
  abstract textOf(value: unknown, levels?: number, asFields?: AsFields): string;

  /** For a reader that writes as it goes: gives a function that takes back all that is written from now on. */
  protected checkpoint?(): () => void;

  /** For a reader that has a better word than `<truncated>` for an object below its last level. */
  protected tooDeep?(object: object, shape: Shape | undefined): string | undefined;

  get depthLeft(): number {
    return this.limit.maxDepth - realm.ancestors.length;
  }

  read(value: unknown, shape?: Shape): Result {
    if (shape?.hide === "redact") return this.word(REDACTED);
    if (!isObject(value)) {
      const word = isMarker(value) ? value.description : shape?.names?.get(value);
      return word === undefined ? this.primitive(value, shape?.brands?.get(typeof value)) : this.word(word);
    }
    if (realm.ancestors.includes(value)) return this.word(CYCLE);
    if (this.limit.isSpent()) return this.word(TRUNCATED);
    return this.depthLeft > 0 ? this.readObject(value, shape) : this.word(this.tooDeep?.(value, shape) ?? TRUNCATED);
  }

  protected readObject(object: object, shape: Shape | undefined): Result {
    const { ancestors } = realm;
    const depth = ancestors.length;
    if (depth === 0) beginCall();
    const takeBack = this.checkpoint?.();
    ancestors.push(object);
    try {
      const result = this.readAccount(object, this.accountFor(object, shape), shape);
      ancestors.pop();
      return result;
    } catch (error) {
      // This comes before any call, because after a stack overflow a call may throw again.
      ancestors.length = depth;
      takeBack?.();
      if (!isStackOverflow(error)) return this.word(UNREADABLE);
      this.limit.maxDepth = depth;
      return this.word(TRUNCATED);
    }
  }

  protected accountFor(object: object, shape: Shape | undefined): Account {
    return accountOf(object, shape);
  }

  protected readAccount(object: object, account: Account, shape: Shape | undefined): Result {
    switch (account.kind) {
      case "hand-written":
        return this.runUserCode(() => this.handWritten(object, account.method, shape));
      case "hook":
      case "toString":
        return this.runUserCode(() => this.contents(object, account.info, account.run(this), shape));
      case "contents":
        return this.contents(object, account.info, account.contents, shape);
    }
  }

  /** The field as this reader reads it: with `getters`, as a spread would. */
  protected asRead(object: object, field: Field): Field {
    return this.limit.getters && isSpreadGetter(object, field) ? { ...field, runsGetter: true } : field;
  }

  readField(object: object, given: Field): Result {
    const field = this.asRead(object, given);
    if (!field.runsGetter && !field.mask) return this.readFieldValue(shownValue(object, field), field);
    return this.runUserCode(() => this.readFieldValue(this.computedValue(object, field), field));
  }

  /** What stands for a field that may have a getter or a mask. It may throw. */
  protected computedValue(object: object, field: Field): unknown {
    return shownValue(object, field);
  }

  /** An array's element, which has no field of its own unless it is a getter that is to be run. */
  protected readElement(array: readonly unknown[], index: number, value: unknown, shape: Shape | undefined): Result {
    if (value !== GETTER || !this.limit.getters) return this.read(value, shape);
    return this.readField(array, { ...infoOf(array).fields.field(`${index}`), shape });
  }

  private readFieldValue(value: unknown, { spec, shape, mask }: Field): Result {
    // What a mask gives is not of the field's type.
    if (mask !== undefined) shape = undefined;
    return spec === undefined || isMarker(value) ? this.read(value, shape) : this.formatted(value, spec, shape);
  }

  /** If the code throws, the result is `<threw …>`, and never the fields that it may have been there to hide. */
  protected runUserCode(run: () => Result): Result {
    const takeBack = this.checkpoint?.();
    try {
      return run();
    } catch (thrown) {
      if (isStackOverflow(thrown)) throw thrown;
      takeBack?.();
      return this.word(thrownText(thrown, (value) => this.textOf(value)));
    }
  }
}
