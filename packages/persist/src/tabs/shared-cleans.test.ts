import { emptyProvider } from "@headwater/core/addon";
import { counted } from "../../test/support";
import { syncedTabs } from "../../test/synced-tabs";

const { browser, openTabs } = syncedTabs();

test("another tab's clean isn't put off by this tab's cleanCacheThrottle", async () => {
  const { twins } = await openTabs(2);
  twins[1].config({ cleanCacheThrottle: 5000 });
  twins[1].cleanCache();
  twins[1].setData("old");
  await browser.wait();
  twins[0].cleanCache();
  await browser.wait();
  expect(twins[1].meta.stale).toBe(true);
});

test("what a listener cleans in answer to a message is outdated as of its last clean", async () => {
  const { scopes, twins, send, sendData } = await openTabs(1);
  const authors = scopes[0].get(counted(() => "").provider);
  twins[0].on("cleanCache", () => authors.cleanCache());
  const now = Date.now();
  await send({ type: "clean", cleans: [{ id: twins[0].id, keys: [], at: now }] });
  await sendData("old", { id: authors.id, at: now - 1 });
  expect(authors.state.data).toBeUndefined();
});

test("a provider that an addon empties, with no clean, is emptied in the other tabs", async () => {
  const { twins, shown } = await openTabs(2);
  twins[0].setData("Emma");
  await browser.wait();
  emptyProvider(twins[0]);
  await browser.wait();
  expect(shown()).toEqual([undefined, undefined]);
});

describe("another tab's removal", () => {
  async function after(ms, options?, keys = []) {
    const { twins, send, errors } = await openTabs(1, options);
    const at = Date.now() + ms;
    twins[0].setData("Emma");
    await send({ type: "clean", cleans: [], removed: [{ id: twins[0].id, keys, at }] });
    expect(errors).toEqual([]);
    return twins[0].state.data;
  }

  test("empties data from before it", async () => {
    expect(await after(1)).toBeUndefined();
  });

  test.each([-1, 0])("leaves data that is no older (%d ms)", async (ms) => {
    expect(await after(ms)).toBe("Emma");
  });

  test("leaves a provider that this tab doesn't share", async () => {
    expect(await after(1, { tags: "shared" })).toBe("Emma");
  });

  test("of a child that this tab lacks does nothing", async () => {
    expect(await after(1, {}, ['{"id":1}'])).toBe("Emma");
  });
});
