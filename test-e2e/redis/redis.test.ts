import { batch, createScope, entity, origin, select, write } from "@headwater/core";
import { Fetch } from "@headwater/http";
import { startServer } from "@headwater/mocks";
import { shareCache } from "@headwater/redis";
import { memoryAdapter, resource } from "@headwater/resource";
import fc from "fast-check";
import { createClient, createClientPool, createCluster, createSentinel } from "redis";
import fixture from "../../packages/redis/fixtures/v1.json";
import fixture2 from "../../packages/redis/fixtures/v2.json";
import { connectThroughRelay, describeWithRedis, eventually, startRedis } from "../support/redis";

let serial = 0;

for (const [name, cluster] of [
  ["one Redis server", false],
  ["a three-node Redis Cluster", true],
]) {
  describeWithRedis(`shareCache on ${name}`, () => {
    let redis, direct, relay, shared, prefix, errors, scopes;

    beforeAll(async () => {
      redis = await startRedis(cluster);
      direct = await (cluster ? createCluster : createClient)(redis.options).connect();
    });
    afterAll(async () => {
      direct?.destroy();
      await redis?.stop();
    });
    beforeEach(async () => {
      relay = await connectThroughRelay(redis);
      [prefix, errors, scopes] = [`test-${++serial}`, [], []];
    });
    afterEach(async () => {
      scopes.forEach((scope) => scope.dispose());
      relay.mend();
      await shared?.close();
      await relay.close();
    });

    const share = async (options) => {
      const onError = (error) => errors.push(error);
      const base = { client: relay.client, tags: "public", timeout: 10_000, heartbeat: Infinity };
      return (shared = await shareCache({ ...base, prefix, onError, ...options }));
    };
    const newScope = (context) => scopes[scopes.push(createScope({ context })) - 1];
    const read = (provider, context) => newScope(context).get(provider).read();
    const codes = () => [...new Set(errors.map(({ code }) => code))];
    const keys = async (kind) => (await redis.onAll("KEYS", `${prefix}:1:*:${kind}:*`)).flat();
    const scripts = () => relay.network.sent.match(/EVALSHA/g)?.length ?? 0;
    /** As another server would. */
    const announce = (id, keys = []) =>
      direct.publish(`${prefix}:cleans`, JSON.stringify({ version: 1, from: "other", id, keys }));

    /** An origin whose nth request gives n, or what `answer` makes of it. */
    function counter(options, answer = (n) => n) {
      const fetcher = jest.fn((args) => answer(fetcher.mock.calls.length, args));
      return [origin(fetcher, { id: `p${++serial}`, tags: "public", ...options }), fetcher];
    }
    /** An origin whose requests the test answers. */
    function manual() {
      const answers = [];
      const ask = (_, { signal }) =>
        new Promise((resolve, reject) => answers.push({ resolve, reject, signal }));
      const asked = (count) => eventually(() => expect(answers).toHaveLength(count));
      return { provider: counter({}, ask)[0], answers, asked };
    }
    /** Reads and waits for the entry to be stored. */
    const warm = async (provider, context) => (
      await Promise.all([read(provider, context)]),
      shared.flush()
    );

    test("what a write's confirm edits is fetched again by other scopes, and not by its own", async () => {
      await share();
      const [provider, fetcher] = counter();
      const scope = newScope();
      await scope.get(provider).read();
      await shared.flush();
      await write(() => 7, { scope, confirm: (edit, answer) => edit(provider, () => answer) });
      await shared.flush();
      expect([await scope.get(provider).read(), fetcher.mock.calls.length]).toEqual([7, 1]);
      expect(await read(provider)).toBe(2);
    });

    test("scopes share a tagged origin's data, each with a copy of its own", async () => {
      await share();
      const data = { at: new Date(5), ids: new Set([1n]), none: undefined, text: "é𝄞\ud800" };
      const [books, fetcher] = counter({}, () => data);
      const copies = await Promise.all([read(books), read(books)]);
      await shared.flush();
      copies.push(await read(books));
      expect(copies).toEqual([data, data, data]);
      expect([new Set(copies).size, fetcher.mock.calls.length]).toEqual([3, 1]);
    });

    test("queries that are single values each have an entry of their own", async () => {
      await share();
      const [books, fetcher] = counter({}, (_, { query }) => [query]);
      const queries = [0, 1, "1", "{1}", [1], new Date(1)];
      const readAll = () => Promise.all(queries.map((query) => read(books.query(query))));
      await readAll();
      await shared.flush();
      expect(await readAll()).toEqual(queries.map((query) => [query]));
      expect(fetcher).toHaveBeenCalledTimes(queries.length);
    });

    test("untagged origins, uncached ones and selectors stay out of Redis", async () => {
      await share();
      const [[own], [uncached]] = [counter({ tags: "own" }), counter({ cache: false })];
      const both = select(({ get }) => get([own, uncached]), {
        id: `s${++serial}`,
        tags: "public",
      });
      expect([await read(both), await read(both), scripts()]).toEqual([[1, 1], [2, 2], 0]);
    });

    test("parse runs once on each copy", async () => {
      await share();
      const [doubled] = counter({ parse: (n) => 2 * n });
      await warm(doubled);
      expect(await read(doubled)).toBe(2);
    });

    test("vary keeps users apart, and a clean covers them all", async () => {
      await share({ vary: ({ user }) => user });
      const [inbox] = counter();
      const readAll = async () => [
        await read(inbox, { user: "a" }),
        await read(inbox, { user: "b" }),
      ];
      expect([await readAll(), await readAll()]).toEqual([
        [1, 2],
        [1, 2],
      ]);
      inbox.cleanCache();
      expect(await readAll()).toEqual([3, 4]);
    });

    test("a vary that gives no string, or a provider with no id, is reported and not shared", async () => {
      await share({ vary: ({ user }) => user });
      const [[inbox], [nameless]] = [counter(), counter({ id: undefined })];
      expect([await read(inbox), await read(inbox), await read(nameless)]).toEqual([1, 2, 1]);
      expect(errors.map(({ message }) => message)).toEqual([
        expect.stringContaining("vary must give a string"),
        expect.stringContaining("needs an explicit id"),
      ]);
    });

    test("a child's clean reaches its descendants, and neither its parent nor its sibling", async () => {
      await share();
      const [root] = counter();
      const child = root.query({ a: 1 });
      const family = [root, child, child.query({ b: 1 }), root.query({ a: 2 })];
      const readAll = async () => {
        const data = [];
        for (const each of family) data.push(await read(each));
        return data;
      };
      await readAll();
      child.cleanCache();
      expect(await readAll()).toEqual([1, 5, 6, 4]);
    });

    test("a write's clean reaches the process's other scopes and their selectors at once", async () => {
      await share();
      const [books] = counter();
      const shelf = newScope().get(select(({ get }) => get(books)));
      await shelf.read();
      await write(() => {}, { scope: newScope(), cleans: [books] });
      expect(await shelf.read()).toBe(2);
    });

    test("resets and received cleans aren't published, but a listener's clean is", async () => {
      await share();
      const [[books], [authors]] = [counter(), counter()];
      const scope = newScope();
      await scope.get(books).read();
      scope.reset();
      books.once("cleanCache", () => authors.cleanCache());
      await announce(books.id);
      await eventually(() => expect(relay.network.sent).toContain(`"id":"${authors.id}"`));
      expect(relay.network.sent).not.toContain(`"id":"${books.id}"`);
    });

    test("a read from before a clean isn't joined, and doesn't write its result back", async () => {
      await share();
      const { provider, answers, asked } = manual();
      const older = read(provider);
      await asked(1);
      provider.cleanCache();
      const newer = read(provider);
      await asked(2);
      answers[1].resolve("new");
      await newer;
      answers[0].resolve("old");
      await older;
      await shared.flush();
      expect(await read(provider)).toBe("new");
    });

    test("Redis refuses a result that a clean has overtaken, though the news hasn't come", async () => {
      await share();
      const { provider, answers, asked } = manual();
      const older = read(provider);
      await asked(1);
      await direct.del(await keys("g"));
      answers[0].resolve("old");
      await older;
      await shared.flush();
      expect(await direct.hGet((await keys("e"))[0], "value")).toBe(null);
    });

    test("one reader's failure is neither stored nor given to another scope", async () => {
      await share();
      const [books, fetcher] = counter({}, (n) => (n === 1 ? Promise.reject(new Error("401")) : n));
      const results = await Promise.allSettled([read(books), read(books), read(books)]);
      expect(results.map(({ value, reason }) => value ?? reason.message)).toEqual(["401", 2, 2]);
      expect(fetcher).toHaveBeenCalledTimes(2);
    });

    test("when the reader that asked is disposed of, another takes over at once", async () => {
      await share({ lockTtl: 600_000 });
      const { provider, answers, asked } = manual();
      const reads = Promise.allSettled([read(provider), read(provider)]);
      await asked(1);
      scopes[0].dispose();
      await asked(2);
      answers[1].resolve("data");
      expect([(await reads)[1].value, answers[0].signal.aborted]).toEqual(["data", true]);
    });

    test("a holder renews its lock for as long as the origin takes", async () => {
      await share({ lockTtl: 900 });
      const { provider, answers, asked } = manual();
      const reading = read(provider);
      await asked(1);
      await eventually(() => expect(scripts()).toBeGreaterThan(4));
      answers[0].resolve("slow");
      await reading;
      await shared.flush();
      expect(await direct.hGet((await keys("e"))[0], "value")).toContain("slow");
    });

    test("a reader waits no longer than maxWait behind a request that hangs", async () => {
      await share({ maxWait: 50 });
      const [books] = counter({}, (n) => (n === 1 ? new Promise(() => {}) : n));
      read(books).catch(() => {});
      await eventually(async () => expect(await keys("e")).toHaveLength(1));
      expect(await read(books)).toBe(2);
    });

    test("every key expires, and a shorter cacheTime bounds the entry", async () => {
      await share({ ttl: Infinity });
      await warm(counter({ cacheTime: 50_000 })[0].query({ a: 1 }));
      const all = [...(await keys("e")), ...(await keys("g"))];
      expect(all).toHaveLength(3);
      for (const key of all) expect(Math.ceil((await direct.pTTL(key)) / 50_000)).toBe(1);
      await warm(counter()[0]);
      const ttls = await Promise.all((await keys("e")).map((key) => direct.pTTL(key)));
      expect(Math.max(...ttls)).toBeGreaterThan(2 ** 31);
    });

    test.each([
      ["a class instance", new (class Book {})(), "non-POJO"],
      ["data over maxSize", "x".repeat(200), "over maxSize"],
    ])("%s is given to each reader by the origin, and reported", async (_, data, cause) => {
      await share({ maxSize: 100 });
      const [books, fetcher] = counter({}, () => data);
      expect([...(await Promise.all([read(books), read(books)])), await read(books)]).toEqual([
        data,
        data,
        data,
      ]);
      expect([fetcher.mock.calls.length, codes()]).toEqual([3, ["NOT_SHARED"]]);
      expect(errors[0].message).toContain(cause);
    });

    test("a whole HTTP response, with its cookie, reaches neither Redis nor another reader", async () => {
      await share();
      const server = await startServer();
      server.route("/me", () => ({
        json: 1,
        headers: { "set-cookie": `session-${server.requests.length}` },
      }));
      const me = new Fetch({
        id: `p${++serial}`,
        tags: "public",
        url: `${server.url}/me`,
        fullResponse: true,
      });
      const first = await read(me);
      await shared.flush();
      const second = await read(me).finally(() => server.close());
      expect([first, second].map(({ headers }) => headers["set-cookie"])).toEqual([
        "session-1",
        "session-2",
      ]);
      expect([relay.network.sent.includes("session-"), codes()]).toEqual([false, ["NOT_SHARED"]]);
    });

    test("a damaged entry, or a key of another type, is replaced", async () => {
      await share();
      const [books] = counter();
      await warm(books);
      const [[entry], [generation]] = [await keys("e"), await keys("g")];
      const damages = [
        () => direct.hSet(entry, "value", '{"version":1,"val'),
        () => direct.set(entry, "text"),
        () => direct.del(generation).then(() => direct.lPush(generation, "list")),
      ];
      for (const [at, damage] of damages.entries()) {
        await damage();
        await warm(books);
        expect(await read(books)).toBe(at + 2);
      }
      expect(codes()).toEqual(["REDIS_INVALID"]);
    });

    test("no stored value fails a read or changes a prototype", async () => {
      await share();
      const [books] = counter();
      await warm(books);
      const [entry] = await keys("e");
      const { value } = fixture.entry;
      const word = fc.constantFrom(
        "Date",
        "Set",
        "Map",
        "Entries",
        "null",
        "Object",
        "RegExp",
        "BigInt",
        "Uint8Array",
        "__proto__",
      );
      const part = fc.oneof(fc.integer({ min: -8, max: 4 }), word);
      const values = fc.oneof(
        fc.uint8Array().map((bytes) => Buffer.from(bytes)),
        fc.json(),
        fc
          .array(fc.oneof(part, fc.array(part), fc.dictionary(word, part)))
          .map((value) => JSON.stringify({ version: 1, value })),
        fc
          .tuple(fc.nat(value.length), fc.string())
          .map(([at, put]) => value.slice(0, at) + put + value.slice(at + 1)),
      );
      const before = Reflect.ownKeys(Object.prototype);
      const property = fc.asyncProperty(values, async (text) => {
        await direct.hSet(entry, "value", text);
        await warm(books);
      });
      await fc.assert(property, { seed: 1, numRuns: 300 });
      expect([Reflect.ownKeys(Object.prototype), codes()]).toEqual([before, ["REDIS_INVALID"]]);
    });

    test("a message that can't be read, such as a newer release's, cleans all that is shared", async () => {
      await share();
      const [books, own] = [counter(), counter({ tags: "own" })].map(([p]) => newScope().get(p));
      await Promise.all([books.read(), own.read()]);
      await announce(own.id);
      await direct.publish(`${prefix}:cleans`, '{"version":2}');
      await eventually(() => expect(books.meta.stale).toBe(true));
      expect([own.meta.stale, codes()]).toEqual([false, ["REDIS_INVALID"]]);
    });

    test("the entry and the message in the fixture of version 1 are understood", async () => {
      await share({ prefix: fixture.prefix, vary: () => fixture.vary });
      const { entryKey, generationKeys, generations, entry } = fixture;
      for (const [at, key] of generationKeys.entries()) await direct.set(key, generations[at]);
      const owner = (await redis.onAll("KEYS", generationKeys[0])).findIndex(
        ({ length }) => length,
      );
      const [, id] = /master_replid:(\w+)/.exec(
        await redis.nodes[owner].command("INFO", "replication"),
      );
      await direct.hSet(entryKey, { ...entry, stamp: entry.stamp.replace("<replication id>", id) });
      const scope = newScope();
      const books = scope.get(fixtureBooks).query(fixture.query);
      expect(await books.read()).toEqual([{ title: "Emma", added: new Date("2020-01-02") }]);
      await direct.publish(fixture.channel, fixture.message);
      await eventually(() => expect(books.meta.stale).toBe(true));
    });

    describe("data that parse refuses", () => {
      const parse = (data) => (typeof data === "number" ? data : JSON.parse(data));

      test("fails one reader, and is kept neither for those beside it nor for later ones", async () => {
        await share();
        const [books] = counter({ parse }, (n) => (n === 1 ? "<html>" : n));
        const results = await Promise.allSettled([read(books), read(books), read(books)]);
        await shared.flush();
        expect(results.map(({ value, reason }) => value ?? reason.code)).toEqual([
          "INVALID_DATA",
          2,
          2,
        ]);
        expect([await read(books), relay.network.sent.includes("<html>")]).toEqual([2, false]);
      });

      test("is replaced if another server has stored it, and fails nobody", async () => {
        await share();
        const [books] = counter({ parse });
        await warm(books);
        await direct.hSet((await keys("e"))[0], "value", '{"version":1,"value":["<html>"]}');
        await warm(books);
        expect([await read(books), codes()]).toEqual([2, ["REDIS_INVALID"]]);
      });

      test("costs no second parse, and one that changes its input doesn't change the entry", async () => {
        await share();
        const mutate = jest.fn((data) => (data.n++, data));
        const [books] = counter({ parse: mutate }, () => ({ n: 0 }));
        await warm(books);
        expect([await read(books), mutate.mock.calls.length]).toEqual([{ n: 1 }, 2]);
      });
    });

    describe("the time of a fetch", () => {
      /** Makes the only entry so much older. */
      async function age(ms) {
        const [entry] = await keys("e");
        for (const field of ["lockedAt", "storedAt"]) await direct.hIncrBy(entry, field, -ms);
      }
      /** Makes it one that the first release stored so long ago. */
      async function ageVersion1(ms) {
        const [entry] = await keys("e");
        await direct.hDel(entry, ["version", "lockedAt", "storedAt"]);
        await direct.pExpire(entry, 60_000 - ms);
      }
      function shop() {
        const server = { price: 10 };
        const [list] = counter({}, () => [{ id: 1, ...server }]);
        const detail = origin(() => ({ id: 1, ...server }));
        entity({ key: ({ id }) => id, in: [list, detail] });
        return { server, list, detail };
      }
      const versions = [
        [2, age],
        [1, ageVersion1],
      ];

      test.each(versions)(
        "keeps an older list from undoing a detail (version %d)",
        async (_, older) => {
          await share();
          const { server, list, detail } = shop();
          await warm(list);
          await older(5000);
          server.price = 99;
          const scope = newScope();
          await scope.get(detail).read();
          expect(await scope.get(list).read()).toEqual([{ id: 1, price: 99 }]);
          expect(scope.get(detail).state.data.price).toBe(99);
        },
      );

      test("lets a newer list bring its fields to an older detail", async () => {
        await share();
        const { server, list, detail } = shop();
        const scope = newScope();
        await scope.get(detail).read();
        server.price = 99;
        await warm(list);
        await age(-60_000);
        const { updatedAt } = scope.get(detail).meta;
        await eventually(() => expect(Date.now()).toBeGreaterThan(updatedAt));
        await scope.get(list).read();
        expect(scope.get(detail).state.data.price).toBe(99);
      });

      test.each(versions)(
        "dates the data, so cacheTime counts from it (version %d)",
        async (_, older) => {
          await share();
          const [books] = counter();
          await warm(books);
          await older(40_000);
          const twin = newScope().get(books);
          twin.config({ cacheTime: 60_000 });
          expect(await twin.read()).toBe(1);
          expect(Math.floor((Date.now() - twin.meta.updatedAt + 100) / 20_000)).toBe(2);
        },
      );

      test("doesn't depend on this server's clock agreeing with the writer's", async () => {
        await share();
        const [books] = counter();
        await warm(books);
        const real = Date.now;
        const clock = jest.spyOn(Date, "now").mockImplementation(() => real() + 3_600_000);
        const twin = newScope().get(books);
        await twin.read();
        const since = Date.now() - twin.meta.updatedAt;
        clock.mockRestore();
        expect(since).toBeLessThan(60_000);
      });

      test("has an entry replaced that is older than what the provider holds", async () => {
        await share();
        const [books] = counter();
        await warm(books);
        await age(5000);
        const twin = newScope().get(books);
        twin.config({ cacheTime: 1 });
        twin.setData("newer");
        await eventually(() => expect(twin.meta.stale).toBe(true));
        expect(await twin.read()).toBe(2);
      });

      test("is read from an entry as the fixture of version 2 has it", async () => {
        await share();
        const [books] = counter();
        await warm(books);
        const [entry] = await keys("e");
        const stored = await direct.hGetAll(entry);
        expect(Object.keys(stored).sort()).toEqual(Object.keys(fixture2.entry).sort());
        await direct.hSet(entry, { ...fixture2.entry, stamp: stored.stamp });
        const twin = newScope().get(books);
        expect(await twin.read()).toEqual([{ title: "Emma", added: new Date("2020-01-02") }]);
        expect(Math.abs(twin.meta.updatedAt - fixture2.entry.storedAt)).toBeLessThan(10_000);
      });
    });

    describe("readers that began together", () => {
      function users(answer = (queries) => queries) {
        const fetcher = jest.fn(answer);
        const user = batch(fetcher, { id: `p${++serial}`, tags: "public" });
        const readAll = (scope = newScope()) =>
          Promise.all(Array.from({ length: 500 }, (_, id) => scope.get(user).query({ id }).read()));
        return { fetcher, readAll };
      }
      /** As if other servers were fetching every entry. */
      async function lockAll() {
        await shared.flush();
        const lock = (key) => [direct.hDel(key, "value"), direct.hSet(key, "holder", "other")];
        await Promise.all((await keys("e")).flatMap(lock));
      }

      test("stay one batch when Redis stalls", async () => {
        await share({ timeout: 200 });
        const { fetcher, readAll } = users();
        relay.stall();
        expect(await readAll()).toHaveLength(500);
        expect(fetcher).toHaveBeenCalledTimes(1);
      });

      test("stay a few batches when they outwait other servers' locks", async () => {
        await share({ maxWait: 300 });
        const { fetcher, readAll } = users();
        await readAll();
        await lockAll();
        fetcher.mockClear();
        await Promise.all([readAll(), readAll()]);
        expect(fetcher.mock.calls.length).toBeLessThan(5);
      });

      test("make one request between 50 scopes that outwait a lock", async () => {
        await share({ maxWait: 300 });
        const [books, fetcher] = counter();
        await warm(books);
        await lockAll();
        await Promise.all(Array.from({ length: 50 }, () => read(books)));
        expect(fetcher).toHaveBeenCalledTimes(2);
      });

      test("make one more request behind a late one, and take its answer if that comes first", async () => {
        await share({ maxWait: 500 });
        const { provider, answers, asked } = manual();
        const reads = Array.from({ length: 50 }, () => read(provider));
        await asked(2);
        answers[0].resolve("late");
        await reads[0];
        answers[1].resolve("second");
        expect((await Promise.all(reads)).filter((data) => data === "late")).toHaveLength(49);
      });
    });

    test("a resource's update reaches lists that its scope never read, and spares other records", async () => {
      await share();
      const adapter = memoryAdapter(
        [
          { id: 1, stock: 1 },
          { id: 2, stock: 1 },
        ],
        { shared: true },
      );
      const get = jest.spyOn(adapter, "get");
      const items = resource(`p${++serial}`, {
        fields: { stock: Number },
        tags: "public",
        adapter,
      });
      const lists = [items, items.query({ sort: "stock", limit: 9 }), items.find()];
      for (const each of [...lists, items.byId("1"), items.byId(2)]) await warm(each);
      scopes.splice(0).forEach((scope) => scope.dispose());
      await newScope().get(items).update({ id: 1, stock: 0 });
      for (const list of lists) expect((await read(list))[0]).toEqual({ id: 1, stock: 0 });
      await read(items.byId(2));
      expect([(await read(items.byId("1"))).stock, get.mock.calls.length]).toEqual([0, 3]);
    });

    test("a resource's update reaches its root in a scope that lives on", async () => {
      await share();
      const adapter = memoryAdapter([{ id: 1, stock: 1 }], { shared: true });
      const items = resource(`p${++serial}`, {
        fields: { stock: Number },
        tags: "public",
        adapter,
      });
      const held = newScope().get(items);
      await held.read();
      await newScope().get(items).update({ id: 1, stock: 0 });
      expect(await held.read()).toEqual([{ id: 1, stock: 0 }]);
    });

    describe("clients", () => {
      const connect = async (options) => {
        const { username, password, ...own } = options;
        const login = username && { username, password };
        const given = cluster ? { ...own, defaults: { ...login } } : { ...own, ...login };
        return (cluster ? createCluster : createClient)({ ...redis.options, ...given }).connect();
      };

      test.each(["staging:", Buffer.from("staging:")])(
        "a keyPrefix starts every key (%#)",
        async (keyPrefix) => {
          const client = await connect({ keyPrefix });
          await share({ client });
          const [books] = counter();
          await warm(books);
          const written = (await redis.onAll("KEYS", `*${prefix}:*`)).flat();
          expect(written.map((key) => key.split(":")[0])).toEqual(["staging", "staging"]);
          const cached = await read(books);
          books.cleanCache();
          expect([cached, await read(books), errors]).toEqual([1, 2, []]);
          await shared.close();
          client.destroy();
        },
      );

      test("a user with no channel rights is refused, and works with those that the error names", async () => {
        await redis.onAll(
          "ACL",
          "SETUSER",
          prefix,
          "on",
          ">secret",
          "~*",
          "+@all",
          "resetchannels",
        );
        const client = await connect({ username: prefix, password: "secret" });
        const error = { code: "INVALID_OPTIONS", message: expect.stringContaining(`&${prefix}:*`) };
        await expect(share({ client })).rejects.toMatchObject(error);
        await redis.onAll("ACL", "SETUSER", prefix, `&${prefix}:*`, "-time");
        await share({ client });
        const [books] = counter();
        books.cleanCache();
        await warm(books);
        expect([await read(books), errors]).toEqual([1, []]);
        await shared.close();
        client.destroy();
      });

      test("other kinds are refused by name", async () => {
        const sentinel = createSentinel({ name: "main", sentinelRootNodes: [] });
        await expect(share({ client: sentinel })).rejects.toThrow("not a Sentinel client");
        await expect(share({ client: createClientPool() })).rejects.toThrow("not a client pool");
      });
    });

    test("a clean made while cut off is bypassed, then replayed", async () => {
      await share({ timeout: 300 });
      const [books] = counter();
      await eventually(async () => (await warm(books), expect(await keys("g")).toHaveLength(1)));
      const before = await read(books);
      relay.cut();
      books.cleanCache();
      expect(await read(books)).toBe(before + 1);
      await expect(shared.flush()).rejects.toMatchObject({ code: "REDIS_UNAVAILABLE" });
      expect([(await keys("g")).length, codes()]).toEqual([1, ["REDIS_UNAVAILABLE"]]);
      relay.mend();
      await eventually(async () => expect(await keys("g")).toEqual([]));
    });

    test("a clean that Redis refuses keeps its entry bypassed, while others are still shared", async () => {
      await share();
      const [[books], [authors]] = [counter(), counter()];
      await Promise.all([warm(books), warm(authors)]);
      await redis.onAll("ACL", "SETUSER", "default", "-del");
      try {
        books.cleanCache();
        expect([await read(books), await read(books), await read(authors)]).toEqual([2, 3, 1]);
      } finally {
        await redis.onAll("ACL", "SETUSER", "default", "+del");
      }
      await eventually(() => shared.flush());
      expect([await read(books), await read(books)]).toEqual([4, 4]);
    });

    test("an outage's cleans of 5,000 children are replayed as one", async () => {
      await share({ timeout: 300 });
      const books = newScope().get(counter()[0]);
      relay.cut();
      for (let id = 0; id < 5000; id++) books.query({ id }).cleanCache();
      await shared.flush().catch(() => {});
      relay.mend();
      await eventually(() => shared.flush());
      expect([...new Set(relay.network.sent.match(/"keys":.*/g))]).toEqual(['"keys":[]}']);
    });

    test("a server that was cut off drops its local copies when it is back", async () => {
      await share();
      const books = newScope().get(counter()[0]);
      await books.read();
      relay.cut();
      await eventually(() => expect(codes()).toEqual(["REDIS_UNAVAILABLE"]));
      expect(books.meta.stale).toBe(false);
      relay.mend();
      await eventually(() => expect(books.meta.stale).toBe(true));
    });

    test("a subscription that dies silently is found by its heartbeat", async () => {
      await share({ heartbeat: 200 });
      const books = newScope().get(counter()[0]);
      await books.read();
      relay.deafen();
      await eventually(() => expect(books.meta.stale).toBe(true));
      expect(errors[0].message).toContain("heartbeat");
    });

    test("a slow Redis costs one timeout, and sharing resumes by itself", async () => {
      await share({ timeout: 200 });
      const [books] = counter();
      relay.stall();
      expect([await read(books), await read(books), await read(books)]).toEqual([1, 2, 3]);
      expect([scripts(), codes()]).toEqual([1, ["REDIS_UNAVAILABLE"]]);
      relay.mend();
      const [authors] = counter();
      await eventually(async () => expect(await read(authors)).toBe(await read(authors)));
    });

    test("it starts while Redis is away, and shares once it is there", async () => {
      relay.client.on("error", () => {});
      relay.cut();
      await share({ timeout: 200 });
      const [books] = counter();
      expect(await read(books)).toBe(1);
      relay.mend();
      await eventually(async () => expect(await read(books)).toBe(await read(books)));
    });

    test("close sends the last clean, closes its own connections and stops sharing", async () => {
      const connections = relay.connections();
      await share();
      const [books] = counter();
      await warm(books);
      books.cleanCache();
      await shared.close();
      expect([await keys("g"), await read(books), await read(books)]).toEqual([[], 2, 3]);
      await eventually(() => expect(relay.connections()).toBe(connections));
    });

    test("close reports the cleans that it couldn't send", async () => {
      await share({ timeout: 200 });
      relay.cut();
      counter()[0].cleanCache();
      await shared.close();
      expect(codes()).toContain("CLEANS_LOST");
    });

    test("two shared caches with a provider in common neither block nor echo each other", async () => {
      const first = await share({ maxWait: Infinity });
      await share({ maxWait: Infinity });
      const books = newScope().get(counter()[0]);
      await books.read();
      await announce(books.id);
      await eventually(() => expect(books.meta.stale).toBe(true));
      await Promise.all([first.close(), shared.close()]);
      expect(relay.network.sent).not.toContain('"from"');
    });

    test("a miss costs two commands, a hit one, and a clean one for any number of children", async () => {
      await share();
      const root = newScope().get(counter({}, () => "x".repeat(1000))[0]);
      const book = root.query({ id: 1 });
      const cost = async (work) => {
        Object.assign(relay.network, { sent: "", received: "" });
        await work();
        await shared.flush();
        const { sent, received } = relay.network;
        return { commands: scripts(), sent: sent.length, received: received.length };
      };
      // Has Redis load the scripts.
      await cost(() => root.read().then(() => root.cleanCache()));
      const costs = {
        miss: await cost(() => book.read()),
        hit: await cost(() => read(book)),
        thousandHits: await cost(() => Promise.all(Array.from({ length: 1000 }, () => read(book)))),
        local: await cost(() => book.read()),
        clean: await cost(() => {
          for (let id = 0; id < 1000; id++) root.query({ id });
          scopes.slice(1).forEach((scope) => scope.dispose());
          scopes[0].providers.getByTag("public").cleanCache();
        }),
      };
      if (process.env.PRINT_TRAFFIC) process.stderr.write(`${JSON.stringify(costs)}\n`);
      expect(Object.values(costs).map(({ commands }) => commands)).toEqual([2, 1, 1, 0, 1]);
    });
  });
}

const fixtureBooks = origin(() => "not from Redis", { id: fixture.id, tags: "public" });
