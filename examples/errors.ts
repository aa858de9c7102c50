// A hierarchy of errors, as users of Rust's thiserror write one: fields, a message made from them, and a cause.

import { Debug, debug, derive, fmt, toPlain } from "derive-fmt";
import { pino } from "derive-fmt/pino";

abstract class StoreError extends Error {}

@derive(Debug)
class Refused extends StoreError {
  @debug.redact readonly password: string;

  constructor(
    readonly host: string,
    password: string,
  ) {
    super(fmt`${host} refused the login`);
    this.password = password;
  }
}

@derive(Debug)
class NotSaved extends StoreError {
  constructor(
    readonly orderId: number,
    cause: unknown,
  ) {
    super(fmt`order ${orderId}{:06} was not saved`, { cause });
  }
}

function save(orderId: number): never {
  const attempts = ["db-1", "db-2"].map((host) => new Refused(host, "hunter2"));
  throw new NotSaved(orderId, new AggregateError(attempts, "no replica took it"));
}

// Stacks differ from one machine to the next, so this example leaves them out.
const withoutStacks = (key: string, value: unknown) => (key === "stack" ? undefined : value);
const log = pino(
  { base: null, timestamp: false },
  { write: (line) => console.log(JSON.stringify(JSON.parse(line), withoutStacks)) },
);

try {
  save(42);
} catch (error) {
  console.log(fmt`failed: ${error}{:#}`);
  console.log(fmt`${error}{:#?}`);
  console.log(JSON.stringify(toPlain(error), withoutStacks));
  log.error(error);
  log.error(new Refused("db-1", "hunter2"));
}
