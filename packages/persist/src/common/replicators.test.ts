import { outbox, syncTabs } from "@headwater/persist";
import { hold } from "../../test/saved-cache";
import { deferred, unique } from "../../test/support";
import { browsers, makeCart } from "../../test/tabs";
import { timedBrowser } from "../../test/timed-browser";

const newBrowser = browsers();
const { wait } = timedBrowser();

describe("a saved store takes the changes that another tab saves", () => {
  async function itemsAfterChange(setUp) {
    const [cart, { open }] = [makeCart(), newBrowser()];
    const [tab, other] = [await open(), await open()];
    const store = tab.get(cart);
    setUp((tags?) => syncTabs({ channel: unique("tabs"), scope: tab.scope, tags }));
    await wait();
    other.get(cart).at("items").set(["Emma"]);
    await wait(200);
    return store.get().items;
  }

  test("once the syncTabs that left it out has stopped", async () => {
    expect(await itemsAfterChange((sync) => sync("other")())).toEqual(["Emma"]);
  });

  test("if one of two channels shares it", async () => {
    expect(await itemsAfterChange((sync) => [sync("other"), sync()])).toEqual(["Emma"]);
  });
});

describe("an outbox entry's edit of a store", () => {
  function shop() {
    const [cart, answer, name, browser] = [makeCart(), deferred(), unique("shop"), newBrowser()];
    const add = {
      action: () => answer.promise,
      optimistic: (edit, item) => edit(cart.at("items"), (items) => [...items, item]),
    };
    async function open(options?) {
      const { scope, get } = await browser.open(options);
      const store = get(cart);
      const send = outbox({ name, scope, storage: browser.storage, handlers: { add } });
      await wait();
      return { store, send };
    }
    return { open, answer, cart, storage: browser.storage };
  }

  test("is kept by every tab if the store isn't among those that are saved", async () => {
    const { open, answer } = shop();
    const tabs = [await open({ tags: "other" }), await open({ tags: "other" })];
    void tabs[0].send.add("Emma");
    await wait();
    answer.resolve();
    await wait();
    expect(tabs.map(({ store }) => store.get().items)).toEqual([["Emma"], ["Emma"]]);
  });

  test("is made on top of what another tab has saved, though no notice of that came", async () => {
    const [{ open, answer, cart, storage }, elsewhere] = [shop(), newBrowser()];
    const other = await elsewhere.open();
    other.get(cart).at("items").set(["Sanditon"]);
    await other.saved.stop();
    const { store, send } = await open();
    void send.add("Emma");
    await wait();
    for (const [key, text] of elsewhere.storage.texts) storage.texts.set(key, text);
    const release = hold(storage, (method, key) => method === "set" && key.includes("/state/"));
    answer.resolve();
    await wait();
    expect(store.get().items).toEqual(["Sanditon", "Emma"]);
    await release();
  });

  test("is saved before the entry is deleted", async () => {
    const { open, answer, storage } = shop();
    const entries = () => [...storage.texts.keys()].filter((key) => key.includes("/outbox/"));
    void (await open()).send.add("Emma");
    const release = hold(storage, (method, key) => method === "set" && key.includes("/state/"));
    answer.resolve();
    await wait();
    expect(entries()).toHaveLength(1);
    await release();
    await wait();
    expect(entries()).toEqual([]);
  });
});
