import { join } from "node:path";
import type { Options } from "../project/host-options.js";

interface NextConfig {
  turbopack?: { rules?: object };
  webpack?: ((config: { module: { rules: object[] } }, context: unknown) => unknown) | null;
}

function extend(config: NextConfig, options: Options): NextConfig {
  const loader = { loader: join(__dirname, "loader.js"), options };
  const rules = {
    ...config.turbopack?.rules,
    "*.{ts,tsx,mts,cts}": { condition: { not: "foreign" }, loaders: [loader] },
  };
  return {
    ...config,
    turbopack: { ...config.turbopack, rules },
    webpack(webpackConfig, context) {
      webpackConfig.module.rules.push({
        test: /\.([cm]?ts|tsx)$/,
        exclude: /node_modules/,
        enforce: "pre",
        use: [loader],
      });
      return config.webpack ? config.webpack(webpackConfig, context) : webpackConfig;
    },
  };
}

/** Wraps a Next.js config, or a function that gives one, so that Turbopack and webpack compile derive-fmt's uses. */
function withFmt<Config extends object = object>(config: Config = {} as Config, options: Options = {}): Config {
  if (config instanceof Promise) return config.then((given: NextConfig) => extend(given, options)) as Config;
  if (typeof config !== "function") return extend(config, options) as Config;
  const make = config as (...args: unknown[]) => NextConfig | Promise<NextConfig>;
  return (async (...args: unknown[]) => extend(await make(...args), options)) as Config;
}

export = withFmt;
