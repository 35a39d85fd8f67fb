import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate } from "node:timers";
import { TextEncoder } from "node:util";
import { run } from "../support/commands";

export const FRAMEWORKS = ["react", "vue", "svelte"];

/** Compiles and loads every framework's app. The server's sees no `window` or `document`. */
export async function loadApps() {
  const folder = await mkdtemp(join(tmpdir(), "headwater-bindings-"));
  async function load(file: string, hidden: object) {
    const module = { exports: {} };
    const names = { module, require, setImmediate, TextEncoder, ...hidden };
    const code = await readFile(join(folder, file), "utf8");
    new Function(...Object.keys(names), code)(...Object.values(names));
    return module.exports;
  }
  try {
    await run(process.execPath, [join(__dirname, "build.mjs"), folder]);
    const apps = {};
    for (const name of FRAMEWORKS) {
      apps[name] = {
        ...(await load(`${name}-server.js`, { window: undefined, document: undefined })),
        ...(await load(`${name}-browser.js`, {})),
      };
    }
    return apps;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
