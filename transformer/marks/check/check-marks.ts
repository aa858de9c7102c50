// A mark never fails in silence. Inside a marked type a faulty one is an error. Elsewhere it is a warning, since such a
// comment may be older than marks are.

import type * as ts from "typescript";
import { replace } from "../../../runtime/format/format-error.js";
import { checkRenamedProperty } from "../../check/classes/renames.js";
import { closest } from "../../check/closest.js";
import { report, type Context, type Finding, type Fix } from "../../check/context.js";
import { checkSpecOfField } from "../../check/templates/hole.js";
import { descendantsOfKind, emptyRangeAt } from "../../syntax.js";
import { charactersIn, isWords, startBefore, tagsIn, traitsIn, type Mark } from "../comments.js";
import { isMarkable } from "../read/markings.js";
import { checkDisplayMark } from "./display-marks.js";
import { addMark, change, removal } from "./mark-fixes.js";
import { checkDerive, checkSkippedKeys } from "./marked-types.js";
import { aliasAround, checkTypeMark } from "./member-marks.js";

const PROPERTY_MARKS = ["debug.skip", "debug.format", "debug.rename"];
const NAMES = ["derive", ...PROPERTY_MARKS, "debug.flags", "debug.style", "debug.structural", "display"];
const REDACT =
  "a type cannot redact, since a logger never sees it; hold the value in a `Secret`, or name its key in `redactKeys`";

/** A mark, and the node that follows its comment. Undefined where a mere sign follows, such as a closing brace. */
interface Found {
  readonly mark: Mark;
  readonly owner: ts.Node | undefined;
  readonly parent: ts.Node;
}

/** Another tool's tag may be near one of ours, but then lacks its `Debug` or its second word. */
function isMeantAsOurs(tag: Mark): boolean {
  const [first, second] = tag.name.split(".") as [string, string?];
  if (second !== undefined)
    return first === "debug" || (!!closest(first, ["debug"]) && NAMES.includes(`debug.${second}`));
  if (isWords(tag) || (first === "derive" && (tag.argument === undefined || traitsIn(tag).includes("Display"))))
    return true;
  return !!closest(first, ["derive"]) && traitsIn(tag).some((trait) => closest(trait, ["Debug"]));
}

/** Comments only stand between tokens, so the text between a node's children is searched, and never a token's own. */
function marksIn({ ts, file }: Context): Found[] {
  const found: Found[] = [];
  const { text } = file;
  function visit(parent: ts.Node, start: number): void {
    let searched = start;
    const search = (end: number, owner: ts.Node | undefined): void => {
      for (const mark of tagsIn(text, searched, end)) {
        const isBefore = owner && mark.start >= startBefore(ts, owner);
        if (isMeantAsOurs(mark))
          found.push({
            mark,
            owner: isBefore ? (ts.isUnionTypeNode(owner) ? owner.types[0] : owner) : undefined,
            parent,
          });
      }
    };
    let hasChildren = false;
    parent.forEachChild((child) => {
      hasChildren = true;
      const childStart = child.getStart();
      search(childStart, child);
      if (text.slice(childStart, child.end).includes("@")) visit(child, childStart);
      searched = Math.max(searched, child.end);
    });
    if (hasChildren || text[start] === "{") search(parent.end, undefined);
  }
  visit(file, 0);
  return found;
}

export function checkMarks(context: Context): boolean {
  const all = marksIn(context);
  for (const found of all) checkMark(context, found);
  return all.length > 0;
}

