// One small program for every host. Its output shows whether the transformer ran, and whether it had types.

const role = (name) => `export enum Role { Guest, ${name} }\n`;

/** It runs uncompiled too. */
const PORTABLE_APP = {
  "src/globals.d.ts": "declare var console: Console;\ninterface Console { log(text: string): void }\n",
  "src/role.ts": role("Admin"),
  "src/account.ts": 'import type { Role } from "./role.js";\nexport interface Account { role: Role }\n',
  "src/login.ts": `import { Debug, debug, derive, fmt } from "derive-fmt";
import type { Account } from "./account.js";

@derive(Debug)
export class Login {
  user = "ann";
  @debug.redact password = "hunter2";
  #tries = 3;
  account: Account = { role: 1 };
}

export function explode(): never {
  throw new Error("boom");
}

export function describe(login: Login, fail = false): string {
  return fmt\`\${login}{:?} \${
    fail ? explode() : 3.14159
  }{:>8.2}\`;
}
`,
  "src/main.ts": 'import { describe, Login } from "./login.js";\nconsole.log(describe(new Login()));\n',
};

const APP = {
  ...PORTABLE_APP,
  "src/login.ts": `${PORTABLE_APP["src/login.ts"].replace("{ Debug", "{ assertCompiled, Debug")}\nassertCompiled();\n`,
};

const compiled = (name) =>
  `Login { user: "ann", password: <redacted>, #tries: 3, account: { role: Role.${name} } }     3.14`;

module.exports = {
  APP,
  PORTABLE_APP,
  role,
  compiled,
  COMPILED: compiled("Admin"),
  UNCOMPILED: 'Login { user: "ann", password: <redacted>, account: { role: 1 } }     3.14',
  /** Where `explode()` is called, inside a hole. */
  HOLE_LINE: 18,
  FAULTY: 'import { fmt } from "derive-fmt";\nexport const text = fmt`got ${[1]}{:?#}`;\n',
  FAULT: "TS77001: `?#` is not a format type; write `{:#?}` for pretty Debug",
};
