// Checks the marks that say how a marked type or its members print. Each mistake is a warning.

import type * as ts from "typescript";
import { report, type Context, type Fix } from "../../check/context.js";
import { isDataObject } from "../../semantics/discriminant.js";
import type { TypeScript } from "../../typescript.js";
import { charactersIn, memberNodesOf, textsIn, type Mark } from "../comments.js";
import { isMarkable, type Marking } from "../read/markings.js";
import { addMark, removal } from "./mark-fixes.js";

/** The alias of whose union the node is a member. */
export function aliasAround(ts: TypeScript, node: ts.Node): ts.TypeAliasDeclaration | undefined {
  const alias = ts.findAncestor(node.parent, ts.isTypeAliasDeclaration);
  return alias && memberNodesOf(ts, alias).includes(node as ts.TypeNode) ? alias : undefined;
}

/** Each check gives what is wrong with the mark, to follow its name in the warning. */
export type Advice = string | undefined;

export function checkTypeMark(context: Context, mark: Mark, owner: ts.Node | undefined): void {
  const { ts } = context;
  const type = isMarkable(ts, owner) ? owner : owner && mark.name !== "debug.structural" && aliasAround(ts, owner);
  if (!type) return warn(context, mark, "goes before a marked type; move it there");
  const marking = context.marks.markings.of(type);
  const unmarked = `only takes effect in a marked type; write \`@derive(Debug)\` before \`${type.name.text}\``;
  if (marking === undefined) return warn(context, mark, unmarked, addMark(type));
  if (!context.hasTypes) return;
  if (mark.name === "debug.style") warn(context, mark, adviceOnStyle(context, mark, marking));
  else if (mark.name === "debug.structural") warn(context, mark, adviceOnStructural(context, marking));
  else warn(context, mark, adviceOnRename(context, mark, owner!, marking));
}

export function warn(context: Context, mark: Mark, advice: Advice, fix: Fix = removal(context, mark)): void {
  if (advice !== undefined) report(context, "idleMark", mark, `\`@${mark.name}\` ${advice}`, { fix });
}

function adviceOnStyle({ marks }: Context, mark: Mark, { types, named }: Marking): Advice {
  const style = textsIn(mark)?.join();
  if (style !== "tuple" && style !== "transparent") return 'takes `"tuple"` or `"transparent"`; write one of them';
  if (!types.some(isDataObject)) return "is for an object type or a union of those; remove it";
  if (style === "tuple" || named === undefined) return undefined;
  const isShown = (key: string): boolean =>
    key !== marks.of(named)?.union?.key && !marks.ofProperty(named, key)?.isSkipped;
  const { length } = named.propertyNames().filter(isShown);
  if (length === 1) return undefined;
  return `needs exactly one property for \`"transparent"\`, and this type shows ${length}; write \`"tuple"\``;
}

function adviceOnRename({ types }: Context, mark: Mark, member: ts.Node, { union }: Marking): Advice {
  if (!charactersIn(mark)?.length) return 'takes one name; write `@debug.rename("Name")`';
  const [type, another] = types.of(member);
  if (another || !union?.members.includes(type!))
    return "goes before one object type in a discriminated union, or before a property; move it there";
  return union.memberNames.has(type!) ? undefined : "gives the name of another member; choose another";
}

function adviceOnStructural({ marks, imports, file }: Context, marking: Marking): Advice {
  if (marking.isGeneric || !(marking.enumMembers ?? (marking.named && !marking.named.isBrand)))
    return "is for one object type that is not generic, or for the values of an `as const` object; remove it";
  const isSeen = ({ declaration }: Marking): boolean => imports.areSeenTogether(file, declaration.getSourceFile());
  const rival = marks.index.rivalsOf(marking).find(isSeen)?.name;
  return rival && `fits the same types as that of \`${rival}\`, so where both are imported neither holds; remove one`;
}
