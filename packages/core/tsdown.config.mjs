import { packageConfig } from "../../scripts/package-config.mjs";

// Built apart, and on the public entry as any addon is, so that the main entry stays one file.
const testing = packageConfig({ entry: { testing: "src/testing/index.ts" } }).map((build) => ({
  ...build,
  deps: { neverBundle: ["@headwater/core"] },
}));

export default [...packageConfig({ global: "headwaterCore" }), ...testing];
