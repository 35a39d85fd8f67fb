// Each case runs in a Node whose heap is too small to do the work first and refuse afterwards.
import { startServer } from "@headwater/mocks";
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { describeWithRedis, startRedis } from "../support/redis";

const PRELUDE = `
import { createScope, deserialize, entity, hydrate, origin, select, Selector, serialize } from "@headwater/core";
const books = origin(({ query }) => query, { id: "books" });
const nest = (depth, wrap, inner = {}) => Array.from({ length: depth }).reduce((each) => wrap(each), inner);
const holes = (length) => Object.assign([], { length });
const entry = (fields) => ({ id: "books", keys: [], queries: [], data: 1, updatedAt: Date.now(), ...fields });
/** As serialize would write it, if it took an array of 2³² - 1 holes in place of each "HOLES". */
const withHoles = (value) => serialize(value).replace('"HOLES"', "[-7,4294967295]");
`;

/** What the body of an async function returns, or the message of what it throws. */
async function outcome(body, heapMb = 32) {
  const script = `${PRELUDE}
    const result = await (async () => { ${body} })().catch(({ message }) => message);
    process.stdout.write(JSON.stringify(result ?? null), () => process.exit());`;
  const args = [`--max-old-space-size=${heapMb}`, "--input-type=module", "--eval", script];
  const options = { cwd: __dirname, timeout: 50_000 };
  return JSON.parse((await promisify(execFile)(process.execPath, args, options)).stdout);
}

describe("a query", () => {
  test("may be 100 deep, and have a key of 2²⁰ characters", async () => {
    const body = `books.query(nest(99, (a) => ({ a })));
      books.query({ a: "x".repeat(2 ** 20 - 8) });
      books.query({ a: ["x".repeat(2 ** 20 - 10)] });
      return books.children.length`;
    expect(await outcome(body)).toBe(3);
  });

  test.each([
    ["is 101 deep", "nest(100, (a) => ({ a }))"],
    ["is 100,000 deep", "nest(100_000, (a) => ({ a }))"],
    ["has a key one character too long", `{ a: "x".repeat(2 ** 20 - 7) }`],
    ["has a text of 500 MB", `{ a: ["x".repeat(500e6)] }`],
    ["has 2⁸⁰ paths through lists", "{ a: nest(80, (a) => [a, a]) }"],
    ["has 2⁸⁰ paths through objects", "nest(80, (a) => ({ a, b: a }))"],
    ["has 2⁸⁰ paths through Maps", "{ a: nest(40, (a) => new Map([[a, a], [[a], a]])) }"],
    ["has a list of 2³² - 1 holes", "{ a: holes(2 ** 32 - 1) }"],
    ["has 50 MB of bytes", "{ a: new Uint8Array(50e6) }"],
    ["has one long text under 1,000 keys", `{ ...Array(2000).fill("x".repeat(1e6), 1000) }`],
    ["has one long text at each of 99 levels", `nest(99, (b) => ({ a: "x".repeat(1e6), b }))`],
  ])("that %s is refused", async (_, query) => {
    expect(await outcome(`books.query(${query})`)).toMatch(/^QUERY_TOO_LARGE in "books"/);
  });

  test("that holds a cycle is refused", async () => {
    const body = "const a = { list: [] }; a.list.push(a); books.query({ a })";
    expect(await outcome(body)).toBe('INVALID_QUERY in "books": a cycle at query.a.list.0');
  });

  test("at each of 100,000 keystrokes fits where their 400 MB of results can't", async () => {
    const body = `const search = origin(({ query }) => Array(500).fill(query.n + 0.5), { maxEntries: 100 });
      const watched = search.query({ n: -1 });
      watched.subscribe(() => {});
      for (let n = 0; n < 100_000; n++) {
        await search.query({ n }).read();
        if (n % 500 === 0) await new Promise((resolve) => setTimeout(resolve));
      }
      return [search.query({ n: -1 }) === watched, watched.state.data[0]]`;
    expect(await outcome(body)).toEqual([true, -0.5]);
  });
});

