import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { isSource, nearest, normalize, readManifest } from "../../project/paths.js";
import { Cache } from "./cache.js";
import type * as compiler from "./compile.js";

const isBun = process.versions.bun !== undefined;
const cache = new Cache<compiler.Compiled>(isBun ? "Bun" : "Node");
const loaded = new Map<string, compiler.Compiled>();

/** As Node decides. In a package without a `type`, a file is CommonJS unless it has what only a module can. */
export function formatOf(path: string): "esnext" | "commonjs" {
  const manifest = nearest("package.json", dirname(path));
  const type = /\.mts$/.test(path)
    ? "module"
    : /\.cts$/.test(path)
      ? "commonjs"
      : manifest && readManifest(manifest).type;
  if (type !== undefined) return type === "module" ? "esnext" : "commonjs";
  return /\bimport\.meta\b|^(?![\s/*]|.*\basync\b).*\bawait\b/m.test(readFileSync(path, "utf8"))
    ? "esnext"
    : "commonjs";
}

export function load(name: string): compiler.Compiled {
  const path = normalize(name);
  const compiled =
    cache.get(path) ??
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    (require("./compile.js") as typeof compiler).compile(path, isBun ? "preserve" : formatOf(path), cache);
  loaded.set(path, compiled);
  return compiled;
}

/** The source that an import means, where Node would not find it: `./a.js` or `./a` for `./a.ts`, or an alias. */
export function sourceFor(specifier: string, importer: string | undefined): string | undefined {
  if (importer === undefined || !isSource(importer)) return undefined;
  const { imports = {} } = loaded.get(normalize(importer)) ?? {};
  if (Object.hasOwn(imports, specifier)) return imports[specifier];
  if (!/^\.\.?(\/|$)/.test(specifier)) return undefined;
  const path = resolve(dirname(importer), specifier);
  const candidates = [
    path.replace(/\.([cm]?)js(x?)$/, ".$1ts$2"),
    path.replace(/\.js$/, ".tsx"),
    `${path}.ts`,
    `${path}.tsx`,
    `${path}/index.ts`,
  ];
  return candidates.find((candidate) => isSource(candidate) && existsSync(candidate));
}
