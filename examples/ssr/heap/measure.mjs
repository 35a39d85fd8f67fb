// Sends the server 10,000 page requests to warm up and 10,000 more, each from a new user, and
// prints its live heap as it goes.
// The API and the clients run in this process, so that only the server's own memory is counted.
import { fork } from "node:child_process";
import { once } from "node:events";
import { startRestServer } from "@headwater/mocks";

const REQUESTS = Number(process.argv[2] ?? 10_000);
const SAMPLES = 10;
const AT_ONCE = 20;
/** One client in this many leaves as soon as the first HTML arrives. */
const LEAVE_EVERY = 10;
/** In bytes a request. A page's data alone is over a kilobyte. */
const ALLOWED_GROWTH = 100;

if (!(REQUESTS >= SAMPLES)) throw new Error(`Give a number of requests, ${SAMPLES} or more.`);
process.env.NODE_ENV = "production";
await import("../build.mjs");

const api = await startRestServer({ auth: true });
const server = fork(new URL("../dist/server.mjs", import.meta.url), {
  execArgv: ["--expose-gc", "--import", new URL("probe.mjs", import.meta.url).href],
  env: { ...process.env, API_URL: api.url, PORT: "0" },
  stdio: ["ignore", "pipe", "inherit", "ipc"],
});
const [url] = /http:\S+/.exec(await once(server.stdout, "data"));

let visits = 0;
async function visit() {
  const number = ++visits;
  const { user, token } = api.login(`user-${number}`);
  const response = await fetch(url, { headers: { cookie: `token=${token}` } });
  if (number % LEAVE_EVERY === 0) return response.body.cancel();
  const html = await response.text();
  if (!html.includes(`<small>${user}</small>`) || !html.includes("<span>Moby-Dick</span>")) {
    throw new Error(`The page of ${user} is incomplete:\n${html}`);
  }
}

async function heapAfter(count) {
  const end = visits + count;
  const client = async () => {
    while (visits < end) await visit();
  };
  await Promise.all(Array.from({ length: AT_ONCE }, client));
  api.requests.length = 0;
  server.send("measure");
  return (await once(server, "message"))[0];
}

/** Sends the requests, printing the heap along the way. Returns its mean over each half. */
async function phase(title) {
  console.log(`\n${title}\nrequests  live heap`);
  const halves = [0, 0];
  for (let sample = 0; sample < SAMPLES; sample++) {
    const bytes = await heapAfter(Math.ceil(REQUESTS / SAMPLES));
    console.log(`${String(visits).padStart(8)}  ${(bytes / 1e6).toFixed(2)} MB`);
    halves[sample < SAMPLES / 2 ? 0 : 1] += bytes / (SAMPLES / 2);
  }
  return halves;
}

try {
  await phase(`Warming up on Node ${process.version}: V8 compiles, and the connection pool fills.`);
  // Means, since one sample swings by half a megabyte with the connections that are open.
  const [early, late] = await phase("Measuring.");
  const growth = Math.round((late - early) / (REQUESTS / 2));
  console.log(`\n${growth} bytes a request: ${growth > ALLOWED_GROWTH ? "growing" : "level"}.`);
  process.exitCode = growth > ALLOWED_GROWTH ? 1 : 0;
} finally {
  server.kill();
  await api.close();
}
