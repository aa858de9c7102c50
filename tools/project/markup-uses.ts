// Finds our uses in the markup of a Vue, Svelte or Astro component, which no transformer is given.

import type * as ts from "typescript";
import { MISTAKES } from "../../runtime/format/mistakes.js";
import type { Finding } from "../../transformer/check/context.js";
import { PACKAGE, type TypeScript } from "../../transformer/typescript.js";

/** Those whose result types can change. */
const COMPILED = ["fmt", "formatArgs", "format", "inspect", "dbg", "toPlain"];
const NOT_MARKUP = /<!--[^]*?-->|<(script|style)[\s>][^]*?<\/\1\s*>/g;
/** A brace, the start of one of Vue's directives, a quote that may end it, or a name before a template or a bracket. */
const TOKEN = /[{}"]|\s(?:[:@#]|v-)[^\s="<>]*="|(?<![\w$.])([\w$]+(?:\.\w+)?)(?=[`(])/g;

/** How the script can spell each. */
function localNames(ts: TypeScript, script: ts.SourceFile): string[] {
  return script.statements.filter(ts.isImportDeclaration).flatMap(({ importClause, moduleSpecifier }) => {
    const bindings = (moduleSpecifier as ts.StringLiteral).text === PACKAGE ? importClause?.namedBindings : undefined;
    if (bindings === undefined) return [];
    if (!ts.isNamedImports(bindings)) return COMPILED.map((name) => `${bindings.name.text}.${name}`);
    return bindings.elements.flatMap(({ name, propertyName = name }) =>
      COMPILED.includes(propertyName.text) ? name.text : [],
    );
  });
}

/** `script` has the component's scripts at their own positions. The frameworks' parsers are not ours to load, so this goes by braces. */
export function usesInMarkup(ts: TypeScript, script: ts.SourceFile, component: string): Finding[] {
  const names = localNames(ts, script);
  const markup = component.replace(NOT_MARKUP, (text) => " ".repeat(text.length));
  const findings: Finding[] = [];
  let depth = 0;
  let isInDirective = false;
  for (const { 0: token, 1: name, index: start } of markup.matchAll(TOKEN)) {
    // Astro's frontmatter is in the script.
    if (script.text.startsWith(token, start)) continue;
    if (token === "{") depth++;
    else if (token === "}") depth = Math.max(0, depth - 1);
    else if (name === undefined) isInDirective = token !== '"';
    else if ((depth > 0 || isInDirective) && names.includes(name)) {
      const message = `\`${name}\` in markup runs uncompiled, so it shows what only a type hides; make the text in the script, and use its variable here`;
      findings.push({
        ...MISTAKES.useInMarkup,
        fix: undefined,
        name: "useInMarkup",
        message,
        start,
        end: start + name.length,
      });
    }
  }
  return findings;
}
