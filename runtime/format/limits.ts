import { headOf } from "./pad.js";

export const MAX_DEPTH = 256;
export const MAX_LENGTH = 16_777_216;
export const TRUNCATED = "<truncated>";

/** The text if it fits the limit; otherwise as much as fits before the marker. */
export function truncate(text: string, limit: number): string {
  return text.length > limit ? headOf(text, limit - TRUNCATED.length) + TRUNCATED : text;
}
