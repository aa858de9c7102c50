// Which values `--fix` may print unasked. It lists what is known to be safe: plain data of the project's own, which is
// small, and has nothing that looks like a secret or a person's details.

import type * as ts from "typescript";
import type { Context } from "../check/context.js";
import type { StaticType } from "../semantics/static-type.js";
import { isArray, mayStandFor } from "./object-tag.js";

const PRIMITIVES = ["string", "number", "bigint", "boolean", "null", "undefined"];
const SECRET_PARTS =
  /pass(w|phr|code)|secret|token|credential|apikey|cookie|session|signature|private|bearer|mnemonic|webhook|connectionstring|licen[cs]ekey|(db|database|redis|mongo|amqp)ur[il]/;
const SECRET_WORDS = new Set(
  "auth authorization card cert cipher creds csrf cvc cvv dsn email env hash headers hmac iban ip jwt key keys login macaroon nonce otp pass pem phone pin psk pw pwd salt seed ssn totp".split(
    " ",
  ),
);

/** `apiKey` and `API_KEY` are `api` and `key`. */
export function wordsOf(name: string): string[] {
  return (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+/gu) ?? []).map((word) => word.toLowerCase());
}

function suggestsSecret(name: string): boolean {
  const words = wordsOf(name);
  return SECRET_PARTS.test(words.join("")) || words.some((word) => SECRET_WORDS.has(word));
}

class Survey {
  /** Whether it has met a list of objects, which may be of any length. */
  hasListOfObjects = false;
  private readonly around = new Set<unknown>();
  private readonly safe = new Set<StaticType>();

  constructor(private readonly context: Context) {}

  isSafe(type: StaticType): boolean {
    if (PRIMITIVES.includes(type.kind)) return !type.isBrand || !suggestsSecret(type.text());
    if (type.provenance() === "date" || this.safe.has(type)) return true;
    // What holds itself can be as large as the program's whole state.
    const identity = isArray(type) ? type : type.declaration;
    if (this.around.has(identity)) return false;
    this.around.add(identity);
    if (isArray(type) ? this.isSafeList(type) : this.isSafeObject(type)) this.safe.add(type);
    this.around.delete(identity);
    return this.safe.has(type);
  }

  private isSafeList(list: StaticType): boolean {
    const items = list.itemTypes();
    this.hasListOfObjects ||= items.some(({ kind }) => kind === "object");
    return list.kind === "list" && items.every((item) => this.isSafe(item));
  }

  private isSafeObject(type: StaticType): boolean {
    if (type.kind !== "object" || type.provenance() !== "own data" || suggestsSecret(type.ownName() ?? ""))
      return false;
    const { fields = [], others = [] } = type.contents();
    const isSafeField = ([name, types]: [string, readonly StaticType[]]): boolean =>
      !suggestsSecret(name) && types.every((each) => this.isSafe(each));
    if (others.length > 0 || ![...fields].every(isSafeField)) return false;
    // A value may have more than its type says.
    const subtypes = this.context.types.subtypes().filter((other) => other.type.declaration !== type.declaration);
    return subtypes.every((other) =>
      other.type.provenance() === "own data"
        ? !other.ancestors.has(type.declaration) || this.isSafe(other.type)
        : !mayStandFor(other, type),
    );
  }
}

/** `hasName` says whether the author may have meant `value.name`. */
export function isSafeToPrint(context: Context, value: ts.Expression, hasName: boolean): boolean {
  const survey = new Survey(context);
  const isSafe = !suggestsSecret(value.getText()) && context.types.of(value).every((type) => survey.isSafe(type));
  return isSafe && !(hasName && survey.hasListOfObjects);
}
