// Checks the marks that stand before a type, against what that type turns out to be.

import { basename } from "node:path";
import type * as ts from "typescript";
import { closest } from "../../check/closest.js";
import { report, type Context, type Fix } from "../../check/context.js";
import { isNullish } from "../../check/templates/subject.js";
import { isDataObject } from "../../semantics/discriminant.js";
import type { StaticType } from "../../semantics/static-type.js";
import { excerpt, rangeOf } from "../../syntax.js";
import { derivesDebug, stringsIn, textsIn, traitsIn, type Mark } from "../comments.js";
import { isMarkable, type Markable, type Marking } from "../read/markings.js";
import { addMark, change, removal } from "./mark-fixes.js";

interface Advice {
  readonly message: string;
  /** Without one, removing the mark is offered. */
  readonly fix?: Fix;
}

export function checkDerive(context: Context, mark: Mark, owner: ts.Node | undefined): void {
  const { ts } = context;
  const warn = ({ message, fix = removal(context, mark) }: Advice): void =>
    report(context, "idleMark", mark, message, { fix });
  const others = traitsIn(mark).filter((trait) => trait !== "Display");
  if (others.length < traitsIn(mark).length) {
    const message =
      'Display is never derived, since its author writes the words; write `@display("…")` before the type, or before each member of a union';
    const fix =
      others.length > 0 ? change(mark.argument!, others.join(", "), "Remove `Display`") : removal(context, mark);
    return warn({ message, fix });
  }
  if (!derivesDebug(mark)) {
    const fix = change(mark, "@derive(Debug)", "Change to `@derive(Debug)`");
    return warn({ message: "this derives nothing; write `@derive(Debug)`", fix });
  }
  // An enum prints by its members' names, marked or not.
  if (owner && ts.isEnumDeclaration(owner)) return;
  if (!isMarkable(ts, owner))
    return warn({ message: "`@derive(Debug)` goes before an interface or a type alias; move it there" });
  const marking = context.hasTypes ? context.marks.markings.of(owner) : undefined;
  if (marking === undefined || marking.union !== undefined || marking.enumMembers !== undefined) return;
  const advice = marking.named ? whyNameIsUnused(context, marking, marking.named) : whyNothingIsNamed(context, marking);
  if (advice !== undefined) warn(advice);
}

function whyNameIsUnused(context: Context, marking: Marking, type: StaticType): Advice | undefined {
  const { name, skipped } = marking;
  const { index } = context.marks;
  const own = index.ownMarkingsOf(type);
  if (own.includes(marking)) return undefined;
  const alias = marking.declaration as ts.TypeAliasDeclaration;
  if (marking.isGeneric) {
    const message = `\`${name}\` is generic and declares no type, so it marks none; mark an alias for each type that you print, or write \`interface ${name}<…> extends ${excerpt(alias.type)} {}\``;
    return context.ts.isTypeReferenceNode(alias.type) ? { message, fix: asInterface(context, alias) } : { message };
  }
  const ownName = own[0]?.name ?? type.derivedName;
  if (ownName !== undefined) {
    const isIdle = ownName !== name && skipped.length === 0;
    return isIdle
      ? { message: `this type prints as \`${ownName}\`, which derives Debug itself; remove this mark` }
      : undefined;
  }
  const all = index.matchesOf(type).flatMap((match) => (match.marking.named && !match.isAlike ? match.marking : []));
  // The first one's name is printed, so the warning goes to the later.
  const isSeenBeside = ({ declaration }: Marking): boolean =>
    context.imports.areSeenTogether(context.file, declaration.getSourceFile());
  const rival = all.slice(0, all.indexOf(marking)).find((other) => other.name !== name && isSeenBeside(other));
  if (rival === undefined) return undefined;
  const file = rival.declaration.getSourceFile();
  const where = file === context.file ? "" : ` in ${basename(file.fileName)}`;
  return {
    message: `\`${rival.name}\`${where} marks this very type too, and where both are imported that name is printed; remove one mark, or give both one name`,
  };
}

