// A validator's issue that a caller passes as the fields of a line. The line takes its keys, and is no issue for that:
// its level, its bindings and the caller's words have to stay.

import { hiddenByRule, infoOf, LINE, mayBeRejection, Parts, put, validatorOf } from "../../runtime/for-loggers.js";

type Fields = Record<string | symbol, unknown>;

export function isIssue(value: unknown): value is Fields {
  if (typeof value !== "object" || value === null) return false;
  try {
    return ("message" in value || "property" in value) && mayBeRejection(value, infoOf(value)) && !!validatorOf(value);
  } catch {
    // Some proxies throw on a key that they do not know.
    return false;
  }
}

/** Its fields less what is hidden, marked as a line. The mark goes along into each copy that the logger makes. */
export function checkedAsLine(issue: Fields, isTheLoggers: (key: string) => boolean = () => false): Fields {
  const parts = new Parts(issue, infoOf(issue));
  const line: Fields = { ...issue, [LINE]: [] };
  for (const key of Object.keys(line)) {
    const hidden = isTheLoggers(key) ? undefined : hiddenByRule(issue, parts.field(key));
    if (hidden?.isSkipped === false) put(line, key, hidden.shown);
  }
  return line;
}
