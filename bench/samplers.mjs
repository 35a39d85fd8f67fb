// Each function takes one sample, in a fresh process or page. `undefined` means that it timed out.
import { build } from "esbuild";
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { findChromium } from "./machine.mjs";

const TIMEOUT = 20_000;

const here = fileURLToPath(new URL(".", import.meta.url));

function sampleScript(timeout, ...args) {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, ["--expose-gc", ...args], {
    cwd: here,
    env: { ...process.env, NODE_ENV: "production" },
    encoding: "utf8",
    timeout,
    killSignal: "SIGKILL",
  });
  if (error?.code === "ETIMEDOUT") return undefined;
  if (status !== 0) throw new Error(`${args.join(" ")} failed:\n${stderr}`);
  return Number(stdout);
}

export const sampleInNode = (...args) => sampleScript(TIMEOUT, "sample.mjs", ...args);

export const sampleScaling = (...args) => sampleScript(10 * TIMEOUT, "scaling.mjs", ...args);

const scripts = new Map();

async function scriptFor(library) {
  const { outputFiles } = await build({
    absWorkingDir: here,
    entryPoints: ["page.mjs"],
    alias: { library: `./libraries/${library}.mjs` },
    define: { "process.env.NODE_ENV": '"production"' },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles[0].text;
}

export async function sampleInChromium(library, field, size) {
  if (!scripts.has(library)) scripts.set(library, await scriptFor(library));
  const args = ["--disable-gpu", "--disable-background-networking"];
  const browser = await chromium.launch({ executablePath: findChromium(), args });
  let timer;
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content: scripts.get(library) });
    const timeout = new Promise((resolve) => (timer = setTimeout(resolve, TIMEOUT)));
    const measuring = page.evaluate((count) => window.measure(count), size);
    measuring.catch(() => {});
    return (await Promise.race([measuring, timeout]))?.[field];
  } finally {
    clearTimeout(timer);
    await browser.close();
  }
}
