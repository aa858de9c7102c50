import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  { ignores: ["**/dist/", "bench/workloads/generated/"] },
  js.configs.recommended,
  { files: ["**/*.{js,mjs}"], languageOptions: { globals: globals.node } },
  { files: ["test/**/*.js"], languageOptions: { sourceType: "commonjs", globals: globals.jest } },
  { files: ["**/*.ts"], extends: [typescript.configs.recommended] },
  {
    files: ["runtime/**/*.ts", "transformer/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // Methods are taken off prototypes on purpose, and always given a receiver.
      "@typescript-eslint/unbound-method": "off",
      "@typescript-eslint/no-require-imports": ["error", { allowAsImport: true }],
    },
  },
  {
    files: ["runtime/**/*.ts"],
    rules: { "no-restricted-imports": ["error", { patterns: [{ regex: "^[^.]|/transformer/" }] }] },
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
