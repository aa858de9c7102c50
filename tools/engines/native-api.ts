// Loads TypeScript 7's API, and gives its syntax trees the face that the rest of the transformer knows.

import { createRequire } from "node:module";
import { join } from "node:path";
import type * as ts from "typescript";
import type * as ast from "typescript-7/ast" with { "resolution-mode": "import" };
import type * as sync from "typescript-7/sync" with { "resolution-mode": "import" };
import type { TypeScript } from "../../transformer/typescript.js";
import { SetupError } from "../system/setup-error.js";

export interface NativeApi {
  readonly ts: TypeScript;
  readonly sync: typeof sync;
}

export function loadNativeApi(directory: string): NativeApi {
  if (!process.features.require_module && !process.versions.bun) {
    throw new SetupError(
      `Node ${process.versions.node} cannot load TypeScript 7's API; upgrade to 20.19, 22.12 or later`,
    );
  }
  const ownRequire = createRequire(join(directory, "package.json"));
  const tree = ownRequire("typescript/ast") as typeof ast;
  const api = ownRequire("typescript/sync") as typeof sync;
  const renamed = {
    isClassLike: tree.isClassLikeDeclaration,
    isParameter: tree.isParameterDeclaration,
    isStringLiteralLike: tree.isStringLiteralLikeNode,
  } satisfies Partial<Record<keyof typeof ts, unknown>>;
  return { ts: { ...api, ...tree, ...renamed } as unknown as TypeScript, sync: api };
}
