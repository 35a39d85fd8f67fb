import { packageConfig } from "../../scripts/package-config.mjs";

export default packageConfig({ entry: { index: "src/index.ts", kit: "src/kit/index.ts" } });
