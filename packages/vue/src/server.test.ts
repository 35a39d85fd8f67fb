/**
 * Reads that load during a server's render, and reads that are awaited.
 *
 * @jest-environment jsdom
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
import { createScope, derive, origin, paginate, providers } from "@headwater/core";
import {
  prefetchReads,
  provideScope,
  provideSnapshot,
  useAsyncRead,
  useData,
  usePages,
  useRead,
  useScoped,
} from "@headwater/vue";
import { createApp, createSSRApp, h, onServerPrefetch, ref, Suspense } from "vue";
import { renderToString } from "vue/server-renderer";

const settle = async () => {
  for (let hop = 0; hop < 100; hop++) await undefined;
};
const failure = (status) => Object.assign(new Error(`status ${status}`), { status });
const showing = (provider, options) => ({
  setup() {
    const data = useData(provider, options);
    return () => h("p", data.value ?? "…");
  },
});
const awaiting = (provider, options) => ({
  async setup() {
    const { data } = await useAsyncRead(provider, options);
    const first = data.value;
    return () => h("p", `${first}, then ${data.value}`);
  },
});
const rootOf = (...parts) => ({
  render: () => h(Suspense, () => h("main", [...parts.map((part) => h(part))])),
});

/** Renders on a server, then hydrates. Gives the text of the HTML, and then of the live page. */
async function roundTrip(parts, { prefetches = true } = {}) {
  const [server, scope] = [createSSRApp(rootOf(...parts)), createScope()];
  provideScope(scope, server);
  const getSnapshot = prefetches ? prefetchReads(server) : scope.dehydrate;
  const element = document.createElement("div");
  element.innerHTML = await renderToString(server);
  const html = element.textContent;
  const browser = createSSRApp(rootOf(...parts));
  provideSnapshot(getSnapshot(), browser);
  browser.mount(element);
  await settle();
  return [html, element.textContent];
}

function mount(part, errorHandler) {
  const element = document.createElement("div");
  const app = createApp(rootOf(part));
  app.config.errorHandler = errorHandler;
  app.mount(element);
  return { element, app };
}

// A mismatch in hydration is a warning.
let warn, logged;
beforeEach(() => {
  warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  logged = jest.spyOn(console, "error").mockImplementation(() => {});
  jest.spyOn(console, "info").mockImplementation(() => {});
});
afterEach(() => {
  const warnings = warn.mock.calls;
  jest.restoreAllMocks();
  providers.clear();
  expect(warnings).toEqual([]);
});

describe("with a scope alone", () => {
  test("what onServerPrefetch reads is in the HTML, even if setup has looked at it", async () => {
    const fetcher = jest.fn(async () => "Emma");
    const book = origin(fetcher, { id: "book" });
    const setup = () => {
      const { data } = useRead(book);
      const twin = useScoped(book);
      void data.value;
      onServerPrefetch(() => twin.read());
      return () => h("p", data.value);
    };
    expect(await roundTrip([{ setup }], { prefetches: false })).toEqual(["Emma", "Emma"]);
    expect(fetcher).toHaveBeenCalledTimes(1);
  });

  test("an awaited read has its data in setup, on both sides, for one fetch", async () => {
    const fetcher = jest.fn(async () => "Emma");
    const book = origin(fetcher, { id: "book" });
    const upper = derive(({ get }) => get(book).toUpperCase());
    const texts = await roundTrip([awaiting(upper)], { prefetches: false });
    expect(texts).toEqual(["EMMA, then EMMA", "EMMA, then EMMA"]);
    expect(fetcher).toHaveBeenCalledTimes(1);
  });

  test("useRead reads nothing, and shows no data that the snapshot left out", async () => {
    const fetcher = jest.fn(() => "private");
    const [loaded, unread] = ["loaded", "unread"].map((id) => origin(fetcher, { id }));
    const [app, scope] = [createSSRApp(rootOf(showing(loaded), showing(unread))), createScope()];
    provideScope(scope, app);
    await scope.get(loaded).read();
    provideSnapshot(scope.dehydrate({ filter: () => false }), app);
    expect(await renderToString(app)).toBe("<main><p>…</p><p>…</p></main>");
    expect(fetcher).toHaveBeenCalledTimes(1);
  });
});