describe.each([
  ["select", "(source) => select(async ({ get }) => (await get(source())) + 1)"],
  ["Selector", "(source) => new Selector(source, (_, n) => n + 1)"],
])("with %s", (_, derive) => {
  const chain = `const derive = ${derive};
    let first = origin(() => 0);
    const last = nest(9999, (below) => derive(() => below), derive(() => first));`;

  test("a chain 10,000 deep is read", async () => {
    expect(await outcome(`${chain} return last.read()`, 96)).toBe(10_000);
  });

  test("a ring 10,000 long is refused", async () => {
    expect(await outcome(`${chain} first = last; return last.read()`, 96)).toMatch(/^CYCLE/);
  });
});

describe("serialised text", () => {
  test.each([
    ["2³² - 1 holes", `deserialize(withHoles({ data: "HOLES" }))`, /holes/],
    [
      "1,000 lists of a million holes",
      `const value = [Array.from({ length: 1000 }, (_, at) => at + 1), ...Array(1000).fill([-7, 1e6])];
       deserialize(JSON.stringify({ version: 1, value }))`,
      /holes/,
    ],
    [
      "100,000 levels",
      `const value = [...Array.from({ length: 1e5 }, (_, at) => [at + 1]), 0];
       deserialize(JSON.stringify({ version: 1, value }))`,
      /stack/,
    ],
  ])("of %s is refused", async (_, body, cause) => {
    const message = await outcome(body);
    expect(message).toMatch(/^INVALID_SNAPSHOT/);
    expect(message).toMatch(cause);
  });

  test.each([
    ["2³² - 1 holes", "holes(2 ** 32 - 1)"],
    ["100,000 levels", "nest(1e5, (a) => [a])"],
  ])("is not made of %s, which couldn't be read back", async (_, value) => {
    expect(await outcome(`serialize(${value})`)).toMatch(/^UNSERIALIZABLE/);
  });
});

describe("a snapshot", () => {
  test.each([
    ["holes for entries", "holes(2 ** 32 - 1)"],
    ["holes for keys", "[entry({ keys: holes(2 ** 32 - 1) })]"],
    ["holes for sources", "[entry({ sources: holes(2 ** 32 - 1) })]"],
    [
      "a child 20,000 queries deep",
      `[entry({ keys: Array(2e4).fill("{}"), queries: Array(2e4).fill({}) })]`,
    ],
  ])("with %s is refused", async (_, entries) => {
    const message = await outcome(`hydrate({ version: 1, entries: ${entries} })`);
    expect(message).toMatch(/^INVALID_SNAPSHOT.*entry 0 is malformed/);
  });

  test("with a query of 2⁸⁰ paths loses that entry alone", async () => {
    const body = `const codes = [];
      globalThis.reportError = ({ code }) => codes.push(code);
      hydrate({ version: 1, entries: [entry({ keys: ["{}"], queries: [nest(80, (a) => [a, a])] }), entry()] });
      return [codes, books.state.data]`;
    expect(await outcome(body)).toEqual([["QUERY_TOO_LARGE"], 1]);
  });

  test("whose data has 2⁸⁰ paths is taken, compared with the last, and written again", async () => {
    const body = `const scope = createScope();
      for (const updatedAt of [1, 2]) {
        const data = nest(80, (a) => [a, a], updatedAt);
        scope.hydrate(deserialize(serialize({ version: 1, entries: [entry({ data, updatedAt })] })));
      }
      return nest(80, (list) => list[1], deserialize(serialize(scope.dehydrate())).entries[0].data)`;
    expect(await outcome(body)).toBe(2);
  });
});

test.each([
  ["holds itself twice", "const rows = [{ id: 1 }]; rows.push(rows, rows)"],
  ["has 2⁸⁰ paths", "const rows = [{ id: 1 }, nest(80, (a) => [a, a], { id: 2 })]"],
])("an entity finds its records in a list that %s", async (_, declare) => {
  const body = `${declare};
    const list = origin(() => rows);
    const book = entity({ key: ({ id }) => id, in: [list] });
    await list.read();
    return book.byId(1).state.data`;
  expect(await outcome(body, 64)).toEqual({ id: 1 });
});

