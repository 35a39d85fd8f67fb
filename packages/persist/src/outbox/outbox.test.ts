import { defaultScope } from "@headwater/core";
import { memoryStorage, outbox } from "@headwater/persist";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import {
  counted,
  deferred,
  pages,
  quotaError,
  settle,
  stoppedClock,
  testStorage,
  unique,
  until,
} from "../../test/support";

const newPage = pages();
const network = { onLine: true };
const fixtureOf = (name) =>
  JSON.parse(readFileSync(`${__dirname}/../../test/fixtures/${name}.json`, "utf8"));
const refusal = (status, more = {}) =>
  Object.assign(new Error(`Status ${status}`), { status, ...more });

beforeAll(() =>
  Object.defineProperty(globalThis, "navigator", { value: network, configurable: true }),
);
beforeEach(() => (network.onLine = true));

/** A list on a server that applies each key once, and pages that add to it. */
function setUp(storage = testStorage(), name = unique("edits")) {
  const app = {
    storage,
    name,
    rows: [],
    calls: [],
    open,
    respond: (_item, _args): unknown => undefined,
  };
  const applied = new Set();
  const list = counted(() => [...app.rows]);

  async function action(item, args) {
    app.calls.push({ item, key: args.idempotencyKey });
    await app.respond(item, args);
    if (!applied.has(args.idempotencyKey)) app.rows.push(item);
    applied.add(args.idempotencyKey);
  }

  function open(options = {}, handler = {}) {
    const scope = newPage();
    const errors = [];
    const optimistic = (edit, item) => edit(list.provider, (items) => [...items, item]);
    const send = outbox({
      name,
      storage,
      scope,
      retryDelay: 0,
      onError: (error) => errors.push(error),
      handlers: { add: { action, optimistic, ...handler } },
      ...options,
    });
    const twin = scope.get(list.provider);
    twin.subscribe(() => {});
    const payloads = (provider) => provider.state.data.map(({ payload }) => payload);
    return {
      send,
      scope,
      errors,
      loaded: Promise.all([twin.read(), send.ready]),
      shown: () => twin.state.data,
      pending: () => payloads(send.pending),
      failed: () => payloads(send.failed),
    };
  }
  return app;
}

async function opened(app, ...args) {
  const page = app.open(...args);
  await page.loaded;
  return page;
}

/** Leaves entries in the storage, as a page that ended while offline would. */
async function leave(app, items, options?) {
  network.onLine = false;
  const { send, scope } = await opened(app, options);
  for (const item of items) await send.add(item);
  scope.dispose();
}

describe("a call", () => {
  test("it shows at once, and resolves and acts only when stored", async () => {
    const app = setUp();
    const { send, shown, pending } = await opened(app);
    const gate = deferred();
    app.storage.before = (method) => method === "set" && gate.promise;
    const resolved = jest.fn();
    void send.add("a").then(resolved);
    expect([shown(), pending()]).toEqual([["a"], ["a"]]);
    await settle();
    expect([resolved.mock.calls, app.calls]).toEqual([[], []]);
    gate.resolve();
    await until(() =>
      expect([app.rows, pending(), app.storage.texts.size]).toEqual([["a"], [], 0]),
    );
    expect(resolved).toHaveBeenCalledWith(app.calls[0].key);
  });

  test("the screen never flicks back or shows a row twice", async () => {
    const app = setUp();
    const { send, shown, pending } = await opened(app);
    const seen = new Set();
    app.respond = () => (seen.add(`${shown()}`), settle());
    await Promise.all([send.add("a"), send.add("b"), send.add("c")]);
    await until(() => (seen.add(`${shown()}`), expect(pending()).toEqual([])));
    expect([...seen.add(`${shown()}`)]).toEqual(["a,b,c"]);
  });

  test("one that can't be stored rejects, rolls back and is never sent", async () => {
    const app = setUp();
    const { send, shown, pending } = await opened(app);
    app.storage.before = (method) => method === "set" && Promise.reject(quotaError());
    await expect(send.add("a")).rejects.toMatchObject({ code: "STORAGE_FAILED" });
    await settle();
    expect([shown(), pending(), app.calls]).toEqual([[], [], []]);
  });

  test.each([
    ["a payload that can't be written", () => {}, {}, "UNSERIALIZABLE"],
    ["an optimistic change that throws", "a", { optimistic: () => JSON.parse("{") }, "JSON"],
    ["a clean of what isn't a provider", "a", { cleans: () => [undefined] }, "NOT_A_PROVIDER"],
  ])("%s is refused before anything is stored", async (_, payload, handler, cause) => {
    const app = setUp();
    const { send, pending } = await opened(app, {}, handler);
    await expect(send.add(payload)).rejects.toThrow(cause);
    expect([pending(), app.storage.sets]).toEqual([[], []]);
  });

  test("later changes to the payload don't reach the entry", async () => {
    const app = setUp();
    const { send } = await opened(app);
    const payload = { due: new Date(5) };
    void send.add(payload);
    payload.due = new Date(6);
    await until(() => expect(app.rows).toEqual([{ due: new Date(5) }]));
  });

  test("cleans may depend on the payload", async () => {
    const books = counted(() => 1);
    const { send, scope } = await opened(
      setUp(),
      {},
      { cleans: (id) => [books.provider.query({ id })] },
    );
    const [named, other] = [1, 2].map((id) => scope.get(books.provider).query({ id }));
    await Promise.all([named.read(), other.read()]);
    await send.add(1);
    await until(() => expect([named.meta.stale, other.meta.stale]).toEqual([true, false]));
  });

  test("in memory, it resolves only once the entry is delivered", async () => {
    const app = setUp(memoryStorage());
    const { send } = await opened(app);
    app.respond = settle;
    await send.add("a");
    expect(app.rows).toEqual(["a"]);
  });

  test("in memory, it rejects if the outbox is stopped before the entry is delivered", async () => {
    network.onLine = false;
    const { send } = await opened(setUp(memoryStorage()));
    const call = send.add("a");
    send.stop();
    await expect(call).rejects.toMatchObject({ code: "OUTBOX_STOPPED" });
  });

  test("after stop it is refused, and the entries stay stored", async () => {
    const app = setUp();
    network.onLine = false;
    const { send } = await opened(app);
    await send.add("a");
    send.stop();
    await expect(send.add("b")).rejects.toMatchObject({ code: "OUTBOX_STOPPED" });
    expect(app.storage.texts.size).toBe(1);
  });
});

