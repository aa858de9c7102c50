import { DEBUG } from "../../format/spec.js";
import { isRedactedKey, realm } from "../../shared/realm.js";
import { debugText } from "../../text/printer.js";
import { infoOf } from "../../value/class-info.js";
import { rejectionIn } from "../../value/known/validators.js";
import { hideKeysIn } from "./keys-in-text.js";

/** An earlier version hides a field of Joi's if it is told of a redacted key that the field repeats. */
const ALWAYS_REDACTED = "derive-fmt.redacted";

/**
 * From now on, in each copy of the package, redacts every field, property, header and map entry under such a key.
 * A string matches a whole key in any letter case; a RegExp is tested. Nothing takes a key back.
 *
 * @example
 * redactKeys("apiKey");
 * fmt`${{ user: "ann", apiKey: "k1" }}{:?}`; // → { user: "ann", apiKey: <redacted> }
 */
export function redactKeys(...keys: (string | RegExp)[]): void {
  const names = new Set<string>();
  const patterns: RegExp[] = [];
  let fault: TypeError | undefined;
  for (const key of keys as unknown[]) {
    if (typeof key === "string") names.add(key.toLowerCase());
    else if (Object.prototype.toString.call(key) === "[object RegExp]") {
      // With `g` or `y`, each test would start where the last one ended.
      patterns.push(new RegExp(key as RegExp, (key as RegExp).flags.replace(/[gy]/g, "")));
    } else {
      const advice = 'pass each key as a string or a RegExp, as in redactKeys("password", /token/i)';
      fault ??= new TypeError(`redactKeys cannot take ${debugText(key, DEBUG)}; ${advice}`);
    }
  }
  const earlier = realm.isRedacted;
  realm.isRedacted = (key) =>
    key === ALWAYS_REDACTED ||
    names.has(key.toLowerCase()) ||
    patterns.some((pattern) => pattern.test(key)) ||
    earlier?.(key) === true;
  realm.echoInJoi = (owner, key) =>
    rejectionIn(owner, infoOf(owner))?.(key) ? { keys: [ALWAYS_REDACTED] } : undefined;
  realm.hideKeysIn = (text) => hideKeysIn(text, isRedactedKey);
  realm.revision++;
  // Last, so that the sound keys hold even if the error is caught.
  if (fault !== undefined) throw fault;
}
