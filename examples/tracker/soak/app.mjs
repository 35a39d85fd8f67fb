import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { providers } from "@headwater/core";
import { build } from "esbuild";
import { USER } from "./backend.mjs";

const MODULES = ["api", "edits", "issues", "live-changes", "people", "session", "start"];

/** Starts the app's `src/data`, on the built packages, and logs in. Gives all that it exports. */
export async function openApp(url) {
  const outfile = join(import.meta.dirname, "../.temp/data.mjs");
  await build({
    stdin: {
      contents: MODULES.map((name) => `export * from "./${name}";`).join("\n"),
      resolveDir: join(import.meta.dirname, "../src/data"),
    },
    outfile,
    bundle: true,
    format: "esm",
    packages: "external",
    tsconfigRaw: {},
  });
  // The app's addresses are relative to its page.
  globalThis.location = new URL(url);
  const { fetch } = globalThis;
  globalThis.fetch = (address, init) => fetch(new URL(address, url), init);

  const app = await import(pathToFileURL(outfile));
  await app.startData();
  await app.logIn(USER.name);
  // Waits are cut short, so that a round holds as many timeouts and releases as an hour would.
  providers.config({ timeout: 400, retryDelay: 10, gcTime: 100 });
  return app;
}
