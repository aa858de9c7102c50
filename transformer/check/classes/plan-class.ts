import type { ClassPlan } from "../../plan.js";
import { shapeOfFields } from "../../shapes/shapes.js";
import type { Context } from "../context.js";
import { layoutOf, type SoundClass } from "./derive.js";
import { isDroppable } from "./droppable.js";
import { erasure } from "./erasable.js";

/** Undefined where the decorators stay, and the compiler has nothing to add to them. */
export function planClass(context: Context, sound: SoundClass): ClassPlan | undefined {
  const { ts, types, compilerOptions } = context;
  const { node, decorators, derivations, outcomes } = sound;
  const instance = types.instanceOf(node);
  const record = derivations.some(({ debug }) => debug)
    ? { ...layoutOf(context, sound), shape: instance && shapeOfFields(context, instance) }
    : undefined;

  const computed = [
    ...derivations.filter((derivation) => derivation.record === undefined).map(({ call }) => ({ call })),
    ...outcomes.flatMap((outcome) => (outcome.kind === "deferred" ? outcome.use : [])),
  ];
  const hasAllKeys = outcomes.every(({ kind }) => kind !== "keyless");
  const deferred = hasAllKeys ? erasure(context, node, decorators, computed) : undefined;
  if (deferred !== undefined) {
    const derivesToString = derivations.some((derivation) => derivation.toString !== undefined);
    const erased = decorators.map((use) => use.node);
    return {
      kind: "class",
      erased,
      record,
      derivesToString,
      deferred,
      isDroppable: isDroppable(context, node, { erased, deferred }),
    };
  }
  if (record === undefined) return undefined;

  // The decorators stay. What is hidden is written down too, in case another decorator keeps the class from them.
  const declared = { ...record, style: undefined, rules: record.rules.filter(({ hide }) => hide) };
  // Legacy decorators run after a static block, which can so be ready even for one below ours that seals the class.
  const ownName = compilerOptions.experimentalDecorators && ts.isClassDeclaration(node) ? node.name?.text : undefined;
  return { kind: "class", erased: [], ownName, record: declared, derivesToString: false, deferred: [] };
}
