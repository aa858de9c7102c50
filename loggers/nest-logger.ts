// `derive-fmt/nest-logger`: Nest's ConsoleLogger, with a guard before it prints.

import { adapt, type Nest } from "./nest/adapter.js";

// eslint-disable-next-line @typescript-eslint/no-require-imports
export const ConsoleLogger = adapt(() => require("@nestjs/common") as Nest);
