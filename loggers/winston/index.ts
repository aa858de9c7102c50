// `derive-fmt/winston`: winston's `createLogger`, with a guard in each logger that it makes.

import type * as Winston from "winston";
import { adapt } from "./adapter.js";

// eslint-disable-next-line @typescript-eslint/no-require-imports
export const createLogger: typeof Winston.createLogger = adapt(() => require("winston") as typeof Winston);
