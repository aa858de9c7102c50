import { readdirSync } from "node:fs";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import globals from "globals";
import typescript from "typescript-eslint";
import { noCircle } from "./scripts/no-circle.mjs";

/** From the bottom up. A folder or a file imports from itself and from those before it, types included. */
const LAYERS = {
  runtime: ["format", "shared", "value", "text", "data", "assert", "api"],
  loggers: ["guard", "pino", "winston", "nest"],
  transformer: [
    ...[
      "bundled",
      "batches.ts",
      "collections.ts",
      "reach.ts",
      "typescript.ts",
      "manifest.ts",
      "syntax.ts",
      "shape-plan.ts",
      "plan.ts",
    ],
    ...[
      "semantics",
      "find-uses.ts",
      "find-conversions.ts",
      "check",
      "emit",
      "analyze.ts",
      "diagnostics.ts",
      "attach.ts",
    ],
    ...["answers", "project", "tsc", "hosts"],
  ],
};

const unlisted = readdirSync(`${import.meta.dirname}/transformer`).filter(
  (name) => !name.startsWith(".") && !LAYERS.transformer.includes(name),
);
if (unlisted.length > 0) throw new Error(`Give ${unlisted.join(", ")} a place among the transformer's layers`);

const zones = Object.entries(LAYERS).flatMap(([root, layers]) =>
  layers.slice(0, -1).map((layer, index) => ({
    target: `${root}/${layer}`,
    from: layers.slice(index + 1).map((above) => `${root}/${above}`),
  })),
);

export default defineConfig(
  { ignores: ["**/dist/", "build/", "bench/workloads/generated/", "test/released/*/emitted.js"] },
  js.configs.recommended,
  { files: ["**/*.{js,cjs,mjs}"], languageOptions: { globals: globals.node } },
  { files: ["test/**/*.js"], languageOptions: { sourceType: "commonjs", globals: globals.jest } },
  { files: ["**/*.ts"], extends: [typescript.configs.recommended] },
  {
    files: ["runtime/**/*.ts", "transformer/**/*.ts", "loggers/**/*.ts", "extension/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { "import-x": importX, local: { rules: { "no-circle": noCircle } } },
    settings: { "import-x/resolver-next": [createNodeResolver({ extensionAlias: { ".js": [".ts"] } })] },
    rules: {
      "import-x/no-restricted-paths": ["error", { zones }],
      "import-x/no-duplicates": ["error", { "prefer-inline": true }],
      "import-x/order": [
        "error",
        { groups: ["builtin", "external", "parent", "sibling"], alphabetize: { order: "asc" } },
      ],
      "local/no-circle": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // Methods are taken off prototypes on purpose, and always given a receiver.
      "@typescript-eslint/unbound-method": "off",
      "@typescript-eslint/no-require-imports": ["error", { allowAsImport: true }],
    },
  },
  {
    files: ["runtime/**/*.ts"],
    rules: { "no-restricted-imports": ["error", { patterns: [{ regex: "^[^.]|/(transformer|loggers)/" }] }] },
  },
  {
    files: ["loggers/**/*.ts"],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [{ regex: "/transformer/|/runtime/(?!for-loggers\\.js$)", message: "Use runtime/for-loggers.ts." }],
        },
      ],
    },
  },
  {
    // Positions are compared with a const enum, which compiles to a literal: a module's constant is a load at each use.
    files: ["runtime/text/{byte-buffer,quick-writer,shortest-digits,stencil}.ts"],
    rules: { "@typescript-eslint/no-unsafe-enum-comparison": "off" },
  },
  {
    files: ["transformer/**/*.ts"],
    ignores: ["transformer/semantics/**"],
    rules: {
      "no-restricted-properties": [
        "error",
        { property: "getTypeChecker", message: "Ask through transformer/semantics." },
      ],
    },
  },
  {
    // Each of these files is a mistake on purpose.
    files: ["test/diagnostics/cases/*.ts"],
    rules: { "@typescript-eslint/no-unused-expressions": "off", "no-unused-private-class-members": "off" },
  },
);
