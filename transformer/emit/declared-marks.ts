// A declaration file must have its source's marks, for other packages to read. `removeComments` takes them out, and a
// mark on the line of the property before it may be lost anyway. Those that are missing are put back:
//
//     export interface Num { /** derive-fmt @debug.skip */
//         span: Span;
//
// Such a comment stands at the end of the line before, where it moves nothing that a declaration map points to.

import type * as ts from "typescript";
import type { Edit } from "../../runtime/format/format-error.js";
import { addTo } from "../collections.js";
import type { Compilation } from "../compilation.js";
import { isWords, marksBefore, marksOn, memberNodesOf, VARIANT_OF } from "../marks/comments.js";
import { isMarkable, type Marking } from "../marks/read/markings.js";
import { descendantsOfKind, declaredName, literalKey, unwrap } from "../syntax.js";
import { PACKAGE, type TypeScript } from "../typescript.js";

export const MARKS_START = `/** ${PACKAGE} `;

/** The marks of one type, or of one property in it. */
export interface DeclaredMarks {
  /** Names the type or the property alike in a source and in its declarations. */
  readonly place: string;
  readonly marks: string;
  /** They are not needed where the declarations have this place. */
  readonly unless?: string;
}

/** Tells an anonymous member of a union wherever the compiler has written it out: by its keys, and its literal values. */
function placeOfLiteral(ts: TypeScript, { members }: ts.TypeLiteralNode): string {
  const spelt = members.map((member) => {
    const { name, type } = member as ts.PropertySignature;
    const literal = type && ts.isLiteralTypeNode(type) ? type.literal : undefined;
    return [
      name && literalKey(ts, name),
      literal && ts.isStringLiteralLike(literal) ? literal.text : literal?.getText(),
    ];
  });
  return JSON.stringify(spelt.sort());
}

/** The node and the properties in it, each with its place. */
function placesAt(ts: TypeScript, node: ts.Node, place: string): [string, ts.Node][] {
  const counts = new Map<string, number>();
  const properties = descendantsOfKind<ts.PropertySignature>(node, ts.SyntaxKind.PropertySignature);
  return [
    [place, node],
    ...properties.map((property): [string, ts.Node] => {
      const key = (property.name as ts.Identifier).text;
      // A union's members may each have a property of one name.
      counts.set(key, (counts.get(key) ?? 0) + 1);
      return [`${place}: ${key} ${counts.get(key)}`, property];
    }),
  ];
}

/** Each node of the file that can have marks, with its place. */
function placesIn(ts: TypeScript, file: ts.SourceFile): [string, ts.Node][] {
  const places: [string, ts.Node][] = [];
  const counts = new Map<string | undefined, number>();
  function visit(node: ts.Node): void {
    if (isMarkable(ts, node) || ts.isEnumDeclaration(node)) {
      const name = declaredName(ts, node);
      // An interface may be declared in parts.
      counts.set(name, (counts.get(name) ?? 0) + 1);
      if (name === undefined) return;
      const place = `${name} ${counts.get(name)}`;
      const members = ts.isTypeAliasDeclaration(node)
        ? memberNodesOf(ts, node)
        : ts.isEnumDeclaration(node)
          ? node.members
          : [];
      for (const each of placesAt(ts, node, place)) places.push(each);
      members.forEach((member, index) => places.push([`${place} | ${index}`, member]));
      return;
    }
    if (ts.isVariableDeclaration(node)) {
      // The object of an `as const` enum, which is a type in the declarations.
      const object = node.initializer ? unwrap(ts, node.initializer) : node.type;
      const members =
        object &&
        (ts.isObjectLiteralExpression(object)
          ? object.properties
          : ts.isTypeLiteralNode(object)
            ? object.members
            : undefined);
      for (const member of members ?? []) {
        if (member.name && (file.isDeclarationFile || marksOn(member).some(isWords)))
          places.push([`const ${node.name.getText()}.${literalKey(ts, member.name)}`, member]);
      }
    }
    if (file.isDeclarationFile && ts.isTypeLiteralNode(node)) {
      const own = placesAt(ts, node, placeOfLiteral(ts, node));
      places.push(...own.filter(([, each]) => each === node || each.parent === node));
    }
    node.forEachChild(visit);
  }
  visit(file);
  return places;
}

