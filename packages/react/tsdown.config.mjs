import { packageConfig } from "../../scripts/package-config.mjs";

export default packageConfig({
  global: "headwaterReact",
  entry: {
    index: "src/index.ts",
    server: "src/server/index.ts",
    next: "src/next/index.ts",
    "next-client": "src/next/client.ts",
  },
});