describe("after a reload", () => {
  test("entries show while offline, and go out in order when online", async () => {
    const app = setUp();
    const items = Array.from({ length: 20 }, (_, n) => n);
    await leave(app, items);
    const { send, shown } = await opened(app);
    expect([shown(), app.calls]).toEqual([items, []]);
    network.onLine = true;
    await send.refresh();
    await until(() => expect(app.calls.map(({ item }) => item)).toEqual(items));
  });

  test("a call made before the storage is read comes after what it holds, whatever the clock says", async () => {
    const advance = stoppedClock();
    const app = setUp();
    await leave(app, ["first", "second"]);
    advance(-60_000);
    const { send, loaded, shown, pending } = app.open();
    await Promise.all([send.add("third"), loaded]);
    await settle();
    expect([shown(), pending()]).toEqual(Array(2).fill(["first", "second", "third"]));
  });

  test("an entry that was in flight is sent again with the same key", async () => {
    const app = setUp();
    app.respond = () => deferred().promise;
    const first = await opened(app);
    const key = await first.send.add("a");
    await until(() => expect(app.calls).toHaveLength(1));
    first.scope.dispose();
    app.respond = () => {};
    await opened(app);
    await until(() => expect(app.rows).toEqual(["a"]));
    expect(app.calls.map((call) => call.key)).toEqual([key, key]);
  });

  test("an entry whose optimistic change now throws is reported, and still sent", async () => {
    const app = setUp();
    await leave(app, ["a"]);
    network.onLine = true;
    const { errors } = await opened(app, {}, { optimistic: () => JSON.parse("{") });
    await until(() => expect([app.rows, errors.length]).toEqual([["a"], 1]));
  });

  test("a storage that can't be read at first is reported and tried again", async () => {
    const app = setUp();
    await leave(app, ["a"]);
    network.onLine = true;
    app.storage.before = () => ((app.storage.before = () => {}), Promise.reject(new Error("busy")));
    const { errors } = await opened(app);
    await until(() => expect(app.rows).toEqual(["a"]));
    expect(errors).toMatchObject([{ code: "STORAGE_FAILED" }]);
  });

  test("wherever a page dies, each accepted entry is applied once, in order", async () => {
    const property = fc.asyncProperty(
      fc.array(fc.nat(12), { minLength: 1, maxLength: 4 }),
      async (lives) => {
        const app = setUp();
        const accepted = [];
        let made = 0;
        for (let steps of lives) {
          // The page dies at a step: that call to the storage or the server never returns, nor any after it.
          const step = () => (steps-- > 0 ? undefined : deferred().promise);
          const mortal =
            (method) =>
            async (...args) => {
              await step();
              const result = await app.storage[method](...args);
              await step();
              return result;
            };
          const storage = Object.fromEntries(
            ["get", "set", "delete", "keys"].map((method) => [method, mortal(method)]),
          );
          steps *= 3;
          app.respond = step;
          const { send, scope } = app.open({ storage });
          for (const item of [made++, made++, made++])
            void send.add(item).then(() => accepted.push(item));
          await settle();
          scope.dispose();
        }
        app.respond = () => {};
        const { scope } = await opened(app);
        await until(() => expect(app.storage.texts.size).toBe(0));
        scope.dispose();
        expect(app.rows).toEqual(expect.arrayContaining(accepted));
        expect(app.rows).toEqual([...new Set(app.rows)].sort((a, b) => a - b));
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 100 });
  });
});

