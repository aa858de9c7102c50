// All that the loggers may use of the runtime. The linter allows them no other import from it.

export { collectionKindOf, entriesOf } from "./extras/data/collections.js";
export { hiddenByDescription, hiddenByRule, REDACTION, type Hidden } from "./extras/data/hidden.js";
export { EVERYTHING, Inventory, type Reach } from "./extras/likeness/inventory.js";
export { hideKeysIn } from "./extras/secrets/keys-in-text.js";
export { PlainReader } from "./extras/plain/plain-reader.js";
export { isPlainObject, put, type Plain } from "./extras/data/plain.js";
export { TextSearch } from "./extras/likeness/text-search.js";
export { MAX_DEPTH, MAX_LENGTH, TRUNCATED } from "./format/limits.js";
export { DEBUG } from "./format/spec.js";
export { isRedactedKey, realm } from "./shared/realm.js";
export { NODE_INSPECT, SECRET, type Key } from "./shared/record.js";
export { itemShape, type Shape } from "./shared/shape.js";
export { debugText } from "./text/printer.js";
export { accountOf } from "./value/account.js";
export { infoOf, type ClassInfo } from "./value/class-info.js";
export { hideInUrl, hideParameters, isCredentialHeader } from "./value/known/credentials.js";
export { CAUSE_KEYS } from "./value/errors.js";
export { keysBesideIndices } from "./value/indices.js";
export { type Entry } from "./value/kinds.js";
export { REDACTED, UNREADABLE } from "./value/markers.js";
export { nodeModule } from "./value/known/node.js";
export { keysOf, mapEntries, Parts, shapeUnder } from "./value/parts.js";
export { isNodeError } from "./value/known/platform.js";
export { isHandWritten } from "./value/records.js";
export { hasNoAuthorsCode, isShownAsFields, isShownAsList } from "./value/quick-questions.js";
export {
  dataOf,
  getterOf,
  isNative,
  isObject,
  ownDataOf,
  prototypeOf,
  quietly,
  sourceOf,
  traitMethod,
  visibleKeys,
} from "./value/reflect.js";
export { framesOf } from "./value/stack.js";
export { LINE, validatorOf } from "./value/known/issues.js";
export { forgetSearches, mayBeRejection } from "./value/known/validators.js";
