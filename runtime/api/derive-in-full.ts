// Deriving where an instance prints its Debug text everywhere, in `console.log` too.

import { MAX_DEPTH, MAX_LENGTH, truncate } from "../format/limits.js";
import { DEBUG, DISPLAY } from "../format/spec.js";
import type { WrittenRecord } from "../shared/record.js";
import type { Shape } from "../shared/shape.js";
import { DISPLAY_METHOD } from "../shared/traits.js";
import { Cues } from "../text/cues.js";
import { inspectText, StackPrinter } from "../text/inspect-text.js";
import { debugText, displayText, textWithin } from "../text/printer.js";
import { accountOf } from "../value/account.js";
import { classInfo, infoOf } from "../value/class-info.js";
import { quietly, traitMethod } from "../value/reflect.js";
import { addRecord, define, sealedError, type Class, type Showing } from "./install-record.js";

/** Past Node's depth, an object is named, as Node names it. */
class ConsolePrinter extends StackPrinter {
  protected override tooDeep(object: object, shape: Shape | undefined): string | undefined {
    return quietly(() => {
      const account = accountOf(object, shape);
      const contents = account.kind === "contents" ? account.contents : undefined;
      if (contents?.kind === "text") return contents.debug;
      const name = (contents?.kind === "fields" ? contents.marked?.name : undefined) ?? infoOf(object).name;
      return name === "Array" ? "[..]" : `${name} { .. }`.trimStart();
    });
  }
}

export const AS_DEBUG: Showing = {
  forConsole(instance, depth, options) {
    const layout = {
      width: options.breakLength === Infinity ? Infinity : 80,
      indent: 4,
      colors: !!options.colors,
    };
    const limits = {
      maxDepth: (depth ?? Infinity) + 1,
      maxItems: options.maxArrayLength ?? Infinity,
      maxLength: MAX_LENGTH,
      maxString: options.maxStringLength ?? Infinity,
    };
    return truncate(inspectText(instance, undefined, limits, new Cues(layout), ConsolePrinter), MAX_LENGTH);
  },
  forEarlierFormatter(f, instance, prototype) {
    f.write(
      textWithin({ maxDepth: MAX_DEPTH, maxItems: MAX_LENGTH }, instance, Infinity, { info: classInfo(prototype) }),
    );
  },
};

export function deriveDebug(target: Class, record: WrittenRecord): void {
  addRecord(target.prototype as object, { ...record, derives: true }, AS_DEBUG);
}

export function deriveToString(target: Class): void {
  const isDefined = define(target.prototype as object, "toString", function toString(this: object): string {
    // Without a Display, the fall-back would call this very method.
    return traitMethod(this, DISPLAY_METHOD) === undefined ? debugText(this, DEBUG) : displayText(this, DISPLAY);
  });
  if (!isDefined) throw sealedError();
}
