import type { ClassInfo } from "../../../value/class-info.js";
import { factsOf } from "./class-facts.js";

/** Whether its chain has no class, and adds nothing: a plain object's, or that of a dictionary that a library makes. */
function isPlain({ name, chain }: ClassInfo): boolean {
  return (
    name === "" && chain.every(({ prototype }) => Reflect.ownKeys(prototype).every((key) => key === "constructor"))
  );
}

/** Whether it is a built-in class itself, and no user's subclass. Each realm has its own copy of such a class. */
function isBuiltIn({ chain, isDerived }: ClassInfo): boolean {
  return chain[0]?.builtIn !== undefined && !isDerived;
}

/** Plain objects, built-ins and secrets match across realms and copies of the package. Any other class only matches itself. */
export function isSameClass(left: ClassInfo, right: ClassInfo): boolean {
  if (left.prototype === right.prototype) return true;
  if (left.name !== right.name || left.builtIn !== right.builtIn) return false;
  return [isPlain, isBuiltIn, (info: ClassInfo) => factsOf(info).privateState.isSecret].some(
    (test) => test(left) && test(right),
  );
}
