import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";
import { deprecatedNames } from "./scripts/deprecated-names.mjs";

const deprecatedImports = ["@headwater/core", "headwater", "headwater/core"].flatMap((name) =>
  [...deprecatedNames].map(([importName, { subpath }]) => ({
    name,
    importNames: [importName],
    message: `Import it from @headwater/core/${subpath}.`,
  })),
);

/** What React Native or older Cloudflare Workers lack, each with what core has in its place. */
const unportable = Object.entries({
  "NewExpression[callee.name='DOMException']": "abortError",
  "NewExpression[callee.name='WeakRef']": "weakRef",
  "CallExpression[callee.property.name='throwIfAborted']": "throwIfAborted(signal)",
  "CallExpression[callee.property.name='abort'][callee.object.name='controller'][arguments.length=1]":
    "abortWith",
}).map(([selector, cure]) => ({ selector, message: `Not every runtime has this. Use ${cure}.` }));

export default [
  {
    ignores: [
      "**/dist/",
      "**/.nx/",
      "**/.next/",
      "**/.nuxt/",
      "**/.output/",
      "**/.svelte-kit/",
      "examples/sveltekit/build/",
      "**/coverage/",
      "**/.temp/",
      "docs/repository/",
      "examples/.*/",
      "**/next-env.d.ts",
    ],
  },
  js.configs.recommended,
  ...typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", varsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ["packages/*/src/**/*.{ts,tsx}", "mocks/src/**/*.ts"],
    ignores: ["**/*.test.*", "**/*.test-d.*"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  {
    files: ["**/*.tsx", "packages/react/**/*.ts", "packages/*/src/react/**/*.ts"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  {
    ignores: ["**/*.test.*", "packages/*/test/**"],
    rules: { "no-restricted-imports": ["error", { paths: deprecatedImports }] },
  },
  // An excerpt declares what its reader would go on to use.
  {
    files: ["docs/examples/{reference,packages}/*"],
    rules: { "@typescript-eslint/no-unused-vars": "off" },
  },
  {
    files: ["packages/{core,http,live,persist,resource,state}/src/**/*.ts"],
    ignores: ["**/*.test.*", "packages/core/src/values/{abort,weak-ref}.ts"],
    rules: { "no-restricted-syntax": ["error", ...unportable] },
  },
  { files: ["**/*.test.*"], languageOptions: { globals: globals.jest } },
  { files: ["**/*.cjs", "**/*.test.*"], rules: { "@typescript-eslint/no-require-imports": "off" } },
];
