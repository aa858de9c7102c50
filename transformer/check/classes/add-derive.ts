import type * as ts from "typescript";
import type { Context, Fix } from "../context.js";
import { importing, insert, newlineOf } from "../imports.js";

/** The edits that put `@derive(Debug)` on a class, and import what is not imported yet. */
export function addDerive(context: Context, node: ts.ClassLikeDeclaration): Fix {
  const { file } = context;
  const { names, edits } = importing(context, "Debug", "derive");
  const start = node.getStart();
  const before = file.text.slice(start - file.getLineAndCharacterOfPosition(start).character, start);
  const decorator = `@${names[1]!}(${names[0]!})${before.trim() === "" ? newlineOf(file) + before : " "}`;
  return { title: "Add `@derive(Debug)`", edits: [...edits, insert(start, decorator)] };
}
