/**
 * Compiles to nothing. Where the transformer has not run, it throws.
 *
 * @example
 * // At the top of the entry file:
 * assertCompiled();
 */
export function assertCompiled(): void {
  throw new Error(
    "derive-fmt's transformer did not compile this call of assertCompiled(), so templates here are unchecked, and " +
      "nothing is hidden by its type. Run `npx derive-fmt init` for the steps that set it up in your tools, " +
      "or see node_modules/derive-fmt/docs/setup.md.",
  );
}
