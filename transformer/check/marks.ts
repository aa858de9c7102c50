// A mark never fails in silence. Inside a marked type a faulty one is an error. Elsewhere it is a warning, since such a
// comment may be older than marks are.

import type * as ts from "typescript";
import { replace, type Range } from "../../runtime/format/format-error.js";
import { parseBareSpec } from "../../runtime/format/parse-spec.js";
import { discriminantOf } from "../semantics/discriminant.js";
import { derivesDebug, marksOn, tagsIn, traitsIn, type Mark } from "../semantics/mark-comments.js";
import { charactersIn, isDataObject, type Markable } from "../semantics/marked-types.js";
import { emptyRangeAt, excerpt, rangeOf } from "../syntax.js";
import { noteSpec, report, reportProblem, type Context, type Fix } from "./context.js";
import { checkFill, checkSubject } from "./hole.js";
import { closest } from "./spelling.js";

const PROPERTY_MARKS = ["debug.skip", "debug.format", "debug.rename"];
const NAMES = ["derive", ...PROPERTY_MARKS, "debug.flags"];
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
  if (first === "derive" && tag.argument === undefined) return true;
  return !!closest(first, ["derive"]) && traitsIn(tag).some((trait) => closest(trait, ["Debug"]));
}

/** Comments only stand between tokens, so the text between a node's children is searched, and never a token's own. */
function marksIn({ file }: Context): Found[] {
  const found: Found[] = [];
  const { text } = file;
  function visit(parent: ts.Node, start: number): void {
    let searched = start;
    const search = (end: number, owner: ts.Node | undefined): void => {
      for (const mark of tagsIn(text, searched, end)) {
        if (isMeantAsOurs(mark))
          found.push({ mark, owner: owner && mark.start >= owner.pos ? owner : undefined, parent });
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

function change(range: Range, text: string, title: string): Fix {
  return { title, edits: [replace(range, text)] };
}

/** A comment that holds nothing else goes with the mark. */
function removal({ file }: Context, mark: Mark): Fix {
  const rest = file.text.slice(mark.comment.start, mark.start) + file.text.slice(mark.end, mark.comment.end);
  return change(/^[\s*/]*$/.test(rest) ? mark.comment : mark, "", `Remove \`@${mark.name}\``);
}

function isMarkable({ ts }: Context, node: ts.Node | undefined): node is Markable {
  return node !== undefined && (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node));
}

export function checkMarks(context: Context): boolean {
  const all = marksIn(context);
  for (const found of all) checkMark(context, found);
  return all.length > 0;
}

function checkMark(context: Context, found: Found): void {
  const { ts, types } = context;
  const { mark, owner, parent } = found;
  const isProperty = owner?.kind === ts.SyntaxKind.PropertySignature;
  const around = ts.findAncestor(parent, (node) => isMarkable(context, node));
  const isInMarkedType = isProperty
    ? types.marks.isInMarkedType(owner)
    : around !== undefined && (marksOn(around).some(derivesDebug) || types.of(around.name).some((type) => type.mark));
  const reject = (message: string, fix?: Fix): void =>
    report(context, isInMarkedType ? "badMark" : "idleMark", mark, message, { fix });
  const written = `\`@${mark.name}\``;

  if (!mark.isInDocComment) {
    // Anywhere else, it is a decorator that was commented out.
    if (!isMarkable(context, owner) && !isProperty) return;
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
  if (mark.name === "derive") return checkDerive(context, found);
  if (mark.name === "debug.flags") {
    if (!owner || !ts.isEnumDeclaration(owner))
      return reject(`${written} goes on an enum; move it there`, removal(context, mark));
    const isNumeric = types.of(owner.name).every(({ kind }) => kind === "number");
    return isNumeric || !context.hasTypes
      ? undefined
      : reject(`${written} needs an enum of numbers; remove it`, removal(context, mark));
  }
  if (!isProperty)
    return reject(`${written} goes before a property of a marked type; move it there`, removal(context, mark));
  if (isInMarkedType) return checkPropertyMark(context, mark, owner as ts.PropertySignature);
  const fix =
    around && change(emptyRangeAt(around.getStart()), "/** @derive(Debug) */ ", `Mark \`${around.name.text}\``);
  reject(
    `${written} only takes effect in a marked type; write \`/** @derive(Debug) */\` before ${around ? `\`${around.name.text}\`` : "an alias of this one"}`,
    fix,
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
  if (mark.name !== "debug.format") return;
  const parsed = parseBareSpec(characters);
  if ("message" in parsed) return reportProblem(context, parsed);
  const range = mark.argument!;
  const types = context.types.of(property.name);
  noteSpec(context, { ...parsed, range, place: "field", types: () => types });
  checkFill(context, parsed);
  checkSubject(context, { ...parsed, range, place: "field", types, expression: undefined });
}

function checkDerive(context: Context, { mark, owner }: Found): void {
  const { ts } = context;
  const warn = (message: string, fix?: Fix): void => report(context, "idleMark", mark, message, { fix });
  if (!derivesDebug(mark))
    return warn(
      "this derives nothing; write `@derive(Debug)`",
      change(mark, "@derive(Debug)", "Change to `@derive(Debug)`"),
    );
  // An enum prints by its members' names, marked or not.
  if (owner && ts.isEnumDeclaration(owner)) return;
  if (!isMarkable(context, owner))
    return warn("`@derive(Debug)` goes before an interface or a type alias; move it there", removal(context, mark));
  if (!context.hasTypes) return;

  const name = owner.name.text;
  const types = context.types.of(owner.name);
  const objects = types.filter(isDataObject);
  const unmarked = objects.filter((type) => type.mark === undefined);
  if (objects.length > 1 && unmarked.length > 0) {
    const hasTag = objects.some((type) => type.mark?.union) || discriminantOf(objects);
    if (!hasTag)
      return warn(`no property tells the members of \`${name}\` apart; give each a tag, such as \`kind: "a"\``);
    return warn(
      `this mark only covers the members that this file declares; mark \`${unmarked[0]!.text()}\` where it is declared`,
    );
  }
  if (objects.length > 1 || objects[0]?.mark?.name === name || types.some(({ brand }) => brand === name)) return;
  const alias = owner as ts.TypeAliasDeclaration;
  if (
    objects.length === 1 &&
    types.length === 1 &&
    ts.isTypeAliasDeclaration(owner) &&
    ts.isTypeReferenceNode(alias.type)
  ) {
    return warn(
      `\`${name}\` is only another name for its type, and cannot name a value; write \`interface ${name} extends ${excerpt(alias.type)} {}\``,
      asInterface(context, alias),
    );
  }
  const isPrimitive = types.every(({ kind }) => kind === "string" || kind === "number" || kind === "bigint");
  const advice =
    isPrimitive && types.length === 1
      ? `brand it, as in \`${types[0]!.text()} & { readonly brand: "${name}" }\``
      : "mark an object type, a discriminated union or a branded primitive";
  warn(`\`${name}\` cannot name its values; ${advice}`, removal(context, mark));
}

function asInterface({ file }: Context, alias: ts.TypeAliasDeclaration): Fix {
  const head = file.text.slice(alias.getStart(), alias.type.pos);
  const text = `${head.replace(/\btype\b/, "interface").replace(/\s*=$/, "")} extends ${alias.type.getText()} {}`;
  return change(rangeOf(alias), text, "Change to an interface");
}
