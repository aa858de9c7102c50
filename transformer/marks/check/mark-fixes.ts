import { replace, type Range } from "../../../runtime/format/format-error.js";
import type { Context, Fix } from "../../check/context.js";
import { emptyRangeAt } from "../../syntax.js";
import type { Mark } from "../comments.js";
import type { Markable } from "../read/markings.js";

export function change(range: Range, text: string, title: string): Fix {
  return { title, edits: [replace(range, text)] };
}

/** A comment that holds nothing else goes with the mark. */
export function removal({ file }: Context, mark: Mark): Fix {
  const rest = file.text.slice(mark.comment.start, mark.start) + file.text.slice(mark.end, mark.comment.end);
  return change(/^[\s*/]*$/.test(rest) ? mark.comment : mark, "", `Remove \`@${mark.name}\``);
}

export function addMark(declaration: Markable): Fix {
  return change(emptyRangeAt(declaration.getStart()), "/** @derive(Debug) */ ", `Mark \`${declaration.name.text}\``);
}
