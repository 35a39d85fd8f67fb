import { createScope, deserialize, origin } from "@headwater/core";
import { shareCache } from "@headwater/redis";
import fc from "fast-check";
import { inspect } from "node:util";
import { createClient } from "redis";
import {
  anyData,
  damaged,
  garbled,
  guardPrototypes,
  runs,
} from "../../packages/core/test/support/damage";
import fixture from "../../packages/redis/fixtures/v1.json";
import { describeWithRedis, startRedis } from "../support/redis";

const spelt = (value) => inspect(value, { depth: null });

function attempt(work, fallback) {
  try {
    return work();
  } catch {
    return fallback;
  }
}

describeWithRedis("whatever Redis holds or delivers", () => {
  let redis, client, shared, codes, answer, requests;
  const books = origin(() => (requests++, answer), { id: fixture.id, tags: "public" });
  const austen = books.query(fixture.query);

  guardPrototypes();
  beforeAll(async () => {
    redis = await startRedis(false);
    client = await createClient(redis.options).connect();
  });
  afterAll(async () => {
    client?.destroy();
    await redis?.stop();
  });
  beforeEach(async () => {
    [codes, answer, requests] = [new Set(), "from the origin", 0];
    await client.flushAll();
    shared = await shareCache({
      client,
      tags: "public",
      prefix: fixture.prefix,
      vary: () => fixture.vary,
      timeout: 30_000,
      heartbeat: Infinity,
      onError: ({ code }) => codes.add(code),
    });
  });
  afterEach(() => shared.close());

  async function read() {
    const scope = createScope();
    const data = await scope.get(austen).read();
    await shared.flush();
    scope.dispose();
    return spelt(data);
  }

  test("any data reaches the next reader unchanged, with one request", async () => {
    const property = fc.asyncProperty(anyData, async (data) => {
      await client.flushAll();
      [answer, requests] = [[data], 0];
      expect([await read(), await read(), requests]).toEqual([spelt(answer), spelt(answer), 1]);
    });
    await fc.assert(property, runs(150));
    expect([...codes]).toEqual([]);
  });

  test("a value that doesn't open costs one request, and is replaced", async () => {
    await read();
    const values = fc.oneof(
      { weight: 5, arbitrary: damaged(fixture.entry.value).map((text) => Buffer.from(text)) },
      fc.uint8Array().map((bytes) => Buffer.from(bytes)),
    );
    // An empty value says that the data can't be shared.
    const property = fc.asyncProperty(
      values.filter(({ length }) => length > 0),
      async (bytes) => {
        await client.hSet(fixture.entryKey, "value", bytes);
        requests = 0;
        const [data, cost] = attempt(() => [deserialize(`${bytes}`), 0], [answer, 1]);
        expect([await read(), await read(), requests]).toEqual([spelt(data), spelt(data), cost]);
      },
    );
    await fc.assert(property, runs(300));
    expect([...codes]).toEqual(["REDIS_INVALID"]);
  });

  test("keys of any type, or with fields missing, cost at most one request", async () => {
    const key = fc.constantFrom(fixture.entryKey, ...fixture.generationKeys);
    const damage = fc.constantFrom(
      ["SET", "text"],
      ["LPUSH", "item"],
      ["HSET", "stamp", ""],
      ["HSET", "holder", "x"],
      ["HDEL", "stamp"],
      ["DEL"],
      ["PERSIST"],
    );
    await read();
    const property = fc.asyncProperty(
      fc.array(fc.tuple(key, damage), { maxLength: 3 }),
      async (steps) => {
        for (const [key, [command, ...args]] of steps) {
          await client
            .sendCommand([command, key, ...args])
            .catch(({ message }) => expect(message).toMatch("WRONGTYPE"));
        }
        requests = 0;
        expect([await read(), await read(), requests <= 1]).toEqual([
          spelt(answer),
          spelt(answer),
          true,
        ]);
      },
    );
    await fc.assert(property, runs(100));
    expect([...codes]).toEqual([]);
  });

  test("a message cleans what it names or, if it can't be read, all that is shared", async () => {
    const scope = createScope();
    const [copy, last] = [austen, origin(() => 1, { id: "last", tags: "public" })].map((each) =>
      scope.get(each),
    );
    const closing = { ...JSON.parse(fixture.message), id: "last", keys: [] };
    const outcomes = new Set();
    const property = fc.asyncProperty(garbled(fixture.message), async (text) => {
      copy.setData("cached");
      const { version, from, id, keys } = attempt(() => JSON.parse(text) ?? {}, {});
      const isWhole =
        version === 1 &&
        Array.isArray(keys) &&
        [from, id, ...keys].every((part) => typeof part === "string");
      const isNamed =
        isWhole && id === fixture.id && keys.every((key, at) => key === fixture.keys[at]);
      // Messages arrive in order, and one that can't be read cleans `last` too.
      let cleans = isWhole ? 1 : 2;
      let stop;
      const heard = new Promise(
        (resolve) => (stop = last.on("cleanCache", () => --cleans || resolve())),
      );
      await client.publish(fixture.channel, text);
      await client.publish(fixture.channel, JSON.stringify(closing));
      await heard.finally(stop);
      expect(copy.meta.stale).toBe(isNamed || !isWhole);
      outcomes.add(isNamed ? "named" : isWhole ? "another's" : "unreadable");
    });
    await fc.assert(property, runs(400));
    scope.dispose();
    expect([outcomes.size, [...codes]]).toEqual([3, ["REDIS_INVALID"]]);
  });
});
