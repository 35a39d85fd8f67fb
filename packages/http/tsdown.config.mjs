import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { packageConfig } from "../../scripts/package-config.mjs";

// query-string's one export is an object of all its functions, and most apps' bundlers keep the
// whole of it. So each build carries its own copy of `stringify`, the only one that we call.
const onlyStringify = {
  name: "only-stringify",
  resolveId: {
    order: "pre",
    filter: { id: /^query-string$/ },
    handler: (id, importer) => join(dirname(createRequire(importer).resolve(id)), "base.js"),
  },
  transform: {
    filter: { id: /query-string[\\/]base\.js$/ },
    handler: (code) => `${code}\nexport default { stringify };`,
  },
};

export default packageConfig({
  global: "headwaterHttp",
  entry: { index: "src/index.ts", openapi: "src/openapi/index.ts" },
  plugins: [onlyStringify],
  deps: { onlyBundle: false },
});
