// What wakes an idle provider, and what leaves the selectors over it asleep.
import { addPlugin, createScope, derive, paginate, Provider, select } from "@headwater/core";
import { automatically, emptyProvider, hold, wasResetToIdle } from "@headwater/core/addon";
import { statusOf } from "@headwater/core/binding";
import { begin } from "../../test/support/begin-write";
import { flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

let scope;
beforeEach(() => {
  jest.useFakeTimers();
  scope = createScope();
});
afterEach(() => scope.dispose());

const over = (source, make = select) => scope.get(make(({ get }) => get(source)));
const status = (provider) => statusOf(provider, provider.state, "reading");
const poll = (provider) => automatically(() => provider.cleanCache());

function mailbox(options?) {
  const server = served("mail", options);
  return { server, mail: scope.get(server.provider) };
}

/** Subscribes to these providers, lets them load, and logs out with no refetch. */
async function logOutFrom(...providers) {
  providers.forEach(shown);
  await flush();
  scope.reset({ refetch: false });
  await flush();
}

function listenerOn(provider, event) {
  const listener = jest.fn();
  provider.on(event, listener);
  return listener;
}

describe("a throttled clean", () => {
  test.each([
    ["of the app's wakes it", (mail) => mail.cleanCache(), 2],
    ["of the app's wakes it, whatever follows", (mail) => (mail.cleanCache(), poll(mail)), 2],
    ["of a timer's doesn't", poll, 1],
  ])("%s", async (_, clean, reads) => {
    const { server, mail } = mailbox({ cleanCacheThrottle: 100 });
    mail.cleanCache();
    await logOutFrom(mail);
    clean(mail);
    await jest.advanceTimersByTimeAsync(100);
    expect(server.reads).toBe(reads);
  });

  test("of a timer's reloads a provider that is awake", async () => {
    const { server, mail } = mailbox({ cleanCacheThrottle: 100 });
    mail.cleanCache();
    shown(mail);
    poll(mail);
    await jest.advanceTimersByTimeAsync(100);
    expect(server.reads).toBe(2);
  });

  test("whose window has closed is no obstacle to a logout", async () => {
    const { mail } = mailbox({ cleanCacheThrottle: 100 });
    mail.cleanCache();
    jest.advanceTimersByTime(100);
    await logOutFrom(mail);
    expect(status(mail)).toBe("idle");
  });
});

describe("after a logout with no refetch", () => {
  test("a provider that is given data is polled again", async () => {
    const { mail } = mailbox();
    await logOutFrom(mail);
    mail.setData("draft");
    poll(mail);
    await flush();
    expect(mail.state.data).toBe("mail");
  });

  test("a provider that holds its data isn't idle", async () => {
    const store = scope.get(new Provider());
    hold(store);
    await logOutFrom(store);
    expect(status(store)).not.toBe("idle");
  });

  test("a source is idle if only a selector over it is subscribed", async () => {
    const { mail } = mailbox();
    await logOutFrom(over(mail));
    expect(status(mail)).toBe("idle");
  });

  test("a provider whose initial state is a failure shows that", async () => {
    const { mail } = mailbox({ initialState: { error: new Error("signed out") } });
    await logOutFrom(mail);
    expect(status(mail)).toBe("error");
  });

  test("a clean of an unused selector doesn't let a poll wake its source", async () => {
    const { server, mail } = mailbox();
    const selector = over(mail);
    await selector.read();
    await logOutFrom(mail);
    selector.cleanCache();
    poll(mail);
    await flush();
    expect(server.reads).toBe(1);
  });

  test("an unused selector hears nothing from its source", async () => {
    const { mail } = mailbox();
    const selector = over(mail);
    await selector.read();
    await logOutFrom();
    const cleans = listenerOn(selector, "cleanCache");
    mail.cleanCache();
    expect(cleans).not.toHaveBeenCalled();
  });

  test.each([
    ["its source", (mail) => mail],
    ["the origin behind its derive", (mail) => over(mail, derive)],
    ["a source that starts as loaded", (mail) => mail, { initialState: { loaded: true } }],
  ])(
    "a selector sleeps through a poll of %s, but not a clean",
    async (_, through, options = {}) => {
      const { mail } = mailbox(options);
      const selector = over(through(mail));
      await logOutFrom(selector);
      const starts = listenerOn(selector, "readStart");
      poll(mail);
      await flush();
      expect(starts).not.toHaveBeenCalled();
      mail.cleanCache();
      await flush();
      expect(selector.state.data).toBe("mail");
    },
  );

  test("a selector follows data that is set on its source after a poll", async () => {
    const { mail } = mailbox();
    const selector = over(mail);
    await logOutFrom(selector);
    poll(mail);
    mail.setData("draft");
    await flush();
    expect(selector.state.data).toBe("draft");
  });

  test.each([
    ["its source, which has no cache", (child) => child.read(), { cache: false }],
    ["its source's sibling", (child) => child.parent.query({ folder: "sent" }).read()],
    [
      "its source that another logout ends",
      (child) => (child.read(), scope.reset({ refetch: false })),
    ],
  ])("a selector sleeps through a read of %s", async (_, read, options = {}) => {
    const inbox = mailbox(options).mail.query({ folder: "inbox" });
    const selector = over(inbox);
    await logOutFrom(selector);
    const starts = listenerOn(selector, "readStart");
    read(inbox);
    await flush();
    expect(starts).not.toHaveBeenCalled();
  });

  test("a selector shares the read that wakes its source, and its failure", async () => {
    const { provider, calls } = manual();
    const mail = scope.get(provider);
    const selector = over(mail);
    const error = new Error("down");
    await logOutFrom(selector);
    mail.read();
    await flush();
    expect(status(selector)).toBe("pending");
    calls[1].reject(error);
    await flush();
    expect([selector.state.error, calls.length]).toEqual([error, 2]);
  });

  test("a selector keeps data that is set on it just after its source was read", async () => {
    const { mail } = mailbox();
    const selector = over(mail);
    await logOutFrom(selector);
    mail.read();
    selector.setData("draft");
    await flush();
    expect(selector.state.data).toBe("draft");
  });

  test("a selector that a plugin reads at the logout gets its data", async () => {
    const selector = over(mailbox().mail);
    const onData = jest.fn();
    addPlugin({ reset: () => void selector.read().then(onData) }, scope);
    await logOutFrom(selector);
    expect(onData.mock.calls).toEqual([["mail"]]);
  });

  test("a selector over a feed is woken by a clean of the feed's origin", async () => {
    const { mail } = mailbox();
    const selector = over(paginate(mail, { next: () => undefined, first: { page: 1 } }));
    await logOutFrom(selector);
    mail.cleanCache();
    await flush();
    expect(selector.state.data).toEqual(["mail"]);
  });
});

test("a plugin can tell whether each reset has left the scope idle", () => {
  const answers = [];
  addPlugin({ reset: () => answers.push(wasResetToIdle(scope)) }, scope);
  for (const refetch of [true, false, true]) scope.reset({ refetch });
  expect(answers).toEqual([false, true, false]);
});

describe("when a source is removed", () => {
  test("a subscribed selector goes idle, though the source overrides read", async () => {
    class Logged extends Provider {
      read() {
        return super.read();
      }
      readMethod() {
        return "mail";
      }
    }
    const mail = scope.get(new Logged());
    const selector = over(mail);
    shown(selector);
    await flush();
    emptyProvider(mail);
    await flush();
    expect(status(selector)).toBe("idle");
  });

  test("a derive between it and a subscribed selector isn't reset, and still follows", async () => {
    const { mail } = mailbox();
    const derived = over(mail, derive);
    const selector = over(derived);
    shown(selector);
    await flush();
    const resets = listenerOn(derived, "resetState");
    emptyProvider(mail);
    await flush();
    mail.setData("draft");
    await flush();
    expect([selector.state.data, resets.mock.calls]).toEqual(["draft", []]);
  });

  describe("an unsubscribed selector", () => {
    async function removedUnder(prepare) {
      const { mail } = mailbox();
      const { provider, calls } = manual();
      const other = scope.get(provider);
      const selector = scope.get(select(async ({ get }) => [await get(mail), await get(other)]));
      selector.read();
      await flush();
      await prepare({ selector, other, fetch: calls[0] });
      emptyProvider(mail);
      return selector.state;
    }
    const load = (fetch) => (fetch.resolve("news"), flush());

    test("forgets its result", async () => {
      const state = await removedUnder(({ fetch }) => load(fetch));
      expect(state).toMatchObject({ loaded: false, data: undefined });
    });

    test("keeps a failure, which holds none of that data", async () => {
      const error = new Error("down");
      const state = await removedUnder(({ fetch }) => (fetch.reject(error), flush()));
      expect(state.error).toBe(error);
    });

    test("goes on with a read that is under way", async () => {
      const state = await removedUnder(async ({ selector, other, fetch }) => {
        await load(fetch);
        other.cleanCache();
        selector.read();
      });
      expect(state.loading).toBe(true);
    });

    test("keeps the edit of a pending write", async () => {
      const state = await removedUnder(async ({ selector, fetch }) => {
        await load(fetch);
        begin({ scope, optimistic: (edit) => edit(selector, () => "edited") });
      });
      expect(state.data).toBe("edited");
    });
  });
});
