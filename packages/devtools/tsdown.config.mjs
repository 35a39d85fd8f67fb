import { packageConfig } from "../../scripts/package-config.mjs";

// Under jsdom, an app's Jest resolves Preact to an ES module that it can't `require`.
const deps = { alwaysBundle: [/^preact/], onlyBundle: false };

export default packageConfig({ global: "headwaterDevtools" }).map((build) =>
  build.format === "cjs" ? { ...build, deps } : build,
);
