import { createHash } from "node:crypto";

/** Of a text, or of any other value's JSON. */
export function hashOf(value: unknown): string {
  return createHash("sha256")
    .update(typeof value === "string" ? value : JSON.stringify(value))
    .digest("hex");
}
