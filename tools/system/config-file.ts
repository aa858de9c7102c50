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

/** A tsconfig as text. Edits only ever insert, so comments, layout and encoding stay as they are. */
export class ConfigFile {
  private readonly encoding: "utf16le" | "utf16be" | "latin1";
  private readonly mark: string;
  private text: string;

  constructor(readonly path: string) {
    const bytes = readFileSync(path);
    const start = bytes.toString("hex", 0, 2);
    // Latin-1 gives every byte back unchanged, be the file valid UTF-8 or not.
    this.encoding = start === "fffe" ? "utf16le" : start === "feff" ? "utf16be" : "latin1";
    if (this.encoding !== "latin1" && bytes.length % 2 === 1)
      throw this.fault("ends in half a UTF-16 character; save it again");
    const text = this.encoding === "utf16be" ? bytes.swap16().toString("utf16le") : bytes.toString(this.encoding);
    this.mark = /^(\uFEFF|\xEF\xBB\xBF)?/.exec(text)![0];
    this.text = text.slice(this.mark.length);
    // To `tsc`, a file with nothing but comments is an empty object.
    if (stripComments(this.text).trim() === "") {
      this.text += `${this.text.trim() && this.newline()}{}${this.newline()}`;
    }
  }

  get(...path: string[]): unknown {
    const node = findNodeAtLocation(this.tree(), path);
    const value: unknown = node && getNodeValue(node);
    return value && this.encoding === "latin1"
      ? JSON.parse(Buffer.from(JSON.stringify(value), "latin1").toString())
      : value;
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
    const bytes = Buffer.from(this.mark + this.text, this.encoding === "latin1" ? "latin1" : "utf16le");
    replaceFile(this.path, this.encoding === "utf16be" ? bytes.swap16() : bytes);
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
    const odd = this.encoding === "latin1" ? /\xC2\xA0|\xEF\xBB\xBF|[\v\f]/g : /[\xA0\uFEFF\v\f]/g;
    const spaced = this.text.replace(/"(?:[^"\\\n]|\\.)*"|[^"]+/g, (part) =>
      part[0] === '"' ? part : part.replace(odd, (space) => " ".repeat(space.length)),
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
