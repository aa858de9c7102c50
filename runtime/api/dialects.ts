// The three ways in which compilers call a decorator.

import type { Key } from "../shared/record.js";
import type { Class } from "./install-record.js";

/** The one argument of the 2018 proposal, which SWC uses by default and so Turbopack does. */
export interface Descriptor {
  readonly kind: string;
  readonly key?: unknown;
  readonly placement?: string;
}

type FieldTarget = { readonly key: Key } & (
  | { readonly dialect: "standard" }
  | { readonly dialect: "legacy"; readonly prototype: object }
  | { readonly dialect: "2018"; readonly descriptor: Descriptor }
);

/** Babel's version of 2021 says `isStatic`. */
type Context = ClassFieldDecoratorContext & { readonly isStatic?: boolean };

function keyOf(name: unknown): Key {
  return typeof name === "symbol" ? name : String(name);
}

/** Undefined unless the arguments are those for an instance field. */
export function readFieldTarget([target, second, third]: unknown[]): FieldTarget | undefined {
  if (typeof second === "object" && second !== null) {
    const context = second as Context;
    const isField = context.kind === "field" && !context.static && !context.isStatic;
    return isField ? { dialect: "standard", key: keyOf(context.name) } : undefined;
  }
  if (typeof target !== "object" || target === null) return undefined;
  if (second === undefined) {
    const descriptor = target as Descriptor;
    const isField = descriptor.kind === "field" && descriptor.placement === "own";
    return isField ? { dialect: "2018", key: keyOf(descriptor.key), descriptor } : undefined;
  }
  // Babel passes a descriptor with an initializer.
  const isField = third === undefined || "initializer" in Object(third);
  return isField ? { dialect: "legacy", key: keyOf(second), prototype: target } : undefined;
}

/** In the 2018 proposal, only a finisher is given the class. */
export function withFinisher(descriptor: Descriptor, finisher: (target: Class) => void): Descriptor {
  return { ...descriptor, finisher } as Descriptor;
}
