import { packageConfig } from "../../scripts/package-config.mjs";

export default packageConfig({
  global: "headwaterState",
  entry: { index: "src/index.ts", react: "src/react/index.ts" },
});
