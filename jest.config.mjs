const ESM_ONLY = "devalue|query-string|decode-uri-component|filter-obj|split-on-first";

const swc = {
  jsc: {
    target: "es2022",
    parser: { syntax: "typescript", tsx: true },
    transform: { react: { runtime: "automatic" } },
  },
};

const shared = {
  transform: { "\\.(m?js|tsx?)$": ["@swc/jest", swc] },
  transformIgnorePatterns: [`/node_modules/(?!\\.pnpm/|(${ESM_ONLY})/)`, "/dist/"],
  modulePathIgnorePatterns: [
    "/\\.nx/",
    "/\\.(next|nuxt|output|svelte-kit)/",
    "/examples/\\.",
    "<rootDir>/mutation/",
  ],
};

/** Tests beside the code run on the sources, with no build. */
const sources = {
  "^@headwater/mocks$": "<rootDir>/mocks/src/index.ts",
  // The guides import as an app that was installed from git does.
  "^headwater$": "<rootDir>/packages/core/src/index.ts",
  "^@?headwater/([^/]+)$": "<rootDir>/packages/$1/src/index.ts",
  "^@?headwater/([^/]+)/([^/]+)$": "<rootDir>/packages/$1/src/$2/index.ts",
};

/** The main tests of the packages that a phone runs, which run again among React Native's globals. */
const onPhones = [
  "core/src/engine/{cancel,reset,app-state}",
  "core/src/provider/{origin,ensure,retries}",
  "core/src/selector/select",
  "core/src/lists/batch",
  "core/src/writes/write",
  "http/src/origin/{http-origin,send-write}",
  "live/src/{live,sockets,app-state}",
  "persist/src/{cache/persist,outbox/outbox}",
];

export default {
  maxWorkers: 2,
  // A new worker for each file. A pending timer keeps a finished file in memory, and each load of
  // Playwright leaves an AsyncLocalStorage that tags every later promise. With 16 of those, a file
  // that makes 100,000 providers takes three times the memory.
  workerIdleMemoryLimit: 0,
  testTimeout: 60_000,
  reporters: ["default", "<rootDir>/scripts/summary-reporter.cjs"],
  projects: [
    {
      ...shared,
      displayName: "unit",
      testMatch: ["<rootDir>/{packages,mocks,docs}/**/*.test.{ts,tsx}"],
      moduleNameMapper: sources,
    },
    {
      ...shared,
      displayName: "react-18",
      testMatch: ["<rootDir>/packages/{react,state/src/react}/**/*.test.{ts,tsx}"],
      resolver: "<rootDir>/test-e2e/react-18/resolver.cjs",
      testPathIgnorePatterns: ["/node_modules/", "hidden-activity"],
      globals: { REACT_MAJOR: 18 },
      moduleNameMapper: sources,
    },
    {
      ...shared,
      displayName: "react-19.2",
      testMatch: [
        "<rootDir>/packages/react/src/hooks/hidden-activity.test.tsx",
        "<rootDir>/packages/state/src/react/{edge-cases,ui-state}.test.tsx",
      ],
      resolver: "<rootDir>/test-e2e/react-19.2/resolver.cjs",
      moduleNameMapper: sources,
    },
    {
      ...shared,
      displayName: "react-native",
      testMatch: onPhones.map((files) => `<rootDir>/packages/${files}.test.ts`),
      setupFiles: ["<rootDir>/test-e2e/runtimes/react-native/set-up-jest.cjs"],
      haste: { defaultPlatform: "ios", platforms: ["ios"] },
      transform: {
        "\\.(m?js|ts)$": ["<rootDir>/test-e2e/runtimes/react-native/transform.cjs", swc],
      },
      transformIgnorePatterns: [`/node_modules/(?!\\.pnpm/|(${ESM_ONLY}|react-native)/)`, "/dist/"],
      moduleNameMapper: sources,
    },
    {
      ...shared,
      displayName: "e2e",
      testMatch: ["<rootDir>/test-e2e/**/*.test.{ts,tsx}"],
    },
  ],
};
