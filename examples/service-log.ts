// A service's log lines: the password stays out of them, and the enum has its name.

import { Debug, Duration, debug, derive, fmt } from "derive-fmt";

enum Tls {
  Off,
  Required,
}

@derive(Debug)
class Database {
  host = "db.internal";
  tls = Tls.Required;
  @debug.redact password = "hunter2";
  @debug.skip pool = new Set<object>();
  #attempts = 0;

  connect(): never {
    throw new Error(fmt`attempt ${++this.#attempts} to connect failed`, { cause: new Error("connection refused") });
  }
}

const database = new Database();
try {
  database.connect();
} catch (error) {
  console.log(fmt`${"ERROR"}{:<5} after ${Duration.fromMicros(1_250_400)}: ${error}{:#}`);
  console.log(fmt`${"DEBUG"}{:<5} ${database}{:?}`);
}
