import { addPlugin, deserialize, select, serialize } from "@headwater/core";
import { memoryAdapter, resource } from "@headwater/resource";
import {
  childEntry,
  entryOf,
  hold,
  keyOf,
  makeSource,
  PREFIX,
  refuse,
  SCANNED,
  viewOf,
  watch,
} from "../../test/saved-cache";
import { dataKeys, settle, testStorage, unique } from "../../test/support";
import { browsers, makeCart } from "../../test/tabs";
import { timedBrowser } from "../../test/timed-browser";

const newBrowser = browsers();
const { wait } = timedBrowser();
const lazy = { restore: "lazy" };

/** A browser whose storage has the entry of one root, fetched 10 ms ago. */
function withEntry(options?) {
  const source = makeSource(options);
  const key = keyOf(source.id);
  return { ...newBrowser(testStorage({ [key]: entryOf(source.id, { span: 0 }) })), source, key };
}

describe("while a slow start-up reads an entry", () => {
  async function startSlowly(options?, browser = withEntry()) {
    const release = hold(browser.storage, (method, key) => method === "get" && key === browser.key);
    const tab = browser.start(options);
    const provider = tab.get(browser.source);
    await settle();
    return { ...browser, ...tab, provider, release };
  }

  test("stop keeps it from its provider", async () => {
    const { saved, provider, release } = await startSlowly();
    await saved.stop();
    await release();
    expect(provider.state.data).toBeUndefined();
  });

  test.each(["stop", "clear"])("%s lets a waiting read go to its origin", async (method) => {
    const { saved, provider, release } = await startSlowly();
    void provider.read();
    await settle();
    await saved[method]();
    await settle();
    expect(provider.state.data).toBe("fetched");
    await release();
  });

  test("a read's wait keeps Node alive", async () => {
    const { provider, release } = await startSlowly({ maxWait: 777 });
    const timers = jest.spyOn(globalThis, "setTimeout");
    void provider.read();
    const timer = timers.mock.results[timers.mock.calls.findIndex(([, ms]) => ms === 777)].value;
    timers.mockRestore();
    expect(timer.hasRef()).toBe(true);
    await release();
  });

  test.each([
    ["its provider has it shown as stale", true],
    ["another provider leaves it fresh", false],
  ])("a clean of %s", async (_, stale) => {
    const { get, provider, release } = await startSlowly();
    (stale ? provider : get(makeSource())).cleanCache();
    await release();
    expect([provider.state.data, provider.meta.stale]).toEqual(["saved", stale]);
  });

  test("new data that is saved meanwhile isn't deleted in its place, if it is damaged", async () => {
    const browser = withEntry();
    browser.storage.texts.set(browser.key, "damaged");
    const { saved, provider, release, storage, key } = await startSlowly({}, browser);
    provider.setData("new");
    await saved.flush();
    await release();
    await saved.flush();
    expect(deserialize(storage.texts.get(key)).data).toBe("new");
  });

  test("ready waits for it, though the stores couldn't be read", async () => {
    const { start, storage, key, source } = withEntry();
    const view = viewOf(storage);
    refuse(view, (method, prefix) => method === "keys" && prefix.includes("/state/"));
    const release = hold(storage, (_, each) => each === key);
    const { saved, get } = start({ storage: view });
    const shown = saved.ready.then(() => get(source).state.data);
    await settle();
    await release();
    expect(await shown).toBe("saved");
  });
});

test.each(["eager", "lazy"])("a logout during an %s start is no failure", async (restore) => {
  const { start, storage } = withEntry();
  const release = hold(storage, (method) => method === "get");
  const { scope, saved, errors } = start({ restore });
  await settle();
  scope.reset();
  await release();
  await saved.ready;
  expect(errors).toEqual([]);
});

test("a clean makes restored data stale, though the clock was put back between the two", async () => {
  const { open, source } = withEntry();
  const { get, saved } = await open();
  jest.setSystemTime(Date.now() - 5000);
  get(source).cleanCache();
  await saved.stop();
  await wait(10_000);
  expect((await open()).get(source).meta.stale).toBe(true);
});

describe("stores that an older release saved as entries", () => {
  /** The stores' own look at the storage is slow, so the restore of fetched data finds them first. */
  function startWith(count) {
    const { start, storage, source } = withEntry();
    const carts = Array.from({ length: count }, () => makeCart());
    const data = { items: ["Ann's"], open: false, notes: {} };
    for (const { id } of carts) storage.texts.set(keyOf(id), entryOf(id, { data }));
    const view = viewOf(storage);
    const release = hold(view, (method, prefix) => method === "keys" && prefix.includes("/cart-"));
    const tab = start({ storage: view });
    return {
      ...tab,
      release,
      provider: tab.get(source),
      stores: carts.map((cart) => tab.get(cart)),
    };
  }

  test("are in place when ready resolves", async () => {
    const { saved, stores, release } = startWith(1);
    await saved.ready;
    expect(stores[0].get().items).toEqual(["Ann's"]);
    await release();
  });

  test.each([1, 2])(
    "give nothing more once a subscriber of the first of %i has logged out",
    async (count) => {
      const { saved, scope, stores, provider, release } = startWith(count);
      stores[0].subscribe(({ data }) => data?.items.length && scope.reset());
      await saved.ready;
      expect([provider.state.data, stores.flatMap((store) => store.get().items)]).toEqual([
        undefined,
        [],
      ]);
      await release();
    },
  );
});

