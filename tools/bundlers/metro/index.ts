import { mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { hashOf } from "../../../transformer/hash.js";
import { CORE } from "../../../transformer/typescript.js";
import type { Options } from "../../project/host-options.js";
import { cachePath } from "../../system/cache-file.js";
import { SetupError } from "../../system/setup-error.js";
import { writeFile } from "../../system/write-file.js";

interface CacheStore {
  get(key: Buffer): unknown;
  set(key: Buffer, result: { dependencies?: readonly { name: string }[] }): unknown;
  clear(): unknown;
}

interface MetroConfig {
  readonly projectRoot?: string;
  readonly transformer?: { readonly babelTransformerPath?: string };
  readonly cacheStores?: readonly CacheStore[] | ((metroCache: unknown) => readonly CacheStore[]);
}

/** Metro's workers load a transformer by its path, and give it no options. So a file of its own holds them. */
function writeTransformer(projectRoot: string, next: string, options: Options): string {
  const [ours, ...given] = [join(__dirname, "transformer.js"), next, options].map((value) => JSON.stringify(value));
  const text = `module.exports = require(${ours!}).createTransformer(${given.join(", ")});\n`;
  const path = `${cachePath(projectRoot, text)}.cjs`;
  mkdirSync(dirname(path), { recursive: true });
  writeFile(path, text);
  return path;
}

/** Metro's key for a file is made of its text alone, but what a use prints and hides depends on other files' types. */
function withoutUses(store: CacheStore): CacheStore {
  return {
    get: (key) => store.get(key),
    set(key, result) {
      if (!result.dependencies?.some(({ name }) => name === CORE)) return store.set(key, result);
      // The dev server goes on to compare this very key, and drops a result whose key it has seen.
      return key.write(hashOf(result), "hex");
    },
    clear: () => store.clear(),
  };
}

function extend(config: MetroConfig, options: Options): MetroConfig {
  const { projectRoot = process.cwd(), transformer, cacheStores } = config;
  if (transformer?.babelTransformerPath === undefined || cacheStores === undefined)
    throw new SetupError(
      "withFmt needs Metro's whole config; give it what `getDefaultConfig` or `mergeConfig` returns",
    );
  return {
    ...config,
    transformer: {
      ...transformer,
      babelTransformerPath: writeTransformer(projectRoot, transformer.babelTransformerPath, options),
    },
    cacheStores:
      typeof cacheStores === "function" ? (api) => cacheStores(api).map(withoutUses) : cacheStores.map(withoutUses),
  };
}

/** Wraps a Metro config, for Expo or React Native, so that derive-fmt's uses are compiled before Babel runs. */
function withFmt<Config extends object>(config: Config, options: Options = {}): Config {
  if (config instanceof Promise) return config.then((given: MetroConfig) => extend(given, options)) as Config;
  return extend(config, options) as Config;
}

export = withFmt;
