/**
 * The plugin, on a stand-in for Nuxt's app. test-e2e/frameworks runs it in Nuxt itself.
 *
 * @jest-environment jsdom
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
import { origin, providers, requireScopes } from "@headwater/core";
import { useAsyncRead, useData, useScoped } from "@headwater/vue";
import { installHeadwater } from "@headwater/vue/nuxt";
import { createApp, createSSRApp, h, Suspense } from "vue";
import { renderToString } from "vue/server-renderer";

const settle = async () => {
  for (let hop = 0; hop < 100; hop++) await undefined;
};
const failing = (status) =>
  origin(() => Promise.reject(Object.assign(new Error("no"), { status, data: "body" })), {
    id: `failing-${status}`,
  });
const showing = (provider) => ({
  setup() {
    const data = useData(provider);
    return () => h("p", data.value ?? "…");
  },
});
const awaiting = (...args) => ({ setup: async () => (await useAsyncRead(...args), () => h("p")) });

function nuxtWith(page, options, extra, create = createSSRApp) {
  const hooks = [];
  const vueApp = create(() => h(Suspense, () => h(page)));
  const nuxtApp = {
    vueApp,
    payload: { data: {} },
    static: { data: {} },
    hook: (...hook) => hooks.push(hook),
    callHook: (called) => hooks.forEach(([name, callback]) => name === called && callback()),
    runWithContext: (work) => vueApp.runWithContext(work),
    ...extra,
  };
  vueApp.config.errorHandler = (error) => (nuxtApp.payload.error = error);
  vueApp.config.globalProperties.$router = { afterEach: (hook) => hooks.push(["route", hook]) };
  installHeadwater(nuxtApp, options);
  nuxtApp.callHook("app:created");
  return nuxtApp;
}

const serverWith = (page, options) => nuxtWith(page, options, { ssrContext: { event: {} } });

async function render(nuxtApp) {
  const html = await renderToString(nuxtApp.vueApp);
  nuxtApp.callHook("app:rendered");
  // The browser's part of each test runs in this process.
  requireScopes()();
  return { html, payload: nuxtApp.payload };
}

async function mount(page, options) {
  const nuxtApp = nuxtWith(page, options, {}, createApp);
  nuxtApp.vueApp.mount(document.createElement("div"));
  await settle();
  return nuxtApp;
}

let logged;
beforeEach(() => {
  logged = jest.spyOn(console, "error").mockImplementation(() => {});
  jest.spyOn(console, "info").mockImplementation(() => {});
});
afterEach(() => {
  jest.restoreAllMocks();
  requireScopes()();
  providers.clear();
});

test("the payload holds what the page showed, and neither the context nor other reads", async () => {
  const fetcher = jest.fn(({ context }) => `${context.token.length} letters`);
  const [shown, hidden] = [origin(fetcher, { id: "a" }), origin(() => "secret", { id: "b" })];
  const server = serverWith(showing(shown), { context: () => ({ token: "secret" }) });
  await server.runWithContext(() => useScoped(hidden).read());
  const { html, payload } = await render(server);
  expect(html).toBe("<p>6 letters</p>");
  expect(JSON.stringify(payload)).not.toContain("secret");

  const element = Object.assign(document.createElement("div"), { innerHTML: html });
  nuxtWith(showing(shown), {}, { payload }).vueApp.mount(element);
  await settle();
  expect([element.innerHTML, fetcher.mock.calls.length, logged.mock.calls]).toEqual([html, 1, []]);
});

test("options in place of the app are refused", () => {
  expect(() => installHeadwater({ onStatus: {} })).toThrow("defineNuxtPlugin");
});

test("a read that is awaited before the render is in the payload", async () => {
  const server = serverWith({ render: () => null });
  const me = origin(() => "ada", { id: "me" });
  const { data } = await server.runWithContext(() => useAsyncRead(me));
  expect(data.value).toBe("ada");
  expect(JSON.stringify((await render(server)).payload)).toContain("ada");
});

test("a navigation to a prerendered page takes that page's payload", async () => {
  const book = origin(jest.fn().mockReturnValueOnce("built"), { id: "book" });
  const { payload } = await render(serverWith(showing(book)));
  const browser = await mount({ render: () => null });
  Object.assign(browser.static.data, payload.data);
  browser.callHook("route");
  expect(await book.read()).toBe("built");
});

test.each(["app:rendered", "app:error"])("%s ends the request's reads", async (hook) => {
  const server = serverWith({});
  const hanging = origin(() => new Promise(() => {}));
  const read = server.runWithContext(() => useScoped(hanging).read());
  server.callHook(hook);
  await expect(read).rejects.toMatchObject({ name: "AbortError" });
  await expect(hanging.read()).rejects.toMatchObject({ code: "SCOPE_REQUIRED" });
});

describe.each([
  ["on the server", (...args) => render(serverWith(...args))],
  ["in the browser", mount],
])("%s", (_, open) => {
  test.each([showing, awaiting])("the app's handler takes a failure of any read", async (page) => {
    const onStatus = { 401: jest.fn() };
    const { payload } = await open(page(failing(401)), { onStatus });
    expect([onStatus[401].mock.calls.length, payload.error]).toEqual([1, undefined]);
  });

  test("a read's own handler comes before the app's", async () => {
    const [own, apps] = [jest.fn(), jest.fn()];
    await open(awaiting(failing(404), { onStatus: { 404: own } }), { onStatus: { 404: apps } });
    expect([own.mock.calls.length, apps.mock.calls.length]).toEqual([1, 0]);
  });

  test.each([
    [404, 404],
    [304, 500],
    [undefined, 500],
  ])("an awaited read that fails with %s shows the error page for %s", async (given, status) => {
    const { payload } = await open(awaiting(failing(given)));
    expect({ ...payload.error }).toEqual({ status, statusCode: status });
    expect(logged).toHaveBeenCalledTimes(1);
  });

  test("a read that isn't awaited never takes the page down", async () => {
    expect((await open(showing(failing(404)))).payload.error).toBeUndefined();
  });
});
