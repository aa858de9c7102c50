// `derive-fmt/pino`: pino, with a guard in each logger that it makes.

import { adapt, type Stock } from "./adapter.js";

// eslint-disable-next-line @typescript-eslint/no-require-imports
export = adapt(() => require("pino") as Stock);
