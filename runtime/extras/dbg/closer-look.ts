// What `dbg` shows of a few kinds of object, beyond their Debug: that which people look at one for.

import { fieldShape, type Shape } from "../../shared/shape.js";
import type { StructBuilder } from "../../text/builders.js";
import type { Account } from "../../value/account.js";
import type { Fields } from "../../value/kinds.js";
import { hideParameters, isCredentialHeader } from "../../value/known/credentials.js";
import { isZodError } from "../../value/known/issues.js";
import { HIDDEN } from "../../value/markers.js";
import { platformField } from "../../value/parts.js";
import { dataOf, isObject, quietly } from "../../value/reflect.js";

/** zod's message is its issues over again, as JSON. */
const BESIDE_ZODS_ISSUES: readonly unknown[] = ["name", "message", "issues", "addIssue", "addIssues"];

/** Debug shows no field of a stream, since they reach every other request. */
function partsOfHttpMessage(message: object): [string, unknown][] {
  // Node makes a request's headers when they are first asked for, and Express 5 its query.
  const computed = (key: string): unknown => quietly(() => Reflect.get(message, key) as unknown);
  const url = dataOf(message, "url");
  const headers = computed("headers") ?? quietly(() => (message as { getHeaders(): unknown }).getHeaders());
  return Object.entries({
    method: dataOf(message, "method"),
    url: typeof url === "string" && url !== "" ? hideParameters(url) : undefined,
    statusCode: dataOf(message, "statusCode"),
    headers: isObject(headers)
      ? Object.fromEntries(Object.entries(headers).map(([key, text]) => [key, isCredentialHeader(key) ? HIDDEN : text]))
      : undefined,
    params: dataOf(message, "params"),
    query: computed("query"),
    body: dataOf(message, "body"),
  }).filter(([, value]) => value !== undefined && value !== null);
}

export function closerAccountOf(object: object, account: Account, shape: Shape | undefined): Account {
  if (account.kind !== "contents" || account.contents.kind !== "fields" || account.info.isDerived) return account;
  const { info, contents } = account;
  const showing = (fields: Fields["fields"]): Account => ({ ...account, contents: { ...contents, fields } });

  if (info.builtIn === "Response" && quietly(() => (object as { url: string }).url))
    return showing([platformField(info, "url"), ...contents.fields]);
  if (quietly(() => isZodError(object)))
    return showing([
      info.fields.field("issues"),
      ...contents.fields.filter(({ key }) => !BESIDE_ZODS_ISSUES.includes(key)),
    ]);
  if (info.builtIn !== "Stream" || !("statusCode" in object)) return account;

  const parts = partsOfHttpMessage(object).filter(([key]) => fieldShape(shape, key)?.hide !== "skip");
  return {
    kind: "hand-written",
    method(f) {
      const struct = f.debugStruct(info.name) as unknown as StructBuilder;
      for (const [key, value] of parts) struct.field(key, value, fieldShape(shape, key));
      struct.finishNonExhaustive();
    },
  };
}
