// What Jest loads for `preset: "derive-fmt"`.

import { join } from "node:path";

const preset: Readonly<Record<string, unknown>> = {
  // A preset's list takes the place of Jest's own, so its transform for JavaScript is named again.
  transform: { "\\.[cm]?tsx?$": join(__dirname, "transform.js"), "\\.jsx?$": "babel-jest" },
  resolver: join(__dirname, "resolver.js"),
  setupFilesAfterEnv: [join(__dirname, "setup.js")],
};

export = preset;
