// Debug shows no field of a stream, since they reach every other request. `dbg` has a Debug of its own for an HTTP
// message, with what people look at one for.

import type { Key } from "../../shared/record.js";
import { fieldShape, type Shape } from "../../shared/shape.js";
import type { TraitMethod } from "../../shared/traits.js";
import type { StructBuilder } from "../../text/builders.js";
import type { ClassInfo } from "../../value/class-info.js";
import { hideParameters, isCredentialHeader } from "../../value/known/credentials.js";
import { HIDDEN } from "../../value/markers.js";
import { dataOf, isObject, quietly } from "../../value/reflect.js";

/** Undefined for any other object. */
export function httpDebugOf(message: object, info: ClassInfo, shape: Shape | undefined): TraitMethod | undefined {
  if (info.builtIn !== "Stream" || info.isDerived || !("statusCode" in message)) return undefined;
  return (f) => {
    const url = dataOf(message, "url");
    const headers = quietly(() => Reflect.get(message, "headers") as unknown);
    const known: Record<Key, unknown> = {
      url: typeof url === "string" && url !== "" ? hideParameters(url) : undefined,
      headers: isObject(headers)
        ? Object.fromEntries(
            Object.entries(headers).map(([key, text]) => [key, isCredentialHeader(key) ? HIDDEN : text]),
          )
        : undefined,
    };
    const struct = f.debugStruct(info.name) as unknown as StructBuilder;
    for (const key of ["method", "url", "statusCode", "headers", "params", "query", "body"]) {
      const value = key in known ? known[key] : dataOf(message, key);
      const itsShape = fieldShape(shape, key);
      if (value !== undefined && value !== null && itsShape?.hide !== "skip") struct.field(key, value, itsShape);
    }
    struct.finishNonExhaustive();
  };
}
