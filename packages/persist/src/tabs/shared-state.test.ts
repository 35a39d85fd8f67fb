import { createState } from "@headwater/state";
import { unique } from "../../test/support";
import { syncedTabs } from "../../test/synced-tabs";
import { makeCart } from "../../test/tabs";

const { browser, openTabs, takePosted } = syncedTabs();

/** One tab, whose cart the test sends versions of. */
async function openTab(options?) {
  const { scopes, send, sendData, errors } = await openTabs(1, options);
  const [[scope], cart] = [scopes, makeCart()];
  /** The states that the tab posts for a message. */
  async function answersTo(post) {
    await browser.wait();
    takePosted();
    await post();
    expect(errors).toEqual([]);
    return takePosted()
      .slice(1)
      .filter(({ type }) => type === "set")
      .map(({ data }) => data);
  }
  return {
    scope,
    cart,
    /** Sends the initial state with these fields, as changed at `at`. */
    sendCart(fields, at = Date.now(), others?) {
      const parts = new Map(Object.keys(fields).map((key) => [key, { set: at, gone: at }]));
      const stamps = { set: 0, gone: 0, parts };
      const message = { type: "set", id: cart.id, stamps, updatedAt: at, ...others };
      return answersTo(() => sendData({ ...cart.get(), ...fields }, message));
    },
    greet: () => answersTo(() => send({ type: "hello", at: Date.now() }, "joining")),
  };
}

describe("another tab's version", () => {
  test("that has news, and lacks a change of this tab's, is answered with both", async () => {
    const { scope, cart, sendCart } = await openTab();
    scope.get(cart).at("open").set(true);
    expect(await sendCart({ notes: "theirs" })).toMatchObject([{ open: true, notes: "theirs" }]);
  });

  test("that has no news isn't answered, so the answers end", async () => {
    const { scope, cart, sendCart } = await openTab();
    scope.get(cart).at("open").set(true);
    expect(await sendCart({ open: "older" }, Date.now() - 5)).toEqual([]);
  });

  test("that overtakes all of this tab's changes isn't answered", async () => {
    const { scope, cart, sendCart } = await openTab();
    scope.get(cart).at("open").set(true);
    expect(await sendCart({ open: "newer" }, Date.now() + 5)).toEqual([]);
    expect(scope.get(cart).get().open).toBe("newer");
  });

  test("isn't answered by a tab that has only another initial state", async () => {
    const { scope, sendCart } = await openTab();
    const { id } = scope.get(createState({ id: unique("cart"), initial: { theme: "light" } }));
    expect(await sendCart({ open: true }, Date.now(), { id })).toEqual([]);
  });

  test("is neither taken nor passed on if the tags leave the store out", async () => {
    const { scope, cart, sendCart, greet } = await openTab({ tags: "shared" });
    const store = scope.get(cart);
    await sendCart({ open: true });
    expect([store.get().open, await greet()]).toEqual([false, []]);
  });

  test.each([
    ["a result", { type: "result" }],
    ["a child's data", { keys: ['{"id":1}'] }],
    ["a child's result", { type: "result", keys: ['{"id":1}'] }],
  ])("isn't to be found in %s", async (_, fields) => {
    const { scope, cart, sendCart } = await openTab();
    await sendCart({ open: true }, Date.now(), fields);
    expect(scope.get(cart).get().open).toBe(false);
  });
});

test("a change of a store that the tags leave out isn't posted", async () => {
  const { scope, cart } = await openTab({ tags: "shared" });
  scope.get(cart).at("open").set(true);
  await browser.wait();
  expect(takePosted()).toEqual([]);
});

test("a store's state from a snapshot isn't posted", async () => {
  const { scope, cart } = await openTab();
  const store = scope.get(cart);
  const entry = { id: cart.id, keys: [], queries: [], data: { open: true }, updatedAt: Date.now() };
  scope.hydrate({ version: 1, entries: [entry] });
  await browser.wait();
  expect([store.get().open, takePosted()]).toEqual([true, []]);
});

describe("a tab that opens", () => {
  test("is sent each changed store once", async () => {
    const { scope, cart, sendCart, greet } = await openTab();
    scope.get(cart);
    await sendCart({ open: true });
    expect(await greet()).toMatchObject([{ open: true }]);
  });

  test("isn't sent a store that was only set to what it held", async () => {
    const { scope, cart, greet } = await openTab();
    scope.get(cart).setData({ items: [], open: false, notes: {} });
    expect(await greet()).toEqual([]);
  });

  test("isn't sent the state from before a logout", async () => {
    const { scope, cart, greet } = await openTab();
    scope.get(cart).at("open").set(true);
    scope.reset();
    expect(await greet()).toEqual([]);
  });
});

describe("a logout", () => {
  test("drops the state that was waiting for its store", async () => {
    const { scope, cart, sendCart } = await openTab();
    await sendCart({ open: true });
    scope.reset();
    expect(scope.get(cart).get().open).toBe(false);
  });

  test("drops a change of the same tick, which would pass for the next user's", async () => {
    const { scope, cart } = await openTab();
    scope.get(cart).at("open").set(true);
    scope.reset();
    await browser.wait();
    expect(takePosted()).toMatchObject([{ type: "reset" }]);
  });
});
