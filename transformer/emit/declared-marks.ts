// A declaration file must have its source's marks, for other packages to read. `removeComments` takes them out, and a
// mark on the line of the property before it may be lost anyway. Those that are missing are put back:
//
//     export interface Num { /** derive-fmt @debug.skip */
//         span: Span;
//
// Such a comment stands at the end of the line before, where it moves nothing that a declaration map points to.

import type * as ts from "typescript";
import type { Edit } from "../../runtime/format/format-error.js";
import { marksOn } from "../semantics/mark-comments.js";
import { propertySignaturesIn } from "../semantics/marked-types.js";
import { declaredName } from "../syntax.js";
import { PACKAGE, type TypeScript } from "../typescript.js";

export const MARKS_START = `/** ${PACKAGE} `;

/** The marks of one type, or of one property in it. */
export interface DeclaredMarks {
  /** Names the type or the property alike in a source and in its declarations. */
  readonly place: string;
  readonly marks: string;
}

/** Each node of the file that can have marks, by its place. */
function placesIn(ts: TypeScript, file: ts.SourceFile): Map<string, ts.Node> {
  const places = new Map<string, ts.Node>();
  function add(name: string, node: ts.Node): string {
    let place = name;
    // An interface may be declared in parts, and a union's members may each have a property of one name.
    for (let count = 2; places.has(place); count++) place = `${name} ${count}`;
    places.set(place, node);
    return place;
  }
  function visit(node: ts.Node): void {
    if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isEnumDeclaration(node)) {
      const place = add(declaredName(ts, node)!, node);
      for (const property of propertySignaturesIn(ts, node))
        add(`${place}: ${(property.name as ts.Identifier).text}`, property);
    } else if (node === file || ts.isModuleDeclaration(node) || ts.isModuleBlock(node)) node.forEachChild(visit);
  }
  visit(file);
  return places;
}

function spell(node: ts.Node, isWanted: (commentStart: number) => boolean = () => true): string {
  const { text } = node.getSourceFile();
  const marks = marksOn(node).filter(({ comment }) => isWanted(comment.start));
  return marks.map(({ start, end }) => text.slice(start, end)).join(" ");
}

export function declaredMarksOf(ts: TypeScript, file: ts.SourceFile): DeclaredMarks[] {
  return [...placesIn(ts, file)]
    .map(([place, node]) => ({ place, marks: spell(node) }))
    .filter(({ marks }) => marks !== "");
}

/** The edits that give a declaration file these marks, and take out any that we gave it earlier. */
export function markEdits(ts: TypeScript, declarations: ts.SourceFile, wanted: readonly DeclaredMarks[]): Edit[] {
  const { text } = declarations;
  if (wanted.length === 0 && !text.includes(MARKS_START)) return [];
  const byPlace = new Map(wanted.map(({ place, marks }) => [place, marks]));
  return [...placesIn(ts, declarations)].flatMap(([place, node]) => {
    const marks = byPlace.get(place) ?? "";
    const isMissing = marks !== "" && marks !== spell(node, (start) => !text.startsWith(MARKS_START, start));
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