function checkMark(context: Context, found: Found): void {
  const { ts, types, marks } = context;
  const { mark, owner, parent } = found;
  const isProperty = owner?.kind === ts.SyntaxKind.PropertySignature;
  const alias = owner && aliasAround(ts, owner);
  const { markings } = marks;
  const around = ts.findAncestor(parent, (node) => isMarkable(ts, node));
  const isInMarkedType = isProperty
    ? markings.coversProperty(owner)
    : around !== undefined &&
      descendantsOfKind(around, ts.SyntaxKind.PropertySignature).some((node) => markings.coversProperty(node));
  const reject = (message: string, fix?: Fix): void =>
    report(context, isInMarkedType ? "badMark" : "idleMark", mark, message, { fix });
  const written = `\`@${mark.name}\``;

  if (!mark.isInDocComment) {
    // Anywhere else, it is a decorator that was commented out.
    if (!isMarkable(ts, owner) && !isProperty && !alias && !(owner && ts.isEnumMember(owner))) return;
    const words = context.file.text.slice(mark.comment.start, mark.comment.end).replace(/^\/[/*]+|\*\/$/g, "");
    const fix = change(mark.comment, `/** ${words.trim()} */`, "Make it a doc comment");
    return report(
      context,
      "idleMark",
      mark,
      `${written} only takes effect in a doc comment; write it between \`/**\` and \`*/\``,
      { fix },
    );
  }
  if (mark.name === "display") return checkDisplayMark(context, mark, owner);
  if (mark.name === "debug.style" || mark.name === "debug.structural" || (mark.name === "debug.rename" && alias))
    return checkTypeMark(context, mark, owner);
  if (mark.name === "debug.redact" || mark.name === "debug.with") {
    if (isInMarkedType && mark.name === "debug.redact") return report(context, "redactMark", mark, REDACT);
    if (owner && ts.isPropertyDeclaration(owner))
      return reject(`${written} has no effect in a comment; write it as a decorator`);
    return reject(
      mark.name === "debug.redact"
        ? REDACT
        : "a comment cannot hold a function; write `@debug.format` or `@debug.skip`",
    );
  }
  if (!NAMES.includes(mark.name)) {
    const guess = closest(mark.name, NAMES);
    const name = { start: mark.start + 1, end: mark.start + 1 + mark.name.length };
    const advice = guess ? `did you mean \`@${guess}\`?` : "write `@debug.skip`, `@debug.format` or `@debug.rename`";
    return reject(
      `${written} is no mark; ${advice}`,
      guess ? change(name, guess, `Change to \`@${guess}\``) : undefined,
    );
  }
  if (owner && (ts.isClassLike(owner) || ts.isPropertyDeclaration(owner))) {
    return reject(`${written} has no effect in a comment on a class; write it as a decorator`);
  }
  if (mark.name === "derive") return checkDerive(context, mark, owner);
  if (mark.name === "debug.flags") {
    const isConstants = owner !== undefined && markings.of(owner)?.enumMembers !== undefined;
    if (
      !owner ||
      !(ts.isEnumDeclaration(owner) || (ts.isTypeAliasDeclaration(owner) && (isConstants || !context.hasTypes)))
    )
      return reject(
        `${written} goes on an enum, or on an alias of an \`as const\` object's values; move it there`,
        removal(context, mark),
      );
    const isNumeric = types.of(owner.name).every(({ kind }) => kind === "number");
    return isNumeric || !context.hasTypes
      ? undefined
      : reject(`${written} needs an enum of numbers; remove it`, removal(context, mark));
  }
  if (mark.name === "debug.skip" && isMarkable(ts, owner)) return checkSkippedKeys(context, mark, owner);
  if (!isProperty)
    return reject(`${written} goes before a property of a marked type; move it there`, removal(context, mark));
  if (isInMarkedType) return checkPropertyMark(context, mark, owner as ts.PropertySignature);
  if (around && types.of(around.name).some((type) => marks.of(type))) {
    // The type is marked from another file, which must not make errors appear in this one.
    const findings: Finding[] = [];
    checkPropertyMark({ ...context, findings }, mark, owner as ts.PropertySignature);
    return findings.forEach((each) => report(context, "idleMark", each, each.message, { fix: each.fix }));
  }
  reject(
    `${written} only takes effect in a marked type; write \`/** @derive(Debug) */\` before ${around ? `\`${around.name.text}\`` : "an alias of this one"}`,
    around && addMark(around),
  );
}

function checkPropertyMark(context: Context, mark: Mark, property: ts.PropertySignature): void {
  const { file, ts } = context;
  const written = `\`@${mark.name}\``;
  const siblings = (property.parent as ts.TypeLiteralNode).members;
  const previous = siblings[siblings.indexOf(property) - 1];
  const hasBreak = (start: number, end: number): boolean => /[\r\n]/.test(file.text.slice(start, end));
  if (previous && !hasBreak(property.pos, mark.comment.start) && hasBreak(mark.comment.end, property.getStart())) {
    const comment = file.text.slice(mark.comment.start, mark.comment.end);
    const edits = [
      replace(emptyRangeAt(previous.getStart()), `${comment} `),
      replace({ start: property.pos, end: mark.comment.end }, ""),
    ];
    const message = `${written} applies to the property after it, which is on another line; move it before the one that it is for`;
    return report(context, "badMark", mark, message, {
      fix: { title: "Move it before the property on its line", edits },
    });
  }
  if (ts.isComputedPropertyName(property.name)) {
    return report(context, "badMark", mark, `${written} needs a property whose name is written out; remove it`, {
      fix: removal(context, mark),
    });
  }
  if (mark.name === "debug.skip") {
    const fix = change(mark, "@debug.skip", "Remove the brackets");
    return mark.argument && report(context, "badMark", mark, `${written} takes nothing; remove the brackets`, { fix });
  }
  const characters = charactersIn(mark);
  if (characters === undefined) {
    const bare = mark.argument?.text.trim();
    const fix = bare && !/["'\\]/.test(bare) ? change(mark.argument!, `"${bare}"`, "Add quotes") : undefined;
    return report(
      context,
      "badMark",
      mark,
      `${written} takes one string; write \`@${mark.name}("${fix ? bare : "…"}")\``,
      { fix },
    );
  }
  if (mark.name === "debug.rename") return checkRenamedProperty(context, mark, property);
  checkSpecOfField(context, characters, mark.argument!, context.types.of(property.name));
}
