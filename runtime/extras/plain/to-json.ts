// `toJSON`, for the readers that make data. Debug never calls it.

import type { Account } from "../../value/account.js";
import type { ClassInfo } from "../../value/class-info.js";
import { Parts } from "../../value/parts.js";
import { methodIn, usersLinks } from "../../value/prototype-chain.js";
import { ownDataOf } from "../../value/reflect.js";

export type ToJson = (this: object, key: string) => unknown;

/**
 * The `toJSON` that says what data the object becomes: models leave their passwords out there. It counts on an instance
 * of a user's or a library's class that has no Debug. A plain object's `toJSON` is a field like any other.
 */
export function toJsonOf(object: object, account: Account): ToJson | undefined {
  if (account.kind === "hand-written" || !isUsersClassWithoutDebug(account.info)) return undefined;
  // A signal's `toJSON` would run it.
  if (account.info.mayBeWrapper && account.info.builtIn === undefined && new Parts(object, account.info).internals)
    return undefined;
  const method = ownDataOf(object, "toJSON") ?? methodIn(usersLinks(account.info.chain), "toJSON");
  return typeof method === "function" ? (method as never) : undefined;
}

function isUsersClassWithoutDebug({ chain, isDerived, builtIn }: ClassInfo): boolean {
  return !isDerived && (builtIn === "Error" || (chain.length > 0 && chain[0]!.builtIn === undefined));
}
