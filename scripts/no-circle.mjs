// A lint rule against circles of imports. import-x/no-cycle passes over type imports, which count here.

import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

const sourceOf = (specifier, from) => resolve(dirname(from), specifier.replace(/\.js$/, ".ts"));

function importsOf(path) {
  if (!existsSync(path)) return [];
  const specifiers = ts.preProcessFile(readFileSync(path, "utf8")).importedFiles.map(({ fileName }) => fileName);
  return specifiers.filter((name) => name.startsWith(".")).map((name) => sourceOf(name, path));
}

function routeTo(goal, path, seen) {
  if (path === goal) return [path];
  if (seen.has(path)) return undefined;
  seen.add(path);
  for (const next of importsOf(path)) {
    const rest = routeTo(goal, next, seen);
    if (rest) return [path, ...rest];
  }
  return undefined;
}

export const noCircle = {
  create(context) {
    const seen = new Set();
    return {
      "ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration"({ source }) {
        if (!source?.value.startsWith(".")) return;
        const route = routeTo(context.filename, sourceOf(source.value, context.filename), seen);
        const names = route?.map((path) => relative(context.cwd, path));
        if (names) context.report({ node: source, message: `a circle of imports: ${names.join(" -> ")}` });
      },
    };
  },
};
