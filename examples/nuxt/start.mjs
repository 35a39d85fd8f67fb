import { startWithApi } from "@headwater/example-bookshelf/start";

process.env.NUXT_TELEMETRY_DISABLED = "1";
await startWithApi(
  ["node_modules/nuxt/bin/nuxt.mjs", "dev", "--host", "127.0.0.1"],
  import.meta.dirname,
);
