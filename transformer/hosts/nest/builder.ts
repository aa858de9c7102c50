import { nearest, readManifest } from "../../project/paths.js";

export const SWC_ADVICE =
  "Nest's SWC builder (`-b swc`) runs no plugin, so its output is uncompiled: no template is checked, and no DTO hides by its type. Build with `-b tsc`.";

/** Whether Nest builds with SWC, by its command line or its config. */
export function usesSwc(directory: string, args: readonly string[] = []): boolean {
  const named = /(?:^| )(?:-b|--builder)[ =](\w+)/.exec(args.join(" "))?.[1];
  const path = nearest("nest-cli.json", directory);
  const { builder } = ((path && readManifest(path).compilerOptions) ?? {}) as { builder?: string | { type?: string } };
  return (named ?? (typeof builder === "object" ? builder.type : builder)) === "swc";
}
