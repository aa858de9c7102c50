import { FileCompiler, mayHaveUses } from "../project/file-compiler.js";
import type { Options } from "../project/host-options.js";
import { systemPath } from "../system/path-forms.js";
import { isSource } from "../system/paths.js";

/** What webpack and Turbopack have in common. */
interface LoaderContext {
  readonly resourcePath: string;
  getOptions(): Options;
  addDependency(path: string): void;
  callback(error: null, code: string, map?: object): void;
}

const compilers = new Map<string | undefined, FileCompiler>();

/** A loader that gives TypeScript with our uses compiled, for the next loader to strip. */
function loader(this: unknown, text: string, map?: object): void {
  const context = this as LoaderContext;
  const { resourcePath: path } = context;
  if (!isSource(path) || !mayHaveUses(text)) return context.callback(null, text, map);
  const { tsconfig } = context.getOptions();
  if (!compilers.has(tsconfig)) compilers.set(tsconfig, new FileCompiler({ module: "preserve", tsconfig }));

  const output = compilers.get(tsconfig)!.openAnew(path, text, (unit) => {
    if (!unit.hasUses) return undefined;
    for (const source of unit.inputsWithPackages()) context.addDependency(systemPath(source));
    return unit.hasWork ? unit.checked().typeScript() : undefined;
  });
  if (output?.map) context.callback(null, output.code, JSON.parse(output.map) as object);
  else context.callback(null, text, map);
}

export = loader;
