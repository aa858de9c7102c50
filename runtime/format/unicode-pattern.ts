/**
 * A regular expression that is made on first use. The engine works out each `\p{…}` of a literal while it parses the
 * file, used or not, which would take a fifth of the time to load the runtime.
 */
export function unicodePattern(source: string, flags = ""): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, `${flags}u`));
}
