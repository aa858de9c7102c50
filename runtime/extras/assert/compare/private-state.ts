// Takes an object, and gives the state that no property of it holds: its `#private` fields, its entries in its class's
// WeakMaps, and a Secret's value. The compiler gives a reader for each field of a derived class, and the engine the rest.

import { unicodePattern } from "../../../format/unicode-pattern.js";
import { isRedactedKey, realm } from "../../../shared/realm.js";
import { SECRET } from "../../../shared/record.js";
import type { Shape } from "../../../shared/shape.js";
import type { ClassInfo } from "../../../value/class-info.js";
import { rawValue } from "../../../value/field.js";
import { derives, methodIn, type Chain, type Link } from "../../../value/prototype-chain.js";
import { isObject, ownDataOf } from "../../../value/reflect.js";
import { hasEngine, insidesOf, targetOf, type Named } from "./debugger.js";
import { codeOf, weakCollectionsOf, weakCollectionsOfHelpers, type WeakCollection } from "./weak-collections.js";

const PRIVATE_NAME = /* @__PURE__ */ unicodePattern("(?<=\\.)#[\\p{ID_Continue}$]+", "g");
export interface PrivatePart {
  /** `#cents`, or a WeakMap's variable. Empty for a Secret's value. */
  readonly name: string;
  readonly value: unknown;
  /** Set only where a message may show the value, with what its static type adds. */
  readonly shown?: { readonly shape: Shape | undefined } | undefined;
}

const NONE: readonly PrivatePart[] = [];

function sourceOfClass({ prototype }: Link): string {
  return codeOf(ownDataOf(prototype, "constructor"));
}

/** Each `#name` that follows a dot in the class's source. One in a string or a comment is listed too. */
export function privateNamesIn(link: Link): string[] {
  return sourceOfClass(link).match(PRIVATE_NAME()) ?? [];
}

/** A minifier puts a class on one line, and renames `#token` to `#a`, by which `redactKeys` does not know it. */
function mayBeMinified(name: string, link: Link): boolean {
  return name.length <= "#ab".length && !sourceOfClass(link).includes("\n");
}

/** The classes that may have made a WeakMap since they were looked at, as by `notes ??= new WeakMap()`. */
const unsettled: PrivateState[] = [];

export function forgetUnsettledClasses(): void {
  for (const state of unsettled.splice(0)) state.forgetCollections();
}

/** What one class keeps privately. It is worked out once, so that a class which keeps nothing costs nothing. */
export class PrivateState {
  readonly isSecret: boolean;
  /** The classes whose private fields only the engine can read. */
  readonly uncompiled: Chain;
  private readonly users: Chain;
  private ownCollections: readonly Named<WeakCollection>[] | undefined;
  private collectionsOfHelpers: readonly Named<WeakCollection>[] | undefined;
  /** True until an instance has shown that there is nothing to ask for. */
  private asksEngine: boolean;

  constructor(private readonly info: ClassInfo) {
    this.isSecret = methodIn(info.chain, SECRET) !== undefined;
    this.users = this.isSecret ? [] : info.chain.filter(({ builtIn }) => builtIn === undefined);
    this.uncompiled = this.users.filter(({ record }) => record?.fields === undefined);
    this.asksEngine = this.uncompiled.length > 0 && hasEngine();
  }

  private get collections(): readonly Named<WeakCollection>[] {
    return (this.ownCollections ??= this.find(weakCollectionsOf));
  }

  forgetCollections(): void {
    this.ownCollections = this.collectionsOfHelpers = undefined;
  }

  get isEmpty(): boolean {
    return !this.asksEngine && !this.isSecret && this.collections.length + this.info.fields.privateFields.length === 0;
  }