function whyNothingIsNamed(context: Context, { name, types, declaration }: Marking): Advice | undefined {
  const cannot = (advice: string): Advice => ({ message: `\`${name}\` cannot name its values; ${advice}` });
  const present = types.filter((type) => !isNullish(type));
  const isAll = (...kinds: string[]): boolean =>
    present.length > 0 && present.every(({ kind }) => kinds.includes(kind));
  const objects = types.filter(isDataObject);
  if (present.length > 0 && present.every(({ enumMembers }) => enumMembers)) return undefined;
  if (objects.length > 1) {
    if (objects.every((type) => context.marks.of(type))) return undefined;
    return {
      message: `no property tells the members of \`${name}\` apart; give each a tag, such as \`kind: "a"\`, or remove the mark`,
    };
  }
  if (present.length === 1 && types.length > 1 && (objects.length === 1 || present[0]!.isBrand))
    return cannot(`mark an alias of \`NonNullable<${name}>\` instead`);
  if (isAll("list", "map")) return cannot("a collection prints as one, so mark an alias of its items instead");
  if (!isAll("string", "number", "bigint") || present.some(({ isBrand }) => isBrand))
    return cannot(
      "only an object type, a discriminated union, a brand and an `as const` object's values can, so remove the mark",
    );
  if (present.every(({ literal }) => literal !== undefined))
    return cannot("to print names, put the values in an `as const` object `X`, and mark `(typeof X)[keyof typeof X]`");
  const isWrittenOut = !context.ts.isTypeReferenceNode((declaration as ts.TypeAliasDeclaration).type);
  return cannot(
    isWrittenOut
      ? `brand it, as in \`${present[0]!.text()} & { readonly brand: "${name}" }\``
      : "brand it where it is defined, as a schema's `brand` does, or remove the mark",
  );
}

function asInterface({ file }: Context, alias: ts.TypeAliasDeclaration): Fix {
  const head = file.text.slice(alias.getStart(), alias.type.pos);
  const text = `${head.replace(/\btype\b/, "interface").replace(/\s*=$/, "")} extends ${alias.type.getText()} {}`;
  return change(rangeOf(alias), text, "Change to an interface");
}

/** `@debug.skip("a", "b")` on a type. */
export function checkSkippedKeys(context: Context, mark: Mark, owner: Markable): void {
  const marking = context.marks.markings.of(owner);
  const [keys, written] = [textsIn(mark), stringsIn(mark)];
  if (marking === undefined) {
    const message = `\`@debug.skip\` only takes effect in a marked type; write \`@derive(Debug)\` before \`${owner.name.text}\``;
    return report(context, "idleMark", mark, message, { fix: addMark(owner) });
  }
  if (keys === undefined) {
    const message = 'on a type, `@debug.skip` takes the names of properties; write `@debug.skip("a", "b")`';
    return report(context, "idleMark", mark, message, { fix: removal(context, mark) });
  }
  const objects = marking.types.filter(isDataObject);
  const isOpen =
    marking.types.some(({ kind }) => kind === "any") || objects.some((type) => type.contents().others?.length);
  if (!context.hasTypes || isOpen) return;
  const known = [...new Set(objects.flatMap((type) => type.propertyNames()))];
  keys.forEach((key, index) => {
    if (known.includes(key)) return;
    const characters = written![index]!;
    const range = key === "" ? mark : { start: characters[0]!.start, end: characters.at(-1)!.end };
    const guess = key === "" ? undefined : closest(key, known);
    const subject = objects.length > 1 ? `no member of \`${marking.name}\` has a` : `\`${marking.name}\` has no`;
    const advice = guess ? `did you mean \`${guess}\`?` : "remove the name";
    const fix = guess ? change(range, JSON.stringify(guess).slice(1, -1), `Change to \`${guess}\``) : undefined;
    report(context, "badMark", range, `${subject} property \`${key}\`; ${advice}`, { fix });
  });
}
