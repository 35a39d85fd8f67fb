// Tabs on fake timers, over a storage whose copies of a cart the test writes by hand.
import { deserialize, serialize } from "@headwater/core";
import { testStorage } from "./support";
import { browsers } from "./tabs";
import { timedBrowser } from "./timed-browser";

export const STATES = "headwater/cache/default/state/1/";
export const NOTICE = { version: 1, event: "saved" };

/** `rest` is `<app's version>/<span>/<name>`. */
export const keyOf = (cart, rest) => `${STATES}${cart.id}/${rest}`;

/** The text of a cart that was saved `age` ms ago. */
export function copyOf(cart, items, age = 10, fields?) {
  const at = Date.now() - age;
  const entry = { id: cart.id, keys: [], queries: [], data: { items }, updatedAt: at };
  return serialize({ ...entry, span: 0, savedAt: at, stamps: { set: at, gone: at }, ...fields });
}

export const keysIn = ({ texts }) => [...texts.keys()].filter((key) => key.startsWith(STATES));

export const itemsIn = (storage) =>
  keysIn(storage).map((key) => deserialize(storage.texts.get(key)).data.items);

export function storedCarts() {
  const newBrowser = browsers();
  const browser = timedBrowser();
  const { wait } = browser;

  /** Replacing a copy takes a lock, which is granted as time passes. */
  const flush = (tab) => Promise.all([tab.saved.flush(), wait()]);

  /** Says, as another tab would, that a store has been saved. */
  function notify() {
    new BroadcastChannel("headwater/cache/default/").postMessage(NOTICE);
    return wait(50);
  }

  /** A tab on a storage that holds these copies of the cart, by the rest of their keys. */
  async function openOn(cart, copies, options?) {
    const storage = testStorage();
    for (const [rest, text] of Object.entries(copies)) storage.texts.set(keyOf(cart, rest), text);
    const tab = newBrowser(storage).start(options);
    const items = tab.get(cart).at("items");
    await tab.saved.ready;
    await wait();
    await flush(tab);
    return { ...tab, storage, items };
  }

  return { browser, newBrowser, wait, flush, notify, openOn };
}
