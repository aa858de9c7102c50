// The build bundles this file with its dependencies. An `import` here would get types that do not compile.

import type remap from "@jridgewell/remapping" with { "resolution-mode": "import" };
import type { DecodedSourceMap } from "@jridgewell/remapping" with { "resolution-mode": "import" };
import type { SourceMap as Map } from "magic-string" with { "resolution-mode": "import" };
import type Magic from "magic-string" with { "resolution-mode": "import" };

/* eslint-disable @typescript-eslint/no-require-imports */
export const remapping = require("@jridgewell/remapping") as typeof remap;
export const { default: MagicString, SourceMap } = require("magic-string") as {
  default: typeof Magic;
  SourceMap: typeof Map;
};
export type MagicString = Magic;
export type DecodedMap = DecodedSourceMap;
