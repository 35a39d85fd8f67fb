import { spawn } from "node:child_process";
import { once } from "node:events";
import { startBookshelfServer } from "@headwater/mocks";

/** Starts the mock API, and runs Node with `args` in `cwd`, with the API's address in API_URL. */
export async function startWithApi(args, cwd) {
  const api = await startBookshelfServer({ latency: 300 });
  const app = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, API_URL: api.url },
    stdio: "inherit",
  });
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => app.kill(signal));
  [process.exitCode] = await once(app, "exit");
  await api.close();
}