describe("failures", () => {
  test.each([undefined, 0, 408, 429, 500, 503])(
    "status %s is retried with the same key, before the next entry",
    async (status) => {
      const app = setUp();
      const { send } = await opened(app);
      app.respond = () => app.calls.length < 3 && Promise.reject(refusal(status));
      const [a, b] = await Promise.all([send.add("a"), send.add("b")]);
      await until(() => expect(app.calls.map(({ key }) => key)).toEqual([a, a, a, b]));
    },
  );

  test.each([400, 401, 404, 409, 422])(
    "status %s rolls back that entry alone, and keeps it as failed",
    async (status) => {
      const app = setUp();
      const first = await opened(app);
      app.respond = (item) =>
        item === "a" && Promise.reject(refusal(status, { headers: { token: "secret" } }));
      await Promise.all([first.send.add("a"), first.send.add("b")]);
      await until(() =>
        expect([first.shown(), first.pending(), first.failed()]).toEqual([["b"], [], ["a"]]),
      );
      const { send } = await opened(app);
      expect(send.failed.state.data).toMatchObject([
        { handler: "add", error: { status, message: `Status ${status}` } },
      ]);
      expect(`${[...app.storage.texts.values()]}`).not.toContain("secret");
    },
  );

  async function withFailedEntry() {
    const app = setUp();
    const page = await opened(app);
    app.respond = () => Promise.reject(refusal(409));
    const id = await page.send.add("a");
    await until(() => expect(page.failed()).toEqual(["a"]));
    app.respond = () => {};
    return { app, id, ...page };
  }

  test("retry sends a failed entry again with its key", async () => {
    const { app, id, send, failed, shown } = await withFailedEntry();
    await send.retry(id);
    expect([failed(), shown()]).toEqual([[], ["a"]]);
    await until(() => expect(app.calls.map(({ key }) => key)).toEqual([id, id]));
  });

  test("discard deletes a failed entry", async () => {
    const { app, id, send, failed } = await withFailedEntry();
    await send.discard(id);
    expect([failed(), app.storage.texts.size]).toEqual([[], 0]);
  });

  test("a pending entry shows its last error, and discarding it frees the queue", async () => {
    const app = setUp();
    const { send, shown } = await opened(app, { retryDelay: Infinity });
    app.respond = (item) => item === "a" && Promise.reject(refusal(500));
    const [id] = await Promise.all([send.add("a"), send.add("b")]);
    await until(() => expect(send.pending.state.data[0].error).toMatchObject({ status: 500 }));
    await send.discard(id);
    await until(() => expect([app.rows, shown()]).toEqual([["b"], ["b"]]));
  });

  test.each(["before", "after"])(
    "an entry that the server took shows, though it is discarded %s its answer is lost",
    async (when) => {
      const app = setUp();
      const { send, shown, scope } = await opened(app, { retryDelay: Infinity });
      const arrival = deferred();
      app.respond = async (item) => {
        await arrival.promise;
        app.rows.push(item);
        throw new TypeError("Failed to fetch");
      };
      const id = await send.add("a");
      await until(() => expect(app.calls).toHaveLength(1));
      if (when === "after") {
        arrival.resolve();
        await until(() => expect(send.pending.state.data[0].error).toBeDefined());
      }
      await send.discard(id);
      await scope.settled();
      arrival.resolve();
      await until(() => expect(shown()).toEqual(["a"]));
    },
  );

  test("what a discarded entry would have removed is read again, and not removed", async () => {
    const app = setUp();
    const book = counted(() => "Emma");
    const { send, scope } = app.open({ retryDelay: Infinity }, { removes: [book.provider] });
    scope.get(book.provider).subscribe(() => {});
    app.respond = () => Promise.reject(refusal(503));
    const id = await send.add("a");
    await until(() => expect(send.pending.state.data[0].error).toBeDefined());
    await send.discard(id);
    await until(() => expect(book.requests).toBe(2));
    expect(scope.get(book.provider).state.data).toBe("Emma");
  });

  test.each([
    ["by default, up to half a second at first", {}, 250, 500],
    ["as long as Retry-After asks", { headers: { "retry-after": "20" } }, 20_000, 20_000],
  ])("a retry waits %s", async (_, more, least, most) => {
    const app = setUp();
    const { send } = await opened(app, { retryDelay: undefined });
    jest.useFakeTimers();
    try {
      app.respond = () => app.calls.length === 1 && Promise.reject(refusal(429, more));
      await send.add("a");
      await jest.advanceTimersByTimeAsync(least - 1);
      expect(app.rows).toEqual([]);
      await jest.advanceTimersByTimeAsync(most - least + 1);
      expect(app.rows).toEqual(["a"]);
    } finally {
      jest.useRealTimers();
    }
  });

  test("an attempt that never ends is aborted and made again", async () => {
    const app = setUp();
    const { send } = await opened(app, { timeout: 5 });
    const signals = [];
    app.respond = (_, { signal }) => signals.push(signal) === 1 && deferred().promise;
    await send.add("a");
    await until(() => expect(app.rows).toEqual(["a"]));
    expect(signals[0].reason.name).toBe("TimeoutError");
  });

  test("an entry that can't be deleted is not sent again, and not overtaken", async () => {
    const app = setUp();
    const { send, errors } = await opened(app);
    app.storage.before = (method) => method === "delete" && Promise.reject(new Error("busy"));
    await Promise.all([send.add("a"), send.add("b")]);
    await until(() => expect([errors.length, app.rows]).toEqual([1, ["a"]]));
    app.storage.before = () => {};
    await send.refresh();
    await until(() => expect(app.calls.map(({ item }) => item)).toEqual(["a", "b"]));
  });
});

