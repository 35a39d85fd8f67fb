import { packageConfig } from "../../scripts/package-config.mjs";

export default packageConfig();
