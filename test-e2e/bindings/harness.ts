// Each framework's folder has the same app: it takes `{ scope?, snapshot?, parts }`, and shows each
// part's state as JSON in an <output>.
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate } from "node:timers";
import { TextEncoder } from "node:util";
import { origin } from "@headwater/core";
import { run } from "../support/commands";

export const FRAMEWORKS = ["react", "vue", "svelte"];

/** Runs `work`, then lets promises and the frameworks' schedulers come to rest. */
export async function settle(work?: () => unknown): Promise<void> {
  work?.();
  for (let turn = 0; turn < 8; turn++) await new Promise((resolve) => setImmediate(resolve));
}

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

/** An element that holds this HTML. */
export const elementOf = (innerHTML = "") =>
  Object.assign(document.createElement("div"), { innerHTML });

/** The states that an element shows. */
export const shownIn = (element: Element) =>
  [...element.querySelectorAll("output")].map(({ textContent }) => JSON.parse(textContent));

/** An origin whose requests stay open until the test settles them. */
export function manualOrigin(options?: object) {
  const requests = [];
  const provider = origin(
    ({ query, signal, context }) =>
      new Promise((resolve, reject) => {
        requests.push({
          query,
          signal,
          context,
          resolve: (data: unknown) => settle(() => resolve(data)),
          reject: (reason: unknown) => settle(() => reject(reason)),
        });
      }),
    options,
  );
  return { provider, requests };
}
