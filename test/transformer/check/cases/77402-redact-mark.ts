import type { Secret } from "derive-fmt";

/** @derive(Debug) */
export interface Login {
  /** @debug.redact */
  password: string;
  token: Secret<string>;
}
