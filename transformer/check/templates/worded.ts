// Plans how a value of some types comes to the words that `@display` gives its member.

import { basename } from "node:path";
import { DISPLAY } from "../../../runtime/format/spec.js";
import { cached } from "../../collections.js";
import type { Words, WordsOfObject } from "../../marks/read/wordings.js";
import { WordsPlan, type Hole } from "../../plan.js";
import {
  discriminantOf,
  groupedBy,
  sortedByValue,
  tagValuesOf,
  type Discriminant,
} from "../../semantics/discriminant.js";
import type { Literal, StaticType, TagValue } from "../../semantics/static-type.js";
import { hidesAnything, isComposite } from "../../shapes/hiding.js";
import { clearMembersOf } from "../../shapes/shape-names.js";
import { shapeOf } from "../../shapes/shapes.js";
import { rangeOf } from "../../syntax.js";
import { isError, report, type Context } from "../context.js";
import { printedTypesOf, type Value } from "./holes.js";
import { itemsOrSelf, lacking, takesWords } from "./subject.js";
import { hasPlainDisplay } from "./trust.js";
import { checkWords } from "./words.js";

/** A generic type may expand without end. */
const MAX_NESTING = 12;

type List = readonly StaticType[];
type Case = WordsPlan["objects"][number];

/** All that one value can be. */
interface Whole {
  readonly types: List;
  readonly worded: ReadonlyMap<StaticType, WordsOfObject>;
}

/** The plans of one file. */
class Planner {
  private readonly plans = new Map<string, WordsPlan | undefined>();
  /** Why a plan cannot give some of its objects their words. */
  private readonly faults = new Map<WordsPlan, string>();
  private readonly open: Words[] = [];

  constructor(private readonly context: Context) {}

  planOf(types: readonly StaticType[]): WordsPlan | undefined {
    const { context } = this;
    const key = types.map(({ id }) => id).join();
    if (this.plans.has(key)) return this.plans.get(key);
    const worded = context.wordings.ofObjects(context.file, types);
    const values = this.valuesOf(types);
    const plan = worded.size + values.length > 0 ? Object.assign(new WordsPlan(), { values }) : undefined;
    this.plans.set(key, plan);
    if (plan === undefined || worded.size === 0) return plan;

    const others = types.filter((type) => (isComposite(type) || type.hasToString) && !worded.has(type));
    this.choose(plan, [...worded.keys()], others, { types, worded });
    const isTrusted = context.settings.trustTypes === "all" && hasPlainDisplay(context, [...worded.keys()], false);
    const isRestDebug = lacking(others, DISPLAY).length === others.length;
    if (context.wantsPlans && plan.key !== undefined && isRestDebug && !isTrusted) plan.shape = shapeOf(context, types);
    return plan;
  }

  /** The first that the plan has, or one that it leads to. */
  faultIn(root: WordsPlan): string | undefined {
    const reached = new Set([root]);
    for (const plan of this.faults.size > 0 ? reached : []) {
      if (this.faults.has(plan)) return this.faults.get(plan);
      for (const [, text] of plan.objects)
        for (const inner of text instanceof WordsPlan ? [text] : text.holes.flatMap(({ words }) => words ?? []))
          reached.add(inner);
    }
    return undefined;
  }

  /** A member whose words have a mistake prints its value, as it would without them. */
  private valuesOf(types: readonly StaticType[]): WordsPlan["values"] {
    const { wordings, marks } = this.context;
    const isSettled = (type: StaticType): boolean =>
      !types.some(({ kind, literal }) => kind === type.kind && literal === undefined);
    const found = new Map<Literal, Words | undefined>();
    for (const type of types.filter(isSettled)) found.set(type.literal!, wordings.ofLiteral(type));
    for (const member of clearMembersOf(marks, types)) found.set(member.value, wordings.before(member.declaration));
    return sortedByValue(found).flatMap(([value, words]): WordsPlan["values"] => {
      const { texts, problems } = words?.template ?? {};
      return texts?.length === 1 && problems!.length === 0 ? [[value, texts[0]!]] : [];
    });
  }

