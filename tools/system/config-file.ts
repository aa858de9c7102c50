import { readFileSync } from "node:fs";
import { relative } from "node:path";
import {
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  printParseErrorCode,
  stripComments,
  type Node,
  type ParseError,
} from "../bundled/jsonc.js";
import { replaceFile } from "./replace-file.js";
import { SetupError } from "./setup-error.js";
import { decode, encodeLike } from "./text-file.js";

/** A tsconfig as text. Edits only ever insert, so comments, layout and encoding stay as they are. */
export class ConfigFile {
  private readonly original: Buffer;
  private text: string;

  constructor(readonly path: string) {
    this.original = readFileSync(path);
    this.text = decode(this.original);
    if (encodeLike(this.original, this.text) === undefined)
      throw this.fault("has half a UTF-16 character; save it again");
    // To `tsc`, a file with nothing but comments is an empty object.
    if (stripComments(this.text).trim() === "") {
      this.text += `${this.text.trim() && this.newline()}{}${this.newline()}`;
    }
  }

  get(...path: string[]): unknown {
    const node = findNodeAtLocation(this.tree(), path);
    return node && getNodeValue(node);
  }

  addPlugin(entry: object): void {
    if (this.get("compilerOptions") === undefined) this.append([], "object", '"compilerOptions": {}');
    if (this.get("compilerOptions", "plugins") === undefined)
      this.append(["compilerOptions"], "object", '"plugins": []');
    const json = JSON.stringify(entry, null, 1).replace(/\n */g, " ");
    const escaped = json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
    this.append(["compilerOptions", "plugins"], "array", escaped);
  }

  save(): void {
    // Only ASCII was added, which every encoding can take.
    replaceFile(this.path, encodeLike(this.original, this.text)!);
  }

  private fault(cause: string): SetupError {
    return new SetupError(`${relative("", this.path)} ${cause}`);
  }

  private newline(): string {
    return /\r\n|\n|\r/.exec(this.text)?.[0] ?? "\n";
  }

  private tree(): Node {
    const errors: ParseError[] = [];
    // TypeScript takes more kinds of white space than JSON does.
    const spaced = this.text.replace(/"(?:[^"\\\n]|\\.)*"|[^"]+/g, (part) =>
      part[0] === '"' ? part : part.replace(/[\xA0\uFEFF\v\f]/g, " "),
    );
    const tree = parseTree(spaced, errors, { allowTrailingComma: true });
    if (errors[0] === undefined) return tree!;
    const line = this.text.slice(0, errors[0].offset).split(/\r\n|\n|\r/).length;
    const cause = printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, " $&")
      .toLowerCase();
    throw this.fault(`is not valid JSON (line ${line}: ${cause}); mend it and run the command again`);
  }

  private indentAt(offset: number): string {
    return /(?:^|[\r\n])([ \t]*)[^\r\n]*$/.exec(this.text.slice(0, offset))![1]!;
  }

  /** Adds a last member, after any comments, laid out as its siblings are. */
  private append(path: string[], type: "object" | "array", member: string): void {
    const node = findNodeAtLocation(this.tree(), path)!;
    if (node.type !== type)
      throw this.fault(
        `has ${path.length > 0 ? `a "${path.at(-1)}"` : "a top level"} that is not an ${type}; make it one`,
      );
    const { text } = this;
    const last = node.children!.at(-1);
    const closer = node.offset + node.length - 1;
    const lastEnd = last ? last.offset + last.length : node.offset + 1;
    const end = lastEnd + text.slice(lastEnd, closer).replace(/[ \t\r\n]+$/, "").length;
    const hasTrailingComma = text
      .slice(lastEnd, closer)
      .replace(/\/\/.*|\/\*[^]*?\*\//g, "")
      .includes(",");

    const isOneLine = !/[\r\n]/.test(text.slice(node.offset, closer));
    const outer = this.indentAt(node.offset);
    const step = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
    const indent = last && this.indentAt(last.offset).length > outer.length ? this.indentAt(last.offset) : outer + step;
    const before = isOneLine && last ? " " : this.newline() + indent;
    const after = (hasTrailingComma ? "," : "") + (isOneLine && !last ? this.newline() + outer : "");
    const comma = last && !hasTrailingComma ? "," : "";
    this.text = text.slice(0, lastEnd) + comma + text.slice(lastEnd, end) + before + member + after + text.slice(end);
  }
}
