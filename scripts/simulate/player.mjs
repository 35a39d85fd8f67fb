import { build } from "esbuild";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";

const PACKAGES = fileURLToPath(new URL("../../packages", import.meta.url));

/** Far longer than any search takes. An engine that loops without yielding would never report. */
const PATIENCE = 600_000;

const entryFor = (folder) => `
  import { parentPort } from "node:worker_threads";
  import { search } from "./test/simulation/${folder}search";
  parentPort.on("message", async (settings) => parentPort.postMessage(await search(settings)));
`;

/** A simulation and the packages' sources as one script. `patch` may change the text of one source. */
export async function bundle({ home, folder = "" }, patch) {
  const patcher = {
    name: "patch",
    setup: (bundler) =>
      bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
        if (path !== join(PACKAGES, home, "src", patch.file)) return;
        return { contents: patch.apply(await readFile(path, "utf8")), loader: "ts" };
      }),
  };
  const { outputFiles } = await build({
    stdin: { contents: entryFor(folder), resolveDir: join(PACKAGES, home) },
    alias: Object.fromEntries(
      ["core", "http", "persist", "state"].map((name) => [
        `@headwater/${name}`,
        join(PACKAGES, name, "src"),
      ]),
    ),
    plugins: patch ? [patcher] : [],
    banner: { js: '"use strict";' },
    define: { "process.env.NODE_ENV": '"production"' },
    bundle: true,
    format: "iife",
    platform: "node",
    target: "node20",
    write: false,
  });
  return outputFiles[0].text;
}

/** A thread that runs searches of one bundle, one at a time. */
export class Player {
  #worker;

  constructor(script) {
    // Nearly all that a schedule makes dies with it, so a large nursery saves most collections.
    const resourceLimits = { maxYoungGenerationSizeMb: 192 };
    this.#worker = new Worker(script, { eval: true, resourceLimits });
  }

  async search(settings) {
    this.#worker.postMessage(settings);
    try {
      const [result] = await once(this.#worker, "message", {
        signal: AbortSignal.timeout(PATIENCE),
      });
      return result;
    } catch (cause) {
      throw new Error(`The search from seed ${settings.seed} crashed or never ended`, { cause });
    }
  }

  stop() {
    return this.#worker.terminate();
  }
}

/** Runs so many copies of `work` side by side. */
export const inParallel = (copies, work) => Promise.all(Array.from({ length: copies }, work));
