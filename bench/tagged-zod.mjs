// zod's sources as a team would have them that uses `fmt` everywhere.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { applyEdits } from "../build/cjs/transformer/edits.js";
import { FileCompiler } from "../build/cjs/tools/project/file-compiler.js";

/** The templates that have holes and no tag. One under `as const` is there for its literal type, which a tag has not. */
function templatesIn(node) {
  const isPlain = ts.isTemplateExpression(node) && !ts.isTaggedTemplateExpression(node.parent);
  const found = isPlain && !ts.isAsExpression(node.parent) ? [node] : [];
  node.forEachChild((child) => void found.push(...templatesIn(child)));
  return found;
}

/** Gives their number. zod has variables called `fmt`. */
function tagAll(paths) {
  let count = 0;
  for (const path of paths) {
    const text = readFileSync(path, "utf8");
    const starts = templatesIn(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true)).map((node) =>
      node.getStart(),
    );
    count += starts.length;
    const tagged = starts.sort((a, b) => b - a).reduce((all, at) => `${all.slice(0, at)}$fmt${all.slice(at)}`, text);
    if (starts.length > 0) writeFileSync(path, `import { fmt as $fmt } from "derive-fmt";\n${tagged}`);
  }
  return count;
}

/** Tags every template, and applies the fixes for the holes that have no Display. Gives the number of templates. */
export function tagZod(project) {
  const directory = join(project.directory, "src/zod");
  const names = readdirSync(directory, { recursive: true }).filter((name) => name.endsWith(".ts"));
  const paths = names.map((name) => join(directory, name));
  const count = tagAll(paths);
  const compiler = new FileCompiler({ module: "preserve" });
  const fixes = paths.map((path) =>
    compiler.open(path, undefined, (unit) => unit.findings().flatMap(({ fix }) => fix?.edits ?? [])),
  );
  paths.forEach((path, index) => {
    const edits = fixes[index].sort((a, b) => a.start - b.start);
    writeFileSync(path, applyEdits(readFileSync(path, "utf8"), edits));
  });
  return count;
}
