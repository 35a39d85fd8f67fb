import { packageConfig } from "../../scripts/package-config.mjs";

export default packageConfig({
  global: "headwaterHttp",
  entry: { index: "src/index.ts", openapi: "src/openapi/index.ts" },
});
