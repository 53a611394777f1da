import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  globalIgnores([
    "**/dist/",
    "**/bin/",
    "**/obj/",
    "coverage/",
    ".coverage-build/",
    "**/.stryker-tmp/",
    "**/reports/",
  ]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    ignores: ["lib/**"],
    languageOptions: { globals: { ...globals.node, ...globals.mocha, ...globals.browser } },
  },
  {
    files: ["lib/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      // As the compiler has it: a base class may ignore what its subclasses use.
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      "no-eval": "error",
      "no-new-func": "error",
      "no-extend-native": "error",
      "@typescript-eslint/explicit-module-boundary-types": "error",
    },
  },
  {
    // In the translator only the printer makes text, and nothing reads that text back.
    files: ["lib/csharp/{analysis,binding,bound,library,lowering,testing,tree}/**/*.ts"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ group: ["**/printing/**"], message: "Ask the tree, not its text." }] },
      ],
    },
  },
  {
    // chai's assertions, such as `.to.be.true`, are bare expressions.
    files: ["**/*.spec.{ts,mjs}"],
    rules: { "@typescript-eslint/no-unused-expressions": "off" },
  },
  {
    files: ["**/*.{cjs,cts}"],
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
);