describe("the sweep, 30 s after start-up,", () => {
  test("isn't made after an eager start", async () => {
    const { open, storage } = withEntry();
    await open();
    const listings = watch(storage, "keys");
    await wait(31_000);
    expect(listings).toEqual([]);
  });

  test("restores nothing that wasn't read", async () => {
    const { open, source } = withEntry();
    const provider = (await open(lazy)).get(source);
    await wait(31_000);
    expect(provider.state.data).toBeUndefined();
  });

  test("lets data that is waiting to be saved replace an expired entry", async () => {
    const { open, source, storage, key } = withEntry();
    const { get } = await open({ ...lazy, maxAge: 1000 });
    await wait(29_990);
    get(source).setData("new");
    await wait(200);
    expect(deserialize(storage.texts.get(key)).data).toBe("new");
  });
});

describe("a read that asks the storage", () => {
  test.each([
    [{ cacheTime: 11 }, "saved"],
    [{ cacheTime: 10 }, "fetched"],
    [{ staleTime: 11 }, "saved"],
    [{ staleTime: 10 }, "fetched"],
  ])("with %j, of data that is 10 ms old, ends with the %s data", async (options, data) => {
    const { open, source } = withEntry(options);
    const provider = (await open(lazy)).get(source);
    await provider.read();
    await settle();
    expect(provider.state.data).toBe(data);
  });

  test("and is answered by it looks aborted to the plugins further out", async () => {
    const { open, source } = withEntry();
    const { scope, get } = await open(lazy);
    const seen = [];
    const note = (error) => (seen.push(error.name), Promise.reject(error));
    addPlugin({ read: (_, next) => next().catch(note) }, scope);
    expect(await get(source).read()).toBe("saved");
    await settle();
    expect(seen).toEqual(["AbortError"]);
  });

  test("isn't made for a root selector after an eager start, or for data that is there", async () => {
    const { open, source, storage } = withEntry();
    const { get } = await open();
    get(source).cleanCache();
    await settle();
    const asked = watch(storage, "get");
    expect(await get(select(({ get }) => get(source), { id: unique("selector") })).read()).toBe(
      "fetched",
    );
    expect(asked).toEqual([]);
  });

  test("among hundreds opens no entry that wasn't asked for", async () => {
    const { open, source } = withEntry();
    const { get } = await open(lazy);
    const other = get(makeSource());
    await Promise.all(Array.from({ length: 101 }, (_, n) => other.query({ n }).read()));
    expect(get(source).state.data).toBeUndefined();
  });

  test("takes what another tab has fetched since this one's clean", async () => {
    const { open, source, storage } = withEntry();
    const { get } = await open(lazy);
    get(source).cleanCache();
    await wait();
    storage.texts.set(...childEntry(source.id, 1));
    expect(await get(source).query({ n: 1 }).read()).toBe("saved");
  });

  test("heeds a second clean that the storage has yet to take", async () => {
    const { open, source, storage } = withEntry();
    const { get } = await open(lazy);
    const takeFirst = hold(storage, (method) => method === "set");
    get(source).cleanCache();
    await wait();
    storage.texts.set(...childEntry(source.id, 1));
    const takeSecond = hold(storage, (method) => method === "set");
    get(source).cleanCache();
    await takeFirst();
    expect(await get(source).query({ n: 1 }).read()).toBe("fetched");
    await takeSecond();
  });

  describe("with migrate", () => {
    const options = { ...lazy, version: 2, migrate: () => "migrated" };

    test("lists the older entries again if that has failed", async () => {
      const { open, source, storage } = withEntry();
      const { get } = await open(options);
      storage.texts.set(...childEntry(source.id, 1));
      const mend = refuse(storage, (method) => method === "keys");
      expect(await get(source).query({ n: 2 }).read()).toBe("fetched");
      mend();
      expect(await get(source).query({ n: 1 }).read()).toBe("migrated");
    });

    test("doesn't read a newer version's entry", async () => {
      const source = makeSource();
      const { open, storage } = newBrowser(
        testStorage({ [SCANNED]: "1", [keyOf(source.id, 3)]: "?" }),
      );
      const { get } = await open(options);
      const asked = watch(storage, "get");
      await get(source).read();
      expect(asked.filter((key) => key.startsWith(`${PREFIX}1/`))).toEqual([
        keyOf(source.id, 2),
        keyOf(source.id, "cleaned"),
      ]);
    });
  });
});

describe("a resource's saved list", () => {
  async function savedList() {
    const items = resource(unique("items"), {
      fields: { id: Number, name: String },
      adapter: memoryAdapter([{ id: 1, name: "Bolt" }], { shared: true }),
    });
    const { open, storage } = newBrowser();
    async function visit(work) {
      await wait();
      const { get, saved } = await open(lazy);
      const result = await work(get(items));
      await saved.stop();
      return result;
    }
    const readName = () =>
      visit(async (root) => (await root.query({ sort: "name" }).read())[0].name);
    await readName();
    const key = dataKeys(storage).find((each) => each.includes("sort"));
    function rewrite(change) {
      storage.texts.set(key, serialize(change(deserialize(storage.texts.get(key)))));
    }
    return { visit, readName, rewrite };
  }

  test("is read from the storage", async () => {
    const { readName, rewrite } = await savedList();
    rewrite((entry) => ({ ...entry, data: [{ id: 1, name: "Saved" }] }));
    expect(await readName()).toBe("Saved");
  });

  test("that an older release saved, with no cover, is stale after a write", async () => {
    const { visit, readName, rewrite } = await savedList();
    rewrite((entry) => ({ ...entry, cover: undefined }));
    await visit((root) => root.update({ id: 1, name: "Nut" }));
    expect(await readName()).toBe("Nut");
  });
});
