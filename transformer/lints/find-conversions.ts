import type * as ts from "typescript";
import { descendantsOfKind } from "../syntax.js";
import type { TypeScript } from "../typescript.js";

/** A value that JavaScript may turn into text: a hole of a template without a tag, or an operand of `+` or `+=`. */
export interface Conversion {
  readonly value: ts.Expression;
  readonly site: ts.TemplateExpression | ts.BinaryExpression;
  /** The other operand. The value only becomes text if that is a string. */
  readonly other?: ts.Expression;
}

export function findConversions(ts: TypeScript, file: ts.SourceFile): Conversion[] {
  const sites = descendantsOfKind<Conversion["site"]>(
    file,
    ts.SyntaxKind.TemplateExpression,
    ts.SyntaxKind.BinaryExpression,
  );
  return sites.flatMap((site): Conversion[] => {
    if (ts.isTemplateExpression(site)) {
      const isTagged = ts.isTaggedTemplateExpression(site.parent) && site.parent.template === site;
      return isTagged ? [] : site.templateSpans.map(({ expression }) => ({ value: expression, site }));
    }
    const { left, operatorToken, right } = site;
    const isSum =
      operatorToken.kind === ts.SyntaxKind.PlusToken || operatorToken.kind === ts.SyntaxKind.PlusEqualsToken;
    if (!isSum || ts.isNumericLiteral(left) || ts.isNumericLiteral(right)) return [];
    return [
      { value: left, site, other: right },
      { value: right, site, other: left },
    ].filter(({ value }) => !ts.isStringLiteralLike(value));
  });
}
