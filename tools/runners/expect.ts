// A tester for `expect.addEqualityTesters`, in Jest and Vitest. Their own equality finds nothing in a Secret, and so
// takes any two for equal.

import { SECRET } from "../../runtime/shared/record.js";

interface Secret {
  expose(): unknown;
}

/** Each runner has a type of its own for the list of testers, which is only passed on here. */
interface Runner {
  equals(left: unknown, right: unknown, testers?: never, isStrict?: boolean): boolean;
}

function isSecret(value: unknown): value is Secret {
  return typeof value === "object" && value !== null && SECRET in value;
}

/** Two Secrets are equal only if what they hold is. Any other pair of values is left to the runner. */
function areSecretsEqual(this: Runner, left: unknown, right: unknown, testers: unknown): boolean | undefined {
  if (isSecret(left) && isSecret(right)) return this.equals(left.expose(), right.expose(), testers as never, true);
  return isSecret(left) || isSecret(right) ? false : undefined;
}

export = Object.assign(areSecretsEqual, { default: areSecretsEqual });
