import { packageConfig } from "../../scripts/package-config.mjs";

export default packageConfig({
  global: "headwaterReact",
  entry: { index: "src/index.ts", server: "src/server/index.ts" },
});
