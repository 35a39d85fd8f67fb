// What is measured in Node. Each scenario checks its results, and returns one figure.
import assert from "node:assert/strict";
import { renderToString } from "react-dom/server";

const keyOf = (id) => ({ id, page: id % 10 });
const nextTask = () => new Promise((resolve) => setTimeout(resolve, 5));

/** A cache over a fetcher that answers at once, and counts its calls. */
function cacheOf(library) {
  const made = { calls: 0 };
  made.cache = library.family(async ({ id }) => ({ id, version: ++made.calls }));
  return made;
}

async function fill({ read }, size) {
  for (let id = 0; id < size; id++)
    if ((await read(keyOf(id))).id !== id) assert.fail("wrong data");
}

/** Ms for one call of `step`: the mean over 300 ms, after 200 ms of warming up. */
async function timePerCall(step) {
  let calls = 0;
  async function repeatFor(ms) {
    const [start, first] = [performance.now(), calls];
    // The clock is read once for each round, so that it costs quick steps nothing.
    for (let round = 1; performance.now() - start < ms; round = Math.min(round * 2, 4096)) {
      for (const end = calls + round; calls < end;) await step(calls++);
    }
    return (performance.now() - start) / (calls - first);
  }
  await repeatFor(200);
  return repeatFor(300);
}

async function cachedRead(library, size, readerOf) {
  const made = cacheOf(library);
  await fill(made.cache, size);
  const read = readerOf(made.cache);
  const time = await timePerCall(read);
  assert.equal((await read(7)).id, 7);
  assert.equal(made.calls, size);
  return time;
}

/** The mean time of a change under derived values, each checked against `expected`. */
async function change(graph, apply, expected) {
  assert.equal(await graph.read(), expected());
  return timePerCall(async (n) => {
    if ((await graph.refresh(apply(n))) !== expected()) assert.fail("wrong result");
  });
}

/** Fills a cache and cleans all of it, so many times. Returns the ms that each clean took. */
async function timeCleans(library, size, rounds) {
  const made = cacheOf(library);
  const times = [];
  for (let round = 1; round <= rounds; round++) {
    await fill(made.cache, size);
    assert.equal(made.calls, size * round);
    await nextTask();
    const start = performance.now();
    await made.cache.cleanAll();
    times.push(performance.now() - start);
  }
  assert.equal((await made.cache.read(keyOf(0))).version, size * rounds + 1);
  return times;
}

export const scenarios = {
  async newKeys(library, size) {
    const made = cacheOf(library);
    const start = performance.now();
    await fill(made.cache, size);
    // Work that was put off to a timer counts too.
    await new Promise((resolve) => setTimeout(resolve));
    assert.equal(made.calls, size);
    return performance.now() - start;
  },

  keyedRead: (library, size) =>
    cachedRead(library, size, (cache) => (n) => cache.read(keyOf(n % size))),

  heldRead: (library, size) => cachedRead(library, size, (cache) => cache.hold(keyOf(7))),

  async refreshOne(library, size) {
    const made = cacheOf(library);
    await fill(made.cache, size);
    for (let id = 0; id < size; id++) made.cache.watch(keyOf(id));
    await nextTask();
    return timePerCall(async (n) => {
      const before = made.calls;
      const { version } = await made.cache.refresh(keyOf(n % size));
      if (version !== before + 1) assert.fail("not exactly one fresh read");
    });
  },

  firstClean: async (library, size) => (await timeCleans(library, size, 1))[0],

  cleanAll: async (library, size) => (await timeCleans(library, size, 5)).sort((a, b) => a - b)[2],

  chain(library, size) {
    let value = 0;
    const graph = library.chain(size, async () => value);
    return change(
      graph,
      () => value++,
      () => value + size,
    );
  },

  sameChain(library, size) {
    const graph = library.chain(size, async () => 0);
    return change(
      graph,
      () => {},
      () => size,
    );
  },

  deriveChain(library, size) {
    let seen;
    const set = library.derivedChain(size, (value) => (seen = value));
    return timePerCall((n) => {
      set(n + 1);
      if (seen !== n + 1 + size) assert.fail("the subscriber missed the change");
    });
  },

  deriveFan(library, size) {
    let sum = 0;
    const set = library.derivedFan(size, (value) => (sum += value));
    return timePerCall((n) => {
      sum = 0;
      set(n + 1);
      if (sum !== size * (n + 1) + (size * (size - 1)) / 2) assert.fail("a subscriber missed it");
    });
  },

  fan(library, size) {
    const values = Array(size).fill(1);
    let sum = size;
    const graph = library.fan(size, async (at) => values[at]);
    return change(
      graph,
      (n) => (values[n % size]++, sum++, n % size),
      () => sum,
    );
  },

  async heap(library, size) {
    const used = async () => (await nextTask(), globalThis.gc(), process.memoryUsage().heapUsed);
    const made = cacheOf(library);
    const before = await used();
    await fill(made.cache, size);
    const after = await used();
    assert.equal((await made.cache.read(keyOf(0))).version, 1);
    return (after - before) / size;
  },

  serverRender(library, size) {
    const keys = Array.from({ length: size }, (_, id) => keyOf(id));
    let request = 0;
    const render = library.server(async ({ id }) => ({ title: `${request}:${id};` }));
    return timePerCall(async () => {
      request++;
      const html = await render(keys, renderToString);
      if (!html.endsWith(`${request}:${size - 1};`)) assert.fail("wrong page");
    });
  },

  async sharing(library, megabytes) {
    const row = (id) => ({
      id,
      title: `Row ${id}`,
      tags: ["a", "b"],
      owner: { id, bio: "x".repeat(20) },
    });
    const rows = Array.from({ length: megabytes * 10_000 }, (_, id) => row(id));
    const responses = [0, 1, 2, 3].map((n) => JSON.parse(JSON.stringify(rows.with(5, row(-n)))));
    const { read, refresh } = library.family(async () => responses.shift());
    const first = await read(keyOf(0));
    const times = [];
    while (responses.length) {
      const start = performance.now();
      const next = await refresh(keyOf(0));
      times.push(performance.now() - start);
      assert.ok(next[9] === first[9] && next[5] !== first[5]);
    }
    return times.sort((a, b) => a - b)[1];
  },
};
