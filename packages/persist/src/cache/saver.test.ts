import { deserialize, hydrate, select, write } from "@headwater/core";
import { memoryAdapter, resource } from "@headwater/resource";
import {
  CLEARED,
  childEntry,
  entryOf,
  hold,
  keyOf,
  makeSource,
  PREFIX,
  refuse,
  viewOf,
  watch,
} from "../../test/saved-cache";
import { dataKeys, deferred, settle, testStorage, unique } from "../../test/support";
import { browsers } from "../../test/tabs";
import { timedBrowser } from "../../test/timed-browser";

const newBrowser = browsers();
const { wait } = timedBrowser();

async function openTab(options?, storage = testStorage()) {
  const [source, tab] = [makeSource(), await newBrowser(storage).open(options)];
  const stored = ({ id } = source) => deserialize(storage.texts.get(keyOf(id)));
  return { ...tab, storage, source, provider: tab.get(source), stored };
}

test("a flush with nothing to write leaves the storage alone", async () => {
  const { saved, storage } = await openTab();
  storage.before = jest.fn();
  await saved.flush();
  expect(storage.before).not.toHaveBeenCalled();
});

test("a provider that isn't saved never uses the storage, or waits for it", async () => {
  const printed = jest.spyOn(console, "error").mockImplementation(() => {});
  const { saved, storage, provider, scope } = await openTab({ tags: "saved" });
  storage.before = jest.fn();
  await provider.read();
  provider.cleanCache();
  await write(() => {}, { scope, removes: [provider] });
  await saved.flush();
  await wait();
  expect([storage.before.mock.calls, printed.mock.calls]).toEqual([[], []]);
});

test.each(["memory", "browser-storage", "live"])(
  "a %s provider isn't saved, though it has the tag",
  async (kind) => {
    const { saved, get, storage } = await openTab({ tags: "saved" });
    await get(makeSource({ tags: ["saved", kind] })).read();
    await saved.flush();
    expect(storage.sets).toEqual([]);
  },
);

test("data from a server's snapshot is saved with its date", async () => {
  const { saved, scope, source, stored } = await openTab();
  const entry = deserialize(entryOf(source.id, { data: "rendered" }));
  hydrate({ version: 1, entries: [entry] }, { scope });
  await saved.flush();
  expect(stored()).toMatchObject(entry);
});

test.each([
  ["names a source that is saved", "saved", 1, undefined],
  ["is stale, and names no source that isn't saved", "other", 0, true],
])("a selector's entry %s", async (_, tags, named, stale) => {
  const { saved, get, stored } = await openTab({ tags: "saved" });
  const source = makeSource({ tags });
  const selector = select(({ get }) => get(source), { id: unique("selector"), tags: "saved" });
  await get(selector).read();
  await saved.flush();
  expect([stored(selector).sources.length, stored(selector).stale]).toEqual([named, stale]);
});

test("the report of data that can't be serialised comes at once, with its cause", async () => {
  const { saved, provider, errors } = await openTab();
  provider.setData({ call() {} });
  await saved.flush();
  expect(errors).toMatchObject([{ code: "UNSERIALIZABLE", providerId: provider.id }]);
  expect(errors[0].message).toContain(`its data isn't saved (${errors[0].cause.message})`);
});

describe("a write", () => {
  const editing = (provider) => ({ optimistic: (edit) => edit(provider, () => "edited") });

  test("that is pending has the data beneath it saved as stale", async () => {
    const { saved, scope, provider, stored } = await openTab();
    await provider.read();
    await saved.flush();
    write(() => deferred().promise, { scope, ...editing(provider) }).catch(() => {});
    await saved.flush();
    expect(stored()).toMatchObject({ data: "fetched", stale: true });
  });

  test("that the server takes has its edit saved at once", async () => {
    const [answer, { saved, scope, provider, stored }] = [deferred(), await openTab()];
    await provider.read();
    void write(() => answer.promise, { scope, cleans: [], ...editing(provider) });
    await saved.flush();
    answer.resolve();
    await settle();
    expect(stored().data).toBe("edited");
  });

  test.each([
    ["edits nothing", () => {}, () => ({})],
    ["fails", () => Promise.reject(new Error("refused")), editing],
  ])("that %s doesn't hurry the next batch", async (_, action, optionsFor) => {
    const { scope, get, storage } = await openTab({ tags: "saved" });
    const unsaved = get(makeSource());
    await unsaved.read();
    get(makeSource({ tags: "saved" })).setData("waiting");
    await write(action, { scope, ...optionsFor(unsaved) }).catch(() => {});
    await settle();
    expect(storage.sets).toEqual([]);
  });
});

describe("clear", () => {
  test("drops what was waiting to be saved", async () => {
    const { saved, provider, storage } = await openTab();
    provider.setData("waiting");
    await saved.clear();
    await saved.flush();
    expect(dataKeys(storage)).toEqual([]);
  });

  test("called twice keeps its mark, and holds back later data, until both have ended", async () => {
    const storage = viewOf(testStorage());
    const { saved, provider, stored } = await openTab({}, storage);
    const [first, second] = [saved.clear(), saved.clear()];
    let listings = 0;
    const release = hold(
      storage,
      (method, key) => method === "keys" && key === PREFIX && listings++,
    );
    await settle();
    provider.setData("later");
    const flushed = saved.flush();
    await settle();
    expect([storage.texts.has(CLEARED), dataKeys(storage)]).toEqual([true, []]);
    await release();
    await Promise.all([first, second, flushed]);
    expect([storage.texts.has(CLEARED), stored().data]).toEqual([false, "later"]);
  });
});

