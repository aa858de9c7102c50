import { parseArgs } from "node:util";
import { nearest, readManifest } from "../../system/paths.js";

export const SWC_ADVICE =
  "Nest's SWC builder (`-b swc`) runs no plugin, so its output is uncompiled: no template is checked, and no DTO hides by its type. Build with `-b tsc`.";

interface CompilerOptions {
  readonly builder?: string | { readonly type?: string };
  readonly webpack?: boolean;
}

/** What Nest builds with, by its command line or its config: `tsc`, `swc`, `webpack` or `rspack`. */
export function builderOf(directory: string, args: string[]): string {
  const { values } = parseArgs({ args, options: { builder: { type: "string", short: "b" } }, strict: false });
  if (typeof values.builder === "string") return values.builder;
  const path = nearest("nest-cli.json", directory);
  const { builder, webpack } = ((path && readManifest(path).compilerOptions) ?? {}) as CompilerOptions;
  return (typeof builder === "object" ? builder.type : builder) ?? (values.webpack || webpack ? "webpack" : "tsc");
}
