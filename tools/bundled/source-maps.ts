// The build bundles this file with its dependencies. An `import` here would get types that do not compile.

import type remap from "@jridgewell/remapping" with { "resolution-mode": "import" };
import type * as codec from "@jridgewell/sourcemap-codec" with { "resolution-mode": "import" };
import type Magic from "magic-string" with { "resolution-mode": "import" };

/* eslint-disable @typescript-eslint/no-require-imports */
export const remapping = require("@jridgewell/remapping") as typeof remap;
export const { decode: decodeMappings, encode: encodeMappings } =
  require("@jridgewell/sourcemap-codec") as typeof codec;
export const { default: MagicString } = require("magic-string") as { default: typeof Magic };
export type Segment = codec.SourceMapSegment;