describe("with prefetchReads", () => {
  test("every read is in the HTML, and a provider with no cache is read once", async () => {
    let count = 0;
    const fresh = origin(async () => `${++count}`, { id: "fresh", cache: false });
    const Parent = { setup: () => (useData(fresh), () => h(showing(fresh))) };
    const [html] = await roundTrip([showing(fresh), Parent]);
    expect(html).toBe("11");
  });

  test("a read that depends on another read's data is in the HTML", async () => {
    const user = origin(async () => "ada", { id: "user" });
    const diary = origin(async ({ query }) => `Diary of ${query.name}`, { id: "diary" });
    const setup = () => {
      const name = useData(user);
      return showing(() => name.value && diary.query({ name: name.value })).setup();
    };
    expect(await roundTrip([{ setup }])).toEqual(["Diary of ada", "Diary of ada"]);
  });

  test("a feed's first page is in the HTML, and isn't fetched again", async () => {
    const fetcher = jest.fn(async () => ["Emma"]);
    const options = { id: "feed", next: () => undefined, items: (page) => page };
    const feed = paginate(origin(fetcher, { id: "pages" }), options);
    const setup = () => {
      const { items } = usePages(feed);
      return () => h("p", items.value.join());
    };
    expect(await roundTrip([{ setup }])).toEqual(["Emma", "Emma"]);
    expect(fetcher).toHaveBeenCalledTimes(1);
  });

  test("`server: false` leaves a read to the browser, even if another read loads it", async () => {
    const [slow, shared] = ["slow", "shared"].map((id) => origin(async () => id, { id }));
    const parts = [slow, shared].map((each) => showing(each, { server: false }));
    expect(await roundTrip([...parts, showing(shared)])).toEqual(["……shared", "slowsharedshared"]);
  });

  test("a failure is logged once and rendered as pending, and the browser tries again", async () => {
    const fetcher = jest.fn().mockRejectedValueOnce(failure(503)).mockResolvedValue("Emma");
    const book = origin(fetcher, { id: "book" });
    expect(await roundTrip([showing(book), showing(book)])).toEqual(["……", "EmmaEmma"]);
    expect(logged.mock.calls).toEqual([
      [expect.stringContaining('"status 503" in provider "book"')],
    ]);
  });

  test("a provider with no id is left to the browser, with a warning", async () => {
    const fetcher = jest.fn(async () => "Emma");
    expect(await roundTrip([showing(origin(fetcher))])).toEqual(["…", "Emma"]);
    expect(fetcher).toHaveBeenCalledTimes(1);
    expect(warn.mock.calls.splice(0)).toEqual([[expect.stringContaining("has no id")]]);
  });

  test("it refuses an app with no scope", () => {
    expect(() => prefetchReads(createSSRApp({}))).toThrow("provideScope");
  });
});

test("a server with no scope loads nothing for an awaited read, and says why", async () => {
  const fetcher = jest.fn();
  await renderToString(createSSRApp(awaiting(origin(fetcher, { id: "book" }))));
  expect(fetcher).not.toHaveBeenCalled();
  expect(warn.mock.calls.splice(0)).toEqual([[expect.stringContaining(`can't load "book"`)]]);
});

describe("in the browser, an awaited read", () => {
  test("waits for one fetch, and then follows its provider", async () => {
    const fetcher = jest.fn(async ({ query }) => query.id);
    const [books, id] = [origin(fetcher), ref(1)];
    const { element } = mount(awaiting(() => books.query({ id: id.value })));
    await settle();
    id.value = 2;
    await settle();
    expect([element.textContent, fetcher.mock.calls.length]).toEqual(["1, then 2", 2]);
  });

  test("doesn't wait for old data to be refreshed, nor for a falsy provider", async () => {
    const book = origin(() => new Promise(() => {}));
    book.setData("old");
    book.cleanCache();
    const pages = [mount(awaiting(book)), mount(awaiting(null))];
    await settle();
    expect(pages.map(({ element }) => element.textContent)).toEqual([
      "old, then old",
      "null, then null",
    ]);
  });

  test("rejects with a failure that has no handler", async () => {
    const [error, onError] = [failure(500), jest.fn()];
    const book = origin(() => Promise.reject(error));
    mount(awaiting(book, { onStatus: { 404: jest.fn() } }), onError);
    await settle();
    expect(onError.mock.calls.map(([given]) => given)).toEqual([error]);
  });

  test("calls its handler once for each failure, the later ones too", async () => {
    const book = origin(() => Promise.reject(failure(404)));
    const onStatus = { 404: jest.fn() };
    const { element } = mount(awaiting(book, { onStatus }));
    await settle();
    expect(element.textContent).toBe("undefined, then undefined");
    expect(onStatus[404]).toHaveBeenCalledTimes(1);
    book.cleanCache();
    await settle();
    expect(onStatus[404]).toHaveBeenCalledTimes(2);
  });

  test("calls no handler once its page has gone", async () => {
    let fail;
    const book = origin(() => new Promise((_, reject) => (fail = reject)));
    const onStatus = { 404: jest.fn() };
    const { app } = mount(awaiting(book, { onStatus }));
    await settle();
    app.unmount();
    fail(failure(404));
    await settle();
    expect(onStatus[404]).not.toHaveBeenCalled();
  });
});