  /** `others` are the objects beside the members, which must not be taken for one. */
  private choose(plan: WordsPlan, members: List, others: List, whole: Whole): void {
    const [first] = members as [StaticType];
    const { key: ownKey } = whole.worded.get(first)!;
    const total = members.length + others.length;
    if (total === 1 && (ownKey === undefined || tagValuesOf(first, ownKey) === undefined))
      return void plan.objects.push(...this.casesOf(plan, true, first, whole));

    const rivalsFor = (key: string, tag: TagValue): List =>
      others.filter((type) => (tagValuesOf(type, key) ?? [type.property(key) ? tag : undefined]).includes(tag));
    const narrows = ({ key, groups }: Discriminant): boolean =>
      total === 1 || [...groups].every(([tag, group]) => group.length + rivalsFor(key, tag).length < total);
    const keys = [discriminantOf(members)?.key ?? ownKey ?? [], first.propertyNames().toSorted()].flat();
    const discriminant = keys.flatMap((key) => groupedBy(key, members) ?? []).find(narrows);
    if (discriminant === undefined)
      return void this.faults.set(plan, 'no property tells its members apart; give each a tag, such as `kind: "a"`');
    plan.key = discriminant.key;
    for (const [tag, group] of sortedByValue(discriminant.groups)) {
      const rivals = rivalsFor(plan.key, tag);
      const inner = group.length + rivals.length > 1 && new WordsPlan();
      if (inner) this.choose(inner, group, rivals, whole);
      plan.objects.push(...(inner ? [[tag, inner] as Case] : this.casesOf(plan, tag, group[0]!, whole)));
    }
  }

  /** None if the words have a mistake. */
  private casesOf(plan: WordsPlan, tag: TagValue, type: StaticType, { types: all, worded }: Whole): Case[] {
    const { words } = worded.get(type)!;
    const { file, mark } = words;
    const trial: Context = { ...this.context, file, printedIn: this.context.file, findings: [], specs: new Map() };
    const text = checkWords(trial, words, type);
    const isEndless = this.open.filter((each) => each === words).length > MAX_NESTING;
    const mistake = isEndless ? "its type holds ever new instances of itself" : trial.findings.find(isError)?.message;
    if (text === undefined || mistake !== undefined) {
      const place = `${basename(file.fileName)}:${file.getLineAndCharacterOfPosition(mark.start).line + 1}`;
      this.faults.set(plan, `the \`@display\` at ${place} has a mistake: ${mistake ?? trial.findings[0]!.message}`);
      return [];
    }
    this.open.push(words);
    const holes = text.holes.map((hole) => {
      const key = text.keys[hole.argument.index]!;
      const { types } = type.property(key)!;
      if (!hole.spec.debug || !this.context.wantsPlans || !hidesAnything(all)) return this.worded(hole, types);
      // A tag may lie, so what a class hides under this key in another member is hidden too.
      const siblings = all.flatMap((other) => other.property(key)?.types ?? []);
      return { ...hole, shape: shapeOf(this.context, types, siblings) };
    });
    this.open.pop();
    return [[tag, { ...text, holes }]];
  }

  worded(hole: Hole, types: readonly StaticType[]): Hole {
    const words = takesWords(hole.spec) && this.context.wordings.mayConcern(types) ? this.planOf(types) : undefined;
    if (words === undefined) return hole;
    const isText = (type: StaticType): boolean =>
      type.kind === "string" || words.values.some(([value]) => value === type.literal);
    return { ...hole, words, expected: types.every(isText) ? "string" : undefined };
  }
}

const planners = new WeakMap<Context["specs"], Planner>();

function plannerOf(context: Context): Planner {
  return cached(planners, context.specs, () => new Planner(context));
}

/** Undefined where none of the types has words. */
export function planWords(context: Context, types: readonly StaticType[]): WordsPlan | undefined {
  return context.wordings.mayConcern(types) ? plannerOf(context).planOf(types) : undefined;
}

/** Reports a value whose words cannot be printed. */
export function checkWorded(context: Context, { expression, types }: Value, range: Hole["range"]): void {
  const plan = planWords(context, itemsOrSelf(types));
  const fault = plan && plannerOf(context).faultIn(plan);
  if (fault !== undefined)
    report(context, "noDisplay", expression ? rangeOf(expression) : range, `this has no Display, since ${fault}`);
}

/** Gives each hole the words of its value's type. */
export function withWords(context: Context, holes: readonly Hole[], values: readonly Value[]): Hole[] {
  return holes.map((hole) => {
    const value = values[hole.argument.index]!;
    if (!takesWords(hole.spec) || !context.wordings.mayConcern(value.types)) return hole;
    checkWorded(context, value, hole.range);
    return context.wantsPlans ? plannerOf(context).worded(hole, printedTypesOf(context, value)) : hole;
  });
}
