// What the devtools add to a busy app, in Chromium. Build first, then: node bench/devtools-cost.mjs
import { cpus } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { findChromium } from "./machine.mjs";

const SAMPLES = Number(process.argv[2] ?? 15);
if (!(SAMPLES >= 1)) throw new Error("The argument is the number of samples, such as 15.");

/** The second row repeats the first, so their difference is the noise. */
const MODES = {
  "No devtools": undefined,
  "No devtools, again": undefined,
  Closed: {},
  "Closed, recording": { recordWhileClosed: true },
  Open: { open: true },
};

const APP = `
  import { defaultScope, origin, select } from "@headwater/core";
  import { mountDevtools } from "./dist/index.mjs";
  let version = 0;
  const item = origin(() => version, { id: "item" });
  const view = select(({ get, query }) => get(item.query(query)), { id: "view" });
  const shown = [];
  window.start = (options) => {
    if (options) mountDevtools(options);
    for (let id = 0; id < 5000; id++) view.query({ id }).subscribe(({ data }) => (shown[id] = data));
    return defaultScope.settled();
  };
  window.reload = async (rounds) => {
    for (let round = 0; round < rounds; round++) {
      version++;
      item.cleanCache();
      await defaultScope.settled();
      await new Promise((resolve) => setTimeout(resolve));
      if (shown.filter((data) => data === version).length !== 5000) throw new Error("Wrong data");
    }
  };
`;

const { outputFiles } = await build({
  stdin: { contents: APP, resolveDir: join(import.meta.dirname, "../packages/devtools") },
  bundle: true,
  minify: true,
  write: false,
  // The root's tsconfig.json would map our packages to their sources.
  tsconfigRaw: {},
});

/** The main thread's CPU time in ms, which other work on the machine disturbs less than a clock. */
async function sample(browser, options) {
  const page = await browser.newPage();
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const spent = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * metrics.find(({ name }) => name === "TaskDuration").value;
  };
  await page.addScriptTag({ content: outputFiles[0].text });
  await page.evaluate((given) => window.start(given).then(() => window.reload(2)), options);
  await page.requestGC();
  const before = await spent();
  await page.evaluate(() => window.reload(5));
  const time = ((await spent()) - before) / 5;
  await page.close();
  return time;
}

const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu"] });
try {
  const names = Object.keys(MODES);
  const times = names.map(() => []);
  for (let round = 0; round < SAMPLES; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const at = (round + turn) % names.length;
      times[at].push(await sample(browser, MODES[names[at]]));
    }
  }
  console.log(`${cpus().length} cores of ${cpus()[0].model}, Chromium ${browser.version()}`);
  console.log("CPU ms to clean and reload 10,000 entries: median (quartiles)");
  names.forEach((name, at) => {
    const sorted = times[at].sort((a, b) => a - b);
    const [low, median, high] = [0.25, 0.5, 0.75].map((share) =>
      sorted[Math.floor(share * SAMPLES)].toFixed(0),
    );
    console.log(`${name.padEnd(20)} ${median} (${low} to ${high})`);
  });
} finally {
  await browser.close();
}