  /** In the same order for each instance. `isBlank` says that the object holds nothing else, and so is searched further. */
  partsOf(object: object, isBlank: boolean): readonly PrivatePart[] {
    if (this.isSecret) return [{ name: "", value: (object as { expose(): unknown }).expose() }];
    if (this.isEmpty && (!isBlank || this.users.length === 0)) return NONE;
    // A proxy has no private fields of its own.
    const target = targetOf(object);
    const parts = [
      ...this.compiledFields(target),
      ...this.engineFields(target),
      ...entriesIn(this.collections, object, target),
    ];
    if (parts.length > 0 || !isBlank) return parts;
    return entriesIn((this.collectionsOfHelpers ??= this.find(weakCollectionsOfHelpers)), object, target);
  }

  private find(collectionsOf: typeof weakCollectionsOf): Named<WeakCollection>[] {
    if (this.users.length === 0 || !hasEngine()) return [];
    const byClass = this.users.map(({ prototype }) => collectionsOf(prototype));
    if (byClass.some(({ isSettled }) => !isSettled)) unsettled.push(this);
    const found = byClass.flatMap(({ collections }) => collections);
    return found.filter(([, collection], index) => found.findIndex(([, other]) => other === collection) === index);
  }

  private compiledFields(target: object): PrivatePart[] {
    return this.info.fields.privateFields.map((field) => ({
      name: field.key as string,
      value: rawValue(target, field),
      shown: field.hide === undefined && !this.info.onlyFields ? field : undefined,
    }));
  }

  private engineFields(target: object): PrivatePart[] {
    if (!this.asksEngine) return [];
    const { privateFields, privateNames } = insidesOf(target);
    const hasOwn = privateFields.length > this.info.fields.privateFields.length;
    if (!hasOwn) this.asksEngine = !this.isWholeInstance(privateNames);
    const names = privateFields.map(([name]) => name);
    const isShowable = (name: string): boolean => this.info.isDerived && this.mayShow(name, names, target);
    return privateFields.map(([name, value]) => ({
      name,
      value,
      shown: isShowable(name) ? { shape: undefined } : undefined,
    }));
  }

  /** An object that no constructor made, as by `Object.create`, has no private fields, and says nothing of real ones. */
  private isWholeInstance(ownNames: readonly string[]): boolean {
    return this.uncompiled.every((link) => {
      const missing = privateNamesIn(link).filter((name) => !ownNames.includes(name));
      const constructor = ownDataOf(link.prototype, "constructor");
      const statics = missing.length > 0 && isObject(constructor) ? insidesOf(constructor).privateNames : [];
      return missing.every((name) => statics.includes(name));
    });
  }

  /** The engine does not say which class a field is of. It is shown only if each that may own it derives, and none hides it. */
  private mayShow(name: string, allNames: readonly string[], target: object): boolean {
    const { fields, onlyFields } = this.info;
    const owners = this.users.filter((link) => sourceOfClass(link).includes(name));
    const isDerived = owners.length > 0 && owners.every((link) => derives(link) && this.uncompiled.includes(link));
    // A rule that fits no field may be for this one under another name, or for a getter that gives it.
    const hidesOthers = ({ key }: { key: PropertyKey }): boolean =>
      key !== name && (allNames.includes(key as string) || Object.hasOwn(target, key));
    const isRedacted =
      [name.slice(1), ...name.slice(1).split("_")].some(isRedactedKey) ||
      (realm.isRedacted !== undefined && owners.some((link) => mayBeMinified(name, link)));
    const isRuledOut = !fields.rules.filter(({ hide, label }) => hide ?? isRedactedKey(label)).every(hidesOthers);
    return isDerived && !onlyFields && !isRedacted && !isRuledOut;
  }
}

/** A constructor that returns a proxy may have used either as the key. */
function entriesIn(collections: readonly Named<WeakCollection>[], object: object, target: object): PrivatePart[] {
  return collections.flatMap(([name, collection]) => {
    const key = [target, object].find((each) => collection.has(each));
    return key === undefined ? [] : { name, value: "get" in collection ? collection.get(key) : true };
  });
}