describe("with 2³² - 1 holes in it", () => {
  const imports = `const { memoryStorage, outbox, persist, syncTabs } = await import("@headwater/persist");
    const storage = memoryStorage();
    const codes = [];
    const onError = ({ code }) => codes.push(code);`;

  test.each(["keys", "sources", "data"])("a saved entry's %s cost that entry", async (field) => {
    const body = `${imports}
      storage.set('headwater/cache/default/1/1/["books"]', withHoles(entry({ ${field}: "HOLES" })));
      await persist({ storage, onError }).ready;
      return [codes, books.state.loaded]`;
    expect(await outcome(body)).toEqual([["CORRUPT_ENTRY"], false]);
  });

  test("an outbox entry is listed as failed", async () => {
    const body = `${imports}
      const stored = { order: 1, createdAt: 1, handler: "add", payload: "HOLES" };
      storage.set("headwater/outbox/edits//a", '{"format":1}\\n' + withHoles(stored));
      const send = outbox({ name: "edits", storage, onError, handlers: { add: { action() {} } } });
      await send.ready;
      return send.failed.state.data.map(({ error }) => error.code)`;
    expect(await outcome(body)).toEqual(["CORRUPT_ENTRY"]);
  });

  test("a tab's message is ignored, and the next is heard", async () => {
    const body = `${imports}
      const tab = new BroadcastChannel("headwater/tabs/shop");
      tab.onmessage = () => {};
      const heard = new Promise((onReset) => syncTabs({ channel: "shop", onReset, onError }));
      tab.postMessage(withHoles({ version: 1, type: "clean", cleans: "HOLES" }));
      tab.postMessage(serialize({ version: 1, type: "reset", at: Date.now() }));
      await heard;
      return codes`;
    expect(await outcome(body)).toEqual([]);
  });
});

describe("a state path", () => {
  test.each([
    ["of 101 keys", `at("a.".repeat(100) + "a")`, /1 to 100 keys/],
    ["of 20 million keys", `at("a.".repeat(2e7) + "a")`, /1 to 100 keys/],
    ["of 2³² - 1 holes", "at(holes(2 ** 32 - 1))", /1 to 100 keys/],
    ["far past a list's end", `at("list.4000000000").set(1)`, /no place in a list of 0/],
  ])("%s is refused", async (_, call, cause) => {
    const body = `const { createState } = await import("@headwater/state");
      createState({ initial: { list: [] } }).${call}`;
    const message = await outcome(body, 64);
    expect(message).toMatch(/^INVALID_PATH/);
    expect(message).toMatch(cause);
  });
});

test("a stored list refuses an index far past its end", async () => {
  const body = `const { LocalStorage } = await import("@headwater/browser-storage");
    const list = new LocalStorage({ id: "list" });
    await list.update([]);
    await list.query({ prop: 100_000_000 }).update(1)`;
  expect(await outcome(body)).toMatch(/^NOT_AN_OBJECT.*can't hold "100000000"/);
});

test("a server-sent event with no end is refused at the default maxEventSize", async () => {
  const server = await startServer();
  server.route("/events", ({ response }) => {
    const pour = () => response.write("x".repeat(2 ** 18));
    response.writeHead(200, { "content-type": "text/event-stream" }).write("data: ");
    response.on("drain", pour);
    pour();
  });
  const body = `const { live, sse } = await import("@headwater/live");
    await live(sse("${server.url}/events")).read()`;
  const message = await outcome(body, 64).finally(() => server.close());
  expect(message).toMatch(/^CHANNEL_REFUSED.*over maxEventSize, 16777216/);
});

describeWithRedis("Redis", () => {
  test("isn't given data over the default maxSize, and the reader is", async () => {
    const redis = await startRedis(false);
    const body = `const [{ shareCache }, { createClient }] = [await import("@headwater/redis"), await import("redis")];
      const client = await createClient(${JSON.stringify(redis.options)}).connect();
      const codes = [];
      const shared = await shareCache({ client, tags: "all", timeout: 50_000, onError: ({ code }) => codes.push(code) });
      const data = "x".repeat(2 ** 22);
      const isWhole = (await origin(() => data, { id: "large", tags: "all" }).read()) === data;
      await shared.flush();
      const [key] = await client.keys("*:e:*");
      return [isWhole, codes, await client.hStrLen(key, "value")]`;
    expect(await outcome(body, 128).finally(redis.stop)).toEqual([true, ["NOT_SHARED"], 0]);
  });
});
