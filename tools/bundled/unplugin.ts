// The build bundles this file with unplugin, and puts that one's loaders for webpack and Rspack beside it.

import type * as unplugin from "unplugin" with { "resolution-mode": "import" };

// eslint-disable-next-line @typescript-eslint/no-require-imports
export const { createUnplugin } = require("unplugin") as typeof unplugin;
