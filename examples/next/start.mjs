// Starts the mock API, then Next's development server in front of it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { startRestServer } from "@headwater/mocks";

const api = await startRestServer({ latency: 300 });
const next = spawn(
  process.execPath,
  ["node_modules/next/dist/bin/next", "dev", "--hostname", "127.0.0.1"],
  {
    cwd: import.meta.dirname,
    env: { ...process.env, API_URL: api.url, NEXT_TELEMETRY_DISABLED: "1" },
    stdio: "inherit",
  },
);
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => next.kill(signal));
[process.exitCode] = await once(next, "exit");
await api.close();
