// Starts the mock API, then Next's development server in front of it.
import { startWithApi } from "@headwater/example-bookshelf/start";

process.env.NEXT_TELEMETRY_DISABLED = "1";
await startWithApi(
  ["node_modules/next/dist/bin/next", "dev", "--hostname", "127.0.0.1"],
  import.meta.dirname,
);
