/** A marked union whose members lead back to it, with a secret in one of them, and a narrowed use of each. */
function recursiveUnion(count) {
  const names = Array.from({ length: count }, (_, index) => `M${index}`);
  const members = names.map(
    (name) =>
      `export interface ${name} { kind: "${name}"; next?: Node; all: Node[]; own${name}: Op; /** @debug.skip */ at: number }`,
  );
  const types = `import { Debug, debug, derive } from "derive-fmt";
    @derive(Debug) export class Login { @debug.redact password = "" }
    export enum Op { Add, Mul }
    /** @derive(Debug) */ export type Node = ${names.join(" | ")} | { kind: "login"; next: Login };
    ${members.join("\n")}`;
  const uses = names.map((name) => `export const print${name} = (value: t.${name}) => fmt\`\${value}{:?}\`;`);
  const main = `import { fmt } from "derive-fmt"; import type * as t from "./types.js";\n${uses.join("\n")}`;
  return { "types.ts": types, "main.ts": main };
}

module.exports = { recursiveUnion };
