import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import globals from "globals";
import typescript from "typescript-eslint";
import { hasRoom, zones } from "./scripts/layers.mjs";
import { noCircle } from "./scripts/no-circle.mjs";

export default defineConfig(
  { ignores: ["**/dist/", "build/", "bench/workloads/generated/", "test/released/*/emitted.js"] },
  js.configs.recommended,
  { files: ["**/*.{js,cjs,mjs}"], languageOptions: { globals: globals.node } },
  { files: ["test/**/*.js"], languageOptions: { sourceType: "commonjs", globals: globals.jest } },
  { files: ["**/*.ts"], extends: [typescript.configs.recommended] },
  {
    files: ["{runtime,transformer,tools,loggers}/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { "import-x": importX, local: { rules: { "no-circle": noCircle, "has-room": hasRoom } } },
    settings: { "import-x/resolver-next": [createNodeResolver({ extensionAlias: { ".js": [".ts"] } })] },
    rules: {
      "import-x/no-restricted-paths": ["error", { zones }],
      "import-x/no-duplicates": ["error", { "prefer-inline": true }],
      "import-x/order": [
        "error",
        { groups: ["builtin", "external", "parent", "sibling"], alphabetize: { order: "asc" } },
      ],
      "local/no-circle": "error",
      "local/has-room": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // Methods are taken off prototypes on purpose, and always given a receiver.
      "@typescript-eslint/unbound-method": "off",
      "@typescript-eslint/no-require-imports": ["error", { allowAsImport: true }],
    },
  },
  {
    files: ["runtime/**/*.ts"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "^[^.]", message: "The runtime has no dependencies." }] },
      ],
      "no-restricted-syntax": [
        "error",
        {
          selector: "Program > :statement:not(:declaration), ImportDeclaration[specifiers.length=0]",
          message: "A bundler drops what a module does on being loaded, and hiding would then fail open.",
        },
        {
          selector: "MethodDefinition[kind='constructor'] > FunctionExpression > .params ThisExpression",
          message: "Hermes's compiler crashes on `this` in a constructor's parameters.",
        },
        { selector: "Literal[regex.pattern=/\\\\p\\{/]", message: "This slows every start; use unicodePattern." },
      ],
    },
  },
  {
    files: ["loggers/**/*.ts"],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            { regex: "/(transformer|tools)/|/runtime/(?!for-loggers\\.js$)", message: "Use runtime/for-loggers.ts." },
          ],
        },
      ],
    },
  },
  {
    // Positions are compared with a const enum, which compiles to a literal: a module's constant is a load at each use.
    files: ["runtime/text/quick/{byte-buffer,quick-writer,shortest-digits,stencil}.ts"],
    rules: { "@typescript-eslint/no-unsafe-enum-comparison": "off" },
  },
  {
    files: ["{transformer,tools}/**/*.ts"],
    ignores: ["transformer/semantics/**", "tools/engines/module-facts.ts"],
    rules: {
      "no-restricted-properties": [
        "error",
        ...["getTypeChecker", "oracle"].map((property) => ({
          property,
          message: "Ask through transformer/semantics.",
        })),
      ],
    },
  },
  {
    // Each of these files is a mistake on purpose.
    files: ["test/transformer/check/cases/*.ts"],
    rules: { "@typescript-eslint/no-unused-expressions": "off", "no-unused-private-class-members": "off" },
  },
);
