// How a class's compiled Debug functions serve one static type, and the punctuation that they are given.

import type { CompiledDebug } from "../shared/record.js";
import type { Shape } from "../shared/shape.js";
import { addedBy, type ClassInfo } from "../values/class-info.js";
import { typedField, type Field } from "../values/fields.js";
import { REDACTED } from "../values/leaves.js";
import { After, closing, joint, Opens } from "../write/punctuation.js";

/** The compiled function of one class of the chain. */
interface Step {
  readonly debug: CompiledDebug;
  readonly reads: string;
  readonly fields: readonly Field[];
  /** By level. */
  readonly punctuation: (readonly string[])[];
}

export interface Plan {
  readonly info: ClassInfo;
  readonly prototype: object | null;
  readonly revision: number;
  /** As it was given. */
  readonly shape: Shape | undefined;
  /** The base class first. Empty where the functions cannot give this class's text. */
  readonly steps: readonly Step[];
  /** Declared keys, in the order that the last instance had them. */
  readonly keys: string[];
}

/** A function serves if it reads just the fields that are shown, and prints as plain those that are. */
function suits({ hide, mask, shape, spec }: Field, read: string | undefined): boolean {
  if (read === "-" || hide) return read === "-" && hide !== undefined && mask === undefined;
  return read === "v" || (shape === undefined && spec === undefined);
}

function createPlan(info: ClassInfo, prototype: object | null, shape: Shape | undefined): Plan {
  const steps = info.fields.blocks.map(({ record: { debug, reads = "" }, fields }) => ({
    debug: debug!,
    reads,
    fields: fields.map((field) => typedField(field, addedBy(shape, info), true)),
    punctuation: [],
  }));
  const fields = info.fields.blocks.flatMap((block) => block.fields);
  const shown = steps.flatMap((step) => step.fields).filter(({ hide }) => hide !== "skip");
  const serves =
    steps.every(
      ({ debug, reads, fields }) =>
        typeof debug === "function" && fields.every((field, index) => suits(field, reads[index])),
    ) &&
    new Set(fields).size === fields.length &&
    !info.fields.hasRuledSymbols &&
    shown.length > 0 &&
    (info.style !== "transparent" || shown.length === 1);
  return { info, prototype, revision: info.revision, shape, steps: serves ? steps : [], keys: [] };
}

const plans = /* @__PURE__ */ new WeakMap<ClassInfo, WeakMap<object, Plan>>();

export function planFor(info: ClassInfo, prototype: object | null, shape: Shape | undefined): Plan {
  if (!plans.has(info)) plans.set(info, new WeakMap());
  const known = plans.get(info)!;
  if (!known.has(shape ?? info)) known.set(shape ?? info, createPlan(info, prototype, shape));
  return known.get(shape ?? info)!;
}

/** Joins all that stands between two values, hidden fields included, into one flat piece. */
export function punctuate({ steps, info: { brackets, style, fields: table } }: Plan, level: number): void {
  const isBare = style === "transparent";
  let after = After.Nothing;
  let hasSkipped = table.hasSkipped;
  for (const step of steps) {
    const pieces: string[][] = [[]];
    step.fields.forEach(({ hide, label }, index) => {
      hasSkipped ||= hide === "skip";
      if (hide === "skip") return;
      const quote = step.reads[index] === "t" ? '"' : "";
      const lead = isBare ? "" : joint(brackets, style === "tuple" ? brackets.blank : label, level, after, Opens.Value);
      pieces.at(-1)!.push(lead, hide ? REDACTED : quote);
      if (!hide) pieces.push([quote]);
      after = After.Value;
    });
    if (step === steps.at(-1) && !isBare) {
      if (hasSkipped) pieces.at(-1)!.push(joint(brackets, brackets.blank, level, after, Opens.Value), "..");
      pieces.at(-1)!.push(closing(brackets, level, hasSkipped ? After.Ellipsis : after));
    }
    step.punctuation[level] = pieces.map((piece) => piece.join(""));
  }
}
