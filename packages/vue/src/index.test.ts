/**
 * What only Vue has. What all bindings do is tested in test-e2e/bindings.
 *
 * @jest-environment jsdom
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
import { createScope, origin } from "@headwater/core";
import { provideScope, provideSnapshot, useData, usePolling, useRead } from "@headwater/vue";
import {
  createApp,
  createSSRApp,
  defineAsyncComponent,
  effectScope,
  h,
  KeepAlive,
  ref,
  watch,
} from "vue";
import { renderToString } from "vue/server-renderer";

const settle = async () => {
  for (let hop = 0; hop < 60; hop++) await undefined;
};
const showing = (provider) => ({
  setup() {
    const data = useData(provider);
    return () => h("p", data.value ?? "…");
  },
});
function mount(app, innerHTML = "") {
  const element = Object.assign(document.createElement("div"), { innerHTML });
  app.mount(element);
  return element;
}

let warn;
beforeEach(() => void (warn = jest.spyOn(console, "warn")));
afterEach(() => {
  expect(warn).not.toHaveBeenCalled();
  jest.restoreAllMocks();
  jest.useRealTimers();
});

test("a provider in a deep ref is the same provider, with the same children", async () => {
  const fetcher = jest.fn(({ query }) => ({ id: query.id }));
  const books = origin(fetcher);
  const held = ref(books);
  const data = useData(() => held.value.query({ id: 7 }));
  await settle();
  expect(data.value).toBe(await books.query({ id: 7 }).read());
  held.value.cleanCache();
  await settle();
  expect(fetcher).toHaveBeenCalledTimes(2);
  expect(await held.value.query({ id: 7 }).read()).toBe(books.query({ id: 7 }).state.data);
});

test("a ref of a provider is followed, and a provider that is passed over isn't read", async () => {
  const fetcher = jest.fn(({ query }) => query.id);
  const books = origin(fetcher);
  const chosen = ref(null);
  const data = useData(chosen);
  chosen.value = books.query({ id: 1 });
  chosen.value = books.query({ id: 2 });
  await settle();
  expect([data.value, fetcher.mock.calls.length]).toEqual([2, 1]);
});

test("`select` runs again when a ref that it reads changes", async () => {
  const least = ref(0);
  const data = useData(
    origin(() => [1, 2, 3]),
    { select: (list) => list.filter((n) => n >= least.value) },
  );
  await settle();
  expect(data.value).toEqual([1, 2, 3]);
  least.value = 3;
  expect(data.value).toEqual([3]);
});

test("a watcher of the data isn't called for a reload that changes nothing", async () => {
  const provider = origin(() => ["Emma"]);
  const { data } = useRead(provider);
  const seen = jest.fn();
  watch(data, seen);
  await settle();
  provider.cleanCache();
  await settle();
  expect(seen).toHaveBeenCalledTimes(1);
});

test("outside a component, the subscription ends with its effect scope", () => {
  const provider = origin(() => 1);
  const owner = effectScope();
  owner.run(() => useRead(provider));
  expect(provider.meta.subscribers).toBe(1);
  owner.stop();
  expect(provider.meta.subscribers).toBe(0);
});

test("the component that provides a scope uses it too", async () => {
  const provider = origin(({ context }) => context.user);
  const setup = () => {
    provideScope(createScope({ context: { user: "user-1" } }));
    return showing(provider).setup();
  };
  const element = mount(createApp({ setup }));
  await settle();
  expect(element.textContent).toBe("user-1");
});

test("provideScope refuses what isn't a scope, and a call with no component or app", () => {
  const invalid = expect.objectContaining({ code: "INVALID_OPTIONS" });
  expect(() => provideScope(undefined, createApp({}))).toThrow(invalid);
  expect(() => provideScope(createScope())).toThrow(invalid);
});

test("an app's scope and snapshot reach a component that hydrates late", async () => {
  const fetcher = jest.fn(() => "from the server");
  const provider = origin(fetcher, { id: "late" });
  const [serverScope, browserScope] = [createScope(), createScope()];
  await serverScope.get(provider).read();
  const snapshot = serverScope.dehydrate();
  function appOf(scope, load) {
    const Late = defineAsyncComponent(load);
    const app = createSSRApp(() => h("main", h(Late)));
    provideScope(scope, app);
    provideSnapshot(snapshot, app);
    return app;
  }
  const html = await renderToString(appOf(serverScope, async () => showing(provider)));
  expect(html).toBe("<main><p>from the server</p></main>");

  let arrive;
  const element = mount(
    appOf(browserScope, () => new Promise((resolve) => (arrive = resolve))),
    html,
  );
  browserScope.get(provider).setData("changed since");
  arrive(showing(provider));
  await settle();
  expect([element.textContent, fetcher.mock.calls.length]).toEqual(["changed since", 1]);
});

test("polling rests while KeepAlive hides its component", async () => {
  jest.useFakeTimers();
  const fetcher = jest.fn(() => 1);
  const provider = origin(fetcher);
  const Polling = { setup: () => (usePolling(provider, 100), showing(provider).setup()) };
  const shown = ref(true);
  mount(createApp(() => h(KeepAlive, () => (shown.value ? h(Polling) : null))));
  const readsInASecond = async (isShown) => {
    shown.value = isShown;
    await settle();
    fetcher.mockClear();
    await jest.advanceTimersByTimeAsync(1000);
    return fetcher.mock.calls.length;
  };
  expect([
    await readsInASecond(true),
    await readsInASecond(false),
    await readsInASecond(true),
  ]).toEqual([10, 0, 10]);
});
