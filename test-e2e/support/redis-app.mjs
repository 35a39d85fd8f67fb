// One server of a fleet. The test that forked it calls the functions below by name.
import { createScope, origin } from "@headwater/core";
import { shareCache } from "@headwater/redis";
import { createClient, createCluster } from "redis";

const { redis, originUrl, options } = JSON.parse(process.argv[2]);
const client = await (redis.rootNodes ? createCluster : createClient)(redis).connect();
const errors = [];
const onError = ({ code }) => errors.push(code);
const shared = await shareCache({ client, tags: "public", onError, ...options });

const stock = origin(
  async ({ query, signal }) => {
    const url = `${originUrl}/${query.item}?pid=${process.pid}`;
    return (await fetch(url, { signal })).json();
  },
  { id: "stock", tags: "public" },
);

/** Reads as a server does for one request: in a scope of its own. */
async function request(item) {
  const scope = createScope();
  try {
    return await scope.get(stock).query({ item }).read();
  } finally {
    scope.dispose();
  }
}

let reading = Promise.resolve([]);
let load;
const calls = {
  begin(item, count) {
    reading = Promise.all(Array.from({ length: count }, () => request(item)));
  },
  results: () => reading,
  read: request,
  subscribe: (item) => void stock.query({ item }).subscribe(() => {}),
  shown: (item) => stock.query({ item }).state.data,
  clean: (item) => (item ? stock.query({ item }) : stock).cleanCache(),
  flush: () => shared.flush(),
  errors: () => errors,
  startLoad(items) {
    load = { reads: 0, failures: [], going: true };
    load.loops = items.map(async (item) => {
      while (load.going) {
        await request(item).catch((error) => load.failures.push(`${error}`));
        load.reads++;
        await new Promise((resolve) => setTimeout(resolve, 10));
      }
    });
  },
  reads: () => load.reads,
  async stopLoad() {
    load.going = false;
    await Promise.all(load.loops);
    return load.failures;
  },
  async close() {
    await shared.close();
    await client.close();
    process.off("disconnect", orphaned);
    setImmediate(() => process.disconnect());
  },
};

const orphaned = () => process.exit(1);
process.on("disconnect", orphaned);
process.on("message", async ({ id, name, args }) => {
  try {
    process.send({ id, value: await calls[name](...args) });
  } catch (error) {
    process.send({ id, error: `${error}` });
  }
});
process.send("ready");
