import type * as ts from "typescript";
import { attach, createTransformer, diagnoseAll } from "./attach.js";
import { markVersions } from "./incremental.js";
import type { TypeScript } from "./typescript.js";

interface Extras {
  readonly ts: TypeScript;
  readonly diagnostics?: readonly ts.Diagnostic[];
  readonly addDiagnostic?: (diagnostic: ts.Diagnostic) => unknown;
}

/** Without `transformProgram`, ts-patch only collects diagnostics while it emits. */
function asSourceTransformer(
  program: ts.Program,
  { ts, diagnostics = [], addDiagnostic }: Extras,
): ts.TransformerFactory<ts.SourceFile> {
  if (!reported.has(program)) {
    const isNew = ({ file, start, code }: ts.Diagnostic): boolean =>
      !diagnostics.some((known) => known.file === file && known.start === start && known.code === code);
    for (const diagnostic of diagnoseAll(ts, program).filter(isNew)) addDiagnostic?.(diagnostic);
    reported.add(program);
  }
  return createTransformer(ts, program);
}

const reported = new WeakSet<ts.Program>();

/** ts-patch calls `(program, host, config, extras)` under `transformProgram`, and else `(program, config, extras)`. */
function plugin(program: unknown, ...rest: unknown[]): unknown {
  const extras = rest.at(-1) as Extras | undefined;
  if (extras?.ts === undefined) {
    throw new Error(
      'derive-fmt/transformer is a ts-patch plugin; list it under "plugins" in tsconfig.json and build with tspc',
    );
  }
  if (parseInt(extras.ts.version) < 5) {
    throw new Error(
      `derive-fmt needs TypeScript 5 or later, and this is ${extras.ts.version}; run \`npm install --save-dev typescript@6 ts-patch@4\``,
    );
  }
  markVersions(extras.ts, program as ts.Program);
  return rest.length === 3
    ? attach(extras.ts, program as ts.Program)
    : asSourceTransformer(program as ts.Program, extras);
}

export = Object.assign(plugin, { default: plugin });