describe("a storage that has never answered", () => {
  async function openBroken() {
    const storage = testStorage();
    refuse(storage, () => true);
    return openTab({}, storage);
  }

  test("is reported at start-up, and at the first save", async () => {
    const { saved, provider, errors } = await openBroken();
    provider.setData("new");
    await saved.flush();
    expect(errors.map(({ message }) => message)).toEqual([
      expect.stringContaining("couldn't restore the saved cache: Error: busy"),
      expect.stringContaining(`couldn't save ${keyOf(provider.id)}: Error: busy`),
    ]);
  });

  test("isn't reported for a save that a clear has called off", async () => {
    const [answer, { saved, provider, errors, storage }] = [deferred(), await openBroken()];
    storage.before = () => answer.promise;
    provider.setData("new");
    const flushed = saved.flush();
    await settle();
    const cleared = saved.clear();
    answer.reject(new Error("busy"));
    await Promise.allSettled([flushed, cleared]);
    expect(errors).toHaveLength(1);
  });
});

describe("an entry that the storage refuses", () => {
  function refusingLarge(hasUpdate) {
    const storage = testStorage();
    const check = (text) => text?.includes("large") && Promise.reject(new Error("full"));
    storage.before = (_method, _key, text) => check(text);
    const update = jest.fn(async (changes) => {
      for (const text of changes.values()) await check(text);
    });
    return Object.assign(storage, hasUpdate && { update });
  }

  test.each([
    ["isn't reported again because others were saved", false, false, 1],
    ["isn't reported again because others were saved in bulk", true, false, 1],
    ["is reported again once it has been saved in bulk", true, true, 2],
  ])("%s", async (_, hasUpdate, shrinks, reports) => {
    const { saved, provider, errors, get } = await openTab({}, refusingLarge(hasUpdate));
    provider.setData("large");
    await saved.flush();
    for (const each of [get(makeSource()), shrinks ? provider : get(makeSource())])
      each.setData("small");
    await saved.flush();
    provider.setData("larger");
    await saved.flush();
    expect(errors).toHaveLength(reports);
  });

  test("is offered only once", async () => {
    const { saved, provider, storage } = await openTab({}, refusingLarge(true));
    provider.setData("large");
    await saved.flush();
    expect(
      storage.update.mock.calls.filter(([changes]) => changes.get(keyOf(provider.id))),
    ).toHaveLength(1);
  });

  test("costs its children nothing", async () => {
    const { saved, provider, storage } = await openTab({}, refusingLarge(false));
    const [key, text] = childEntry(provider.id, 1);
    storage.texts.set(key, text);
    provider.setData("large");
    await saved.flush();
    expect(dataKeys(storage)).toEqual([key]);
  });
});

describe("cleans that can't be saved", () => {
  test("delete the entries of each, but no newer version's, and nothing that isn't an entry", async () => {
    const { saved, get, storage } = await openTab({ version: 2 });
    const [a, b] = [makeSource(), makeSource()];
    const outdated = [
      childEntry(a.id, 1, {}, 1),
      childEntry(a.id, 1, {}, 2),
      childEntry(b.id, 1, {}, 2),
    ];
    const others = [
      childEntry(a.id, 1, {}, 3),
      [`${PREFIX}state/1/cart/2/0/x`, "?"],
      [`${PREFIX}x`, "?"],
    ];
    for (const [key, text] of [...outdated, ...others]) storage.texts.set(key, text);
    refuse(storage, (method) => method === "set");
    get(a).cleanCache();
    get(b).cleanCache();
    await saved.flush();
    expect([...storage.texts]).toEqual(others);
  });

  test("delete the relatives that they cover, and read no other family's entries", async () => {
    const { saved, get, provider, storage } = await openTab();
    const cover = JSON.stringify([provider.id, '{"n":1}']);
    const [covered, sibling] = [childEntry(provider.id, 2, { cover }), childEntry(provider.id, 3)];
    const stranger = childEntry("other", 1);
    for (const [key, text] of [covered, sibling, stranger]) storage.texts.set(key, text);
    const asked = [];
    refuse(storage, (method, key) => (method === "get" && asked.push(key), method === "set"));
    provider.query({ n: 1 }).cleanCache();
    get(makeSource()).cleanCache();
    await saved.flush();
    expect([...storage.texts]).toEqual([sibling, stranger]);
    expect(asked).not.toContain(stranger[0]);
  });

  test("delete a resource's saved lists, though the page never read them", async () => {
    const items = resource(unique("items"), {
      fields: { id: Number, name: String },
      adapter: memoryAdapter([{ id: 1, name: "Bolt" }], { shared: true }),
    });
    const { open, storage } = newBrowser();
    async function nameAfterReload() {
      await wait();
      const { get, saved } = await open({ restore: "lazy" });
      const [{ name }] = await get(items).query({ sort: "name" }).read();
      await saved.stop();
      return name;
    }
    await nameAfterReload();
    const writer = await open({ restore: "lazy" });
    const mend = refuse(storage, (method) => method === "set");
    await writer.get(items).update({ id: 1, name: "Nut" });
    await writer.saved.stop();
    mend();
    expect(await nameAfterReload()).toBe("Nut");
  });
});

test("maxSize is met after a batch that also deletes an entry, and nothing else is deleted", async () => {
  const { saved, get, storage } = await openTab({ maxSize: 1000 });
  const [unsavable, large, small] = [makeSource(), makeSource(), makeSource()];
  const deleted = watch(storage, "delete");
  get(unsavable).setData({ call() {} });
  get(large).setData("x".repeat(1000));
  get(small).setData("x");
  await saved.flush();
  expect(deleted).toEqual([keyOf(unsavable.id), keyOf(large.id)]);
});
