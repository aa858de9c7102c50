// Display without Debug, for the holes that `"trustTypes": "all"` covers.

import { cutAndPad, padToWidth } from "../format/pad.js";
import type { Spec } from "../format/spec.js";
import { realm } from "../shared/realm.js";
import type { Formatter, TraitMethod } from "../shared/traits.js";
import { UNREADABLE } from "../value/markers.js";
import { quietly } from "../value/reflect.js";
import { displayType, displayWith, type BeyondDisplay, type NumberForms } from "./display.js";

/** Marks the Display of `join`, whose items are to be trusted as the hole is. */
export type PlainMethod = TraitMethod & { isPlain?: true };

/**
 * Runs one of our own methods, which ask nothing of Debug. In a bundle that never names `Display`, any other method
 * comes with an earlier version of the package, and what that asks of Debug is left out, as `..`.
 */
function textWithoutFormatter(beyond: BeyondDisplay, method: TraitMethod, value: unknown, spec: Spec): string {
  let written = "";
  const write = (text: string): void => void (written += text);
  const leaveOut = (name = ""): never => {
    write(`${name}..`);
    const builder: unknown = new Proxy({}, { get: () => () => builder });
    return builder as never;
  };
  const f: Formatter = {
    ...{ spec, write, debugStruct: leaveOut, debugTuple: leaveOut, debugList: leaveOut, debugSet: leaveOut },
    debugMap: leaveOut,
    debug: () => write(".."),
    pad: (text) => write(cutAndPad(text, spec)),
    display: (inner) => write(displayWith(beyond, inner, spec)),
    indented: (body) => body(f),
  };
  method.call(value, f);
  return padToWidth(written, spec, displayType(spec) === "" ? "<" : ">");
}

/** A value that has no form for the spec then prints as `String` makes it. */
export function withoutDebug(numbers: NumberForms): BeyondDisplay {
  const beyond: BeyondDisplay = {
    ...numbers,
    formlessText: (value, spec) => padToWidth(quietly(() => String(value)) ?? UNREADABLE, spec),
    writtenText: (method: PlainMethod, value, spec) =>
      method.isPlain || !realm.writtenText
        ? textWithoutFormatter(beyond, method, value, spec)
        : realm.writtenText(method, value, spec),
    causesText: () => "",
  };
  return beyond;
}