describe("owners", () => {
  test("one user's entries are neither shown to nor sent for another, and wait for their own", async () => {
    const app = setUp();
    let user = "user-1";
    network.onLine = false;
    const { send, scope, shown, pending } = await opened(app, { owner: () => user });
    await send.add("private");
    scope.reset();
    user = "user-1/2";
    network.onLine = true;
    await send.add("other");
    await until(() => expect([app.rows, shown(), pending()]).toEqual([["other"], ["other"], []]));
    user = "user-1";
    scope.reset();
    await until(() => expect(app.rows).toEqual(["other", "private"]));
  });

  test("a change of user with no reset stops the queue before its next entry", async () => {
    const app = setUp();
    let user = "user-1";
    const { send, pending } = await opened(app, { owner: () => user });
    app.respond = () => void (user = "user-2");
    await Promise.all([send.add("a"), send.add("b")]);
    await until(() => expect(pending()).toEqual([]));
    expect([app.rows, app.storage.texts.size]).toEqual([["a"], 1]);
  });

  test("the first read after a sign-in brings that user's entries back", async () => {
    const app = setUp();
    await leave(app, ["a"], { owner: () => "user-1" });
    const session = { user: undefined };
    const { scope, pending } = await opened(app, { owner: () => session.user });
    session.user = "user-1";
    await scope.get(counted(() => 1).provider).read();
    await until(() => expect(pending()).toEqual(["a"]));
  });

  test("with no one signed in, a call is refused", async () => {
    const { send } = await opened(setUp(), { owner: () => null });
    await expect(send.add("a")).rejects.toMatchObject({ code: "NO_OWNER" });
  });

  test("a reset aborts the attempt in flight, and keeps its entry", async () => {
    const app = setUp();
    const { send, scope, shown, pending } = await opened(app);
    const signals = [];
    app.respond = (_, { signal }) => (signals.push(signal), deferred().promise);
    await send.add("a");
    await until(() => expect(signals).toHaveLength(1));
    scope.reset();
    expect(signals[0].aborted).toBe(true);
    await until(() => expect([shown(), pending(), signals.length]).toEqual([["a"], ["a"], 2]));
  });
});

