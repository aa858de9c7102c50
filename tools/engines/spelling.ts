import type * as ts from "typescript";
import { isList, VALUE, type Chooser, type Code, type Constant, type Member } from "../../transformer/emit/code.js";

/** Generated text, or an expression of the user's. */
export type Fragment = string | ts.Expression;

/** No `</script>` may appear in a component, and no line separator anywhere. */
function stringLiteral(text: string): string {
  return JSON.stringify(text).replace(
    /[\u2028\u2029]|<(?=\/|!--)/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Collects the pieces of some code. Text that follows text is joined at once. */
export class Spelling {
  readonly pieces: Fragment[] = [""];

  text(text: string): this {
    (this.pieces[this.pieces.length - 1] as string) += text;
    return this;
  }

  separated(parts: readonly Code[], separator: string): this {
    parts.forEach((part, index) => this.text(index === 0 ? "" : separator).code(part));
    return this;
  }

  code(code: Code): this {
    if (code === undefined) return this.text("void 0");
    if (typeof code === "string") return this.text(stringLiteral(code));
    if (typeof code === "number" && !Number.isFinite(code)) return this.text(`${Math.sign(code) || 0} / 0`);
    if (typeof code !== "object" || code === null) return this.text(`${code}`);
    if (isList(code)) return this.text("[").separated(code, ", ").text("]");
    switch (code.kind) {
      case "source":
        this.pieces.push(code.node, "");
        return this;
      case "name":
        return this.text(code.name);
      case "this":
        return this.text("this");
      case "template":
        return this.text(
          `\`${stringLiteral(code.text)
            .slice(1, -1)
            .replace(/`|\$\{/g, "\\$&")}\``,
        );
      case "object":
        this.text("{");
        code.entries.forEach(([key, value], index) => this.text(`${index > 0 ? "," : ""} ${key}: `).code(value));
        return this.text(" }");
      case "property":
        return this.code(code.object).text(`.${code.name}`);
      case "element":
        return this.code(code.object).text("[").code(code.key).text("]");
      case "call":
        if ((code.callee as { kind?: string }).kind === "arrow") this.text("(").code(code.callee).text(")");
        else this.code(code.callee);
        return this.text("(").separated(code.args, ", ").text(")");
      case "arrow":
        return this.text(`(${code.parameters.join(", ")}) => `).code(code.body);
      case "conditional":
        return this.code(code.test).text(" ? ").code(code.ifTrue).text(" : ").code(code.ifFalse);
      case "scope":
        this.text("(() => {");
        for (const each of code.functions) this.declaration(each);
        return this.text(" return ").code(code.result).text("; })()");
      case "sum":
        return this.separated(code.terms, " + ");
    }
  }

  declaration(declared: Constant | Chooser): this {
    if ("value" in declared) return this.constant(declared);
    this.text(` function ${declared.name}(${VALUE}) { switch (`).code(declared.subject).text(") {");
    for (const [value, result] of declared.cases)
      this.text(" case ").code(value).text(": return ").code(result).text(";");
    return this.text(" } return ").code(declared.otherwise).text("; }");
  }

  private constant({ name, value }: Constant): this {
    return this.text(` var ${name}Value; function ${name}() { return ${name}Value || (${name}Value = `)
      .code(value)
      .text("); }");
  }

  member(member: Member): this {
    if (member.kind === "static block") return this.text(" static { ").separated(member.statements, "; ").text("; }");
    return this.text(" [").code(member.key).text("]() { return ").code(member.result).text("; }");
  }
}