function spell(ts: TypeScript, node: ts.Node, isWanted: (commentStart: number) => boolean = () => true): string {
  const { text } = node.getSourceFile();
  const marks = marksBefore(ts, node).filter(({ comment }) => isWanted(comment.start));
  return marks.map(({ start, end }) => text.slice(start, end)).join(" ");
}

/** What its members have to say, should the declarations leave out a union of this file. */
function variantMarksOf(ts: TypeScript, marking: Marking, placeOf: ReadonlyMap<ts.Node, string>): DeclaredMarks[] {
  const { declaration, union, skipped } = marking;
  const unless = placeOf.get(declaration) ?? "";
  const given = [marking.name, union!.key, ...skipped].map((text) => JSON.stringify(text).replaceAll("*", "\\x2a"));
  const marks = `@${VARIANT_OF}(${given.join(", ")})`;
  return union!.members.flatMap((member) => {
    const named = member.ownDeclarations().flatMap((node) => placeOf.get(node) ?? []);
    if (named.length > 0) return { place: named[0]!, marks, unless };
    const owner = member.property(union!.key)!.declarations()[0]?.parent;
    if (!owner || !ts.isTypeLiteralNode(owner) || owner.getSourceFile() !== declaration.getSourceFile()) return [];
    const places = placesAt(ts, owner, placeOfLiteral(ts, owner));
    return places.map(([place, node]) => ({ place, marks: node === owner ? marks : spell(ts, node), unless }));
  });
}

export function declaredMarksOf({ ts, marks }: Compilation, file: ts.SourceFile): DeclaredMarks[] {
  const places = placesIn(ts, file);
  const placeOf = new Map(places.map(([place, node]) => [node, place]));
  const unions = marks.markings.inFile(file).filter(({ union }) => union);
  return [
    ...places.map(([place, node]) => ({ place, marks: spell(ts, node) })),
    ...unions.flatMap((marking) => variantMarksOf(ts, marking, placeOf)),
  ].filter(({ marks }) => marks !== "");
}

/** The edits that give a declaration file these marks, and take out any that we gave it earlier. */
export function markEdits(ts: TypeScript, declarations: ts.SourceFile, wanted: readonly DeclaredMarks[]): Edit[] {
  const { text } = declarations;
  if (wanted.length === 0 && !text.includes(MARKS_START)) return [];
  const places = placesIn(ts, declarations);
  const present = new Set<string | undefined>(places.map(([place]) => place));
  const byPlace = new Map<string, string[]>();
  for (const { place, marks, unless } of wanted) if (!present.has(unless)) addTo(byPlace, place, marks);
  // A property of a constant's type has two places.
  const byNode = new Map<ts.Node, string[]>();
  for (const [place, node] of places) byNode.set(node, [...(byNode.get(node) ?? []), ...(byPlace.get(place) ?? [])]);
  return [...byNode].flatMap(([node, all]) => {
    const marks = all.join(" ");
    const isMissing = marks !== "" && marks !== spell(ts, node, (start) => !text.startsWith(MARKS_START, start));
    // At the very top, a comment would come before a directive or a shebang.
    const start = node.pos === 0 ? node.getStart() : node.pos;
    const [before, after] = node.pos === 0 ? ["", " "] : [" ", ""];
    const earlier = text.slice(node.pos, node.getStart()).indexOf(before + MARKS_START);
    const end = earlier < 0 ? start : text.indexOf("*/", node.pos + earlier) + "*/".length + after.length;
    return {
      start: earlier < 0 ? start : node.pos + earlier,
      end,
      text: isMissing ? `${before}${MARKS_START}${marks} */${after}` : "",
    };
  });
}