describe("format 1", () => {
  const fixture = fixtureOf("outbox-v1");
  const [[firstKey, firstText]] = Object.entries<string>(fixture);
  const owner = () => "user-12";
  const withFirst = (text) => setUp(testStorage({ ...fixture, [firstKey]: text }), "edits");

  test("its fixture opens", async () => {
    const app = withFirst(firstText);
    const { send } = await opened(app, { owner });
    await until(() =>
      expect(app.rows).toEqual([{ title: "Emma", due: new Date("1815-12-23") }, "second"]),
    );
    expect(firstKey.endsWith(`/${app.calls[0].key}`)).toBe(true);
    expect(send.failed.state.data).toMatchObject([{ payload: "refused", error: { status: 409 } }]);
  });

  test("a damaged entry is reported and listed as failed, and holds up nothing", async () => {
    const app = withFirst(firstText.slice(0, 40));
    const { send, errors } = await opened(app, { owner });
    await until(() => expect(app.rows).toEqual(["second"]));
    expect(send.failed.state.data[0]).toMatchObject({
      handler: undefined,
      error: { code: "CORRUPT_ENTRY" },
    });
    expect([errors.length, app.storage.texts.has(firstKey)]).toEqual([1, true]);
  });

  test.each([
    ["NEWER_FORMAT", '{"format":2}\nunknown'],
    ["UNKNOWN_HANDLER", firstText.replace('"add"', '"constructor"')],
  ])(
    "an entry for another release (%s) is untouched, and holds the queue until discarded",
    async (code, text) => {
      const app = withFirst(text);
      const { send } = await opened(app, { owner });
      await settle();
      const [{ id, error }] = send.failed.state.data;
      expect([error.code, app.calls, app.storage.texts.get(firstKey)]).toEqual([code, [], text]);
      await expect(send.retry(id)).rejects.toMatchObject({ code });
      await send.discard(id);
      await until(() => expect(app.rows).toEqual(["second"]));
    },
  );

  test.each([
    ["a byte order mark", (text) => `\ufeff${text}`],
    ["CRLF", (text) => `${text}\n`.replaceAll("\n", "\r\n")],
    ["trailing spaces", (text) => text.replace("\n", "  \n")],
  ])("an entry that was stored with %s opens", async (_, resave) => {
    network.onLine = false;
    const { pending } = await opened(withFirst(resave(firstText)), { owner });
    expect(pending()).toMatchObject([{ title: "Emma" }, "second"]);
  });

  test("a notice that follows a lost one has the storage read, so no entry is overtaken", async () => {
    const app = setUp(testStorage(), "edits");
    network.onLine = false;
    const { pending } = await opened(app, { owner });
    const [first, second] = fixtureOf("outbox-notices-v1");
    const channel = new BroadcastChannel("headwater/outbox/edits/");
    for (const [key, text] of Object.entries<string>(fixture)) app.storage.texts.set(key, text);
    channel.postMessage({ ...second, after: first.key });
    channel.close();
    await until(() => expect(pending()).toMatchObject([{ title: "Emma" }, "second"]));
  });

  test("its notices open, and no other message has an effect", async () => {
    network.onLine = false;
    const notices = fixtureOf("outbox-notices-v1");
    const app = setUp(testStorage(), "edits");
    const { errors, pending } = await opened(app, { owner });
    const channel = new BroadcastChannel("headwater/outbox/edits/");
    try {
      for (const [key, text] of Object.entries<string>(fixture)) app.storage.texts.set(key, text);
      const damaged = fc
        .tuple(
          fc.constantFrom(...notices),
          fc.constantFrom("version", "event", "key"),
          fc.jsonValue(),
        )
        .filter(([notice, field, value]) => notice[field] !== value)
        .map(([notice, field, value]) => ({ ...notice, [field]: value }));
      for (const junk of fc.sample(fc.oneof(fc.jsonValue(), damaged), { seed: 7, numRuns: 300 }))
        channel.postMessage(junk);
      for (const notice of notices.slice(0, 2)) channel.postMessage(notice);
      await until(() => expect(pending()).toHaveLength(2));
      for (const notice of notices.slice(2)) channel.postMessage(notice);
      await until(() => expect([pending(), errors]).toEqual([[], []]));
    } finally {
      channel.close();
    }
  });
});

test.each([
  [{ name: "" }, "name"],
  [{ handlers: { retry: { action() {} } } }, '"retry"'],
  [{ handlers: { add: {} } }, 'action for "add"'],
  [{ owner: "user-1" }, "owner"],
])("bad options are refused, with the cause (%#)", (options, cause) => {
  expect(() => setUp().open(options)).toThrow(new RegExp(`INVALID_OPTIONS.*${cause}`));
});

test("an outbox in a scope leaves no provider in the default scope", async () => {
  const [scope, before] = [newPage(), defaultScope.providers.size];
  const send = outbox({ name: unique("edits"), storage: testStorage(), handlers: {}, scope });
  expect(await send.pending.read()).toEqual([]);
  expect(scope.get(send.pending)).toBe(send.pending);
  expect([scope.providers.size, defaultScope.providers.size - before]).toEqual([2, 0]);
});
