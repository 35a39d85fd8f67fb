import { fork } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { describeWithRedis, eventually, startRedis } from "../support/redis";

/** Gives every item the same version, as it was when the request came. */
async function startOrigin() {
  const origin = { version: 1, requests: [], gate: undefined };
  const server = createServer(async (request, response) => {
    const { version, gate } = origin;
    const { pathname, searchParams } = new URL(request.url, "http://127.0.0.1");
    origin.requests.push({ item: pathname.slice(1), pid: +searchParams.get("pid") });
    await gate;
    response.end(`${version}`);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return Object.assign(origin, {
    url: `http://127.0.0.1:${server.address().port}`,
    count: (item) => origin.requests.filter((request) => request.item === item).length,
    hold() {
      let release;
      origin.gate = new Promise((resolve) => (release = resolve));
      return release;
    },
    stop() {
      server.close();
      server.closeAllConnections();
    },
  });
}

async function startApp(settings) {
  const child = fork(join(__dirname, "../support/redis-app.mjs"), [JSON.stringify(settings)]);
  const exited = once(child, "exit");
  const waiting = new Map();
  let serial = 0;
  const died = exited.then(([code]) => Promise.reject(new Error(`the app ended with ${code}`)));
  await Promise.race([once(child, "message"), died]);
  child.on("message", (answer) => waiting.get(answer.id)(answer));
  return {
    pid: child.pid,
    exited,
    async call(name, ...args) {
      const answer = new Promise((resolve) => waiting.set(++serial, resolve));
      child.send({ id: serial, name, args });
      const { error, value } = await Promise.race([answer, died]);
      if (error) throw new Error(error);
      return value;
    },
    kill: () => (child.kill("SIGKILL"), exited),
  };
}

for (const [name, cluster] of [
  ["one Redis server", false],
  ["a three-node Redis Cluster", true],
]) {
  describeWithRedis(`four processes on ${name}`, () => {
    let redis, origin, apps;
    // The long timeout keeps a busy machine from passing for a slow Redis.
    const options = { timeout: 3000, lockTtl: 2000, maxWait: 50_000, ttl: 600_000 };
    const newApp = () => startApp({ redis: redis.options, originUrl: origin.url, options });
    const all = (...call) => Promise.all(apps.map((app) => app.call(...call)));
    const allShow = (item) =>
      eventually(async () =>
        expect(await all("shown", item)).toEqual(Array(4).fill(origin.version)),
      );
    /** Whether all four share again: a new item then costs one request. */
    const sharing = () =>
      eventually(async () => {
        const item = `probe-${origin.requests.length}`;
        await all("read", item);
        expect(origin.count(item)).toBe(1);
      });

    beforeAll(async () => {
      [redis, origin] = await Promise.all([startRedis(cluster), startOrigin()]);
      apps = await Promise.all([1, 2, 3, 4].map(newApp));
    });
    afterAll(async () => {
      await Promise.all(apps?.map((app) => app.kill()) ?? []);
      origin?.stop();
      await redis?.stop();
    });

    test("1,000 concurrent readers in each make one request", async () => {
      const release = origin.hold();
      await all("begin", "bolts", 1000);
      await eventually(() => expect(origin.count("bolts")).toBeGreaterThan(0));
      release();
      expect((await all("results")).flat()).toEqual(Array(4000).fill(origin.version));
      expect(origin.count("bolts")).toBe(1);
      expect((await all("errors")).flat()).toEqual([]);
    });

    test("a clean in one reaches all four, for one request", async () => {
      await all("subscribe", "nuts");
      await allShow("nuts");
      for (const [at, item] of [undefined, "nuts"].entries()) {
        origin.version++;
        await apps[at].call("clean", item);
        await allShow("nuts");
        expect(origin.count("nuts")).toBe(2 + at);
      }
    });

    test("killing the lock's holder fails no read, and one other process takes over", async () => {
      const release = origin.hold();
      await all("begin", "rivets", 250);
      await eventually(() => expect(origin.count("rivets")).toBe(1));
      const { pid } = origin.requests.find(({ item }) => item === "rivets");
      await apps.find((app) => app.pid === pid).kill();
      apps = apps.filter((app) => app.pid !== pid);
      origin.version++;
      release();
      expect((await all("results")).flat()).toEqual(Array(750).fill(origin.version));
      expect(origin.count("rivets")).toBe(2);
      apps.push(await newApp());
    });

    const victims = cluster ? { "every node": 3, "one node": 1 } : { Redis: 1 };
    test.each(Object.entries(victims))(
      "killing %s under load fails no read, and leaves nothing stale",
      async (_, count) => {
        const items = ["a", "b", "c", "d", "e"];
        const moreReads = async () => {
          const before = await all("reads");
          await eventually(async () =>
            (await all("reads")).forEach((n, at) => expect(n).toBeGreaterThan(before[at] + 20)),
          );
        };
        await all("subscribe", "a");
        await all("startLoad", items);
        await moreReads();
        // Redis will come back with these entries, which are about to be out of date.
        await redis.onAll("SAVE");
        const sizes = await redis.onAll("DBSIZE");
        const killed = redis.nodes.filter((_, at) => count > 1 || sizes[at] > 0);
        expect(killed).toHaveLength(count);
        await Promise.all(killed.map((node) => node.kill()));

        await moreReads();
        origin.version++;
        await apps[0].call("clean");
        expect(await apps[0].call("read", "b")).toBe(origin.version);
        await Promise.all(killed.map((node) => node.start()));
        await redis.ready();
        await allShow("a");
        await sharing();
        expect((await all("stopLoad")).flat()).toEqual([]);
        await eventually(() => apps[0].call("flush"));
        for (const item of items)
          expect(await all("read", item)).toEqual(Array(4).fill(origin.version));
        for (const errors of await all("errors")) expect(errors).toContain("REDIS_UNAVAILABLE");
      },
    );

    test("a clean that Redis acknowledged holds after it restarts from an older snapshot", async () => {
      await apps[0].call("read", "washers");
      await apps[0].call("flush");
      await redis.onAll("SAVE");
      origin.version++;
      await apps[0].call("clean", "washers");
      await apps[0].call("flush");
      await Promise.all(redis.nodes.map((node) => node.kill().then(() => node.start())));
      await redis.ready();
      await sharing();
      expect(await all("read", "washers")).toEqual(Array(4).fill(origin.version));
    });

    test("a process ends by itself once it has closed the cache and its client", async () => {
      await all("close");
      for (const app of apps) expect(await app.exited).toEqual([0, null]);
    });
  });
}
