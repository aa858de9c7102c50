// Checks a `@display` where it is written. Each mistake is a warning there, and an error in a hole that needs the words.

import type * as ts from "typescript";
import { asWarnings, type Context } from "../../check/context.js";
import { checkWords } from "../../check/templates/words.js";
import { isDataObject } from "../../semantics/discriminant.js";
import type { StaticType } from "../../semantics/static-type.js";
import type { Mark } from "../comments.js";
import { isMarkable, type Marking } from "../read/markings.js";
import { aliasAround, warn, type Advice } from "./member-marks.js";

const MISPLACED =
  "goes before an interface, an alias of an object type, or a member of an enum or of an alias's union; move it there";

function adviceOnConstant({ ts, marks }: Context, owner: ts.Node): Advice {
  const constants = marks.index.all().flatMap(({ enumMembers = [] }) => enumMembers);
  if (ts.isEnumMember(owner) || constants.some(({ declaration }) => declaration === owner)) return undefined;
  if (!ts.isPropertyAssignment(owner)) return MISPLACED;
  return "only takes effect here if an alias of the object's values is marked; write `/** @derive(Debug) */ type X = (typeof X)[keyof typeof X]`";
}

function adviceOnMembers(members: readonly StaticType[], { types, named, union, name }: Marking): Advice {
  const isListed = ({ literal }: StaticType): boolean =>
    types.some((type) => type.isInLiteralUnion && type.literal === literal);
  if (!members.every((type) => isDataObject(type) || isListed(type)))
    return "is for an object type, or for one string or number of a union; remove it";
  if (named ?? union ?? !members.some(isDataObject)) return undefined;
  return `needs a property that tells the members of \`${name}\` apart; give each a tag, such as \`kind: "a"\``;
}

export function checkDisplayMark(context: Context, mark: Mark, owner: ts.Node | undefined): void {
  const { ts, types, wordings } = context;
  const words = wordings.before(owner);
  if (owner === undefined || words === undefined) return warn(context, mark, MISPLACED);
  if (ts.isClassLike(owner)) return warn(context, mark, "has no effect on a class; write a `[Display]` method");
  if (words.mark.start !== mark.start) return warn(context, mark, "stands twice before one member; remove one");
  if (!context.hasTypes) return;

  const marking = wordings.markings.of(aliasAround(ts, owner) ?? owner);
  const members = marking ? types.of(isMarkable(ts, owner) ? owner.name : owner) : [];
  if (isMarkable(ts, owner) && members.length > 1)
    return warn(context, mark, "goes before each member of a union; move it there");
  const advice = marking ? adviceOnMembers(members, marking) : adviceOnConstant(context, owner);
  if (advice !== undefined) return warn(context, mark, advice);
  // A member that is a union itself has the words for each of its types. The holes find what only a later one lacks.
  asWarnings(context, (lenient) => checkWords(lenient, words, members[0], marking?.isGeneric));
}
