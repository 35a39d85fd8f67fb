// Metro's bundle runs here in a bare context, whose only globals are the language's and those that
// React Native sets up. The engine is Node's and the native modules are stand-ins: it is no device.
import { startServer } from "@headwater/mocks";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createContext, runInContext } from "node:vm";
import { WebSocketServer } from "ws";
import { run } from "../support/commands";
import { eventually } from "../support/redis";
import { createNativeModules } from "./react-native/native-modules.cjs";

const folder = mkdtempSync(join(tmpdir(), "headwater-metro-"));
let bundle, api, phone, app;

beforeAll(async () => {
  const file = join(folder, "index.js");
  await run(process.execPath, [join(__dirname, "react-native/bundle.cjs"), file]);
  bundle = readFileSync(file, "utf8");
  api = await startServer();
}, 300_000);
afterAll(async () => {
  rmSync(folder, { recursive: true });
  await api?.close();
});

beforeEach(() => {
  api.reset();
  api.route("/echo", ({ request }) => ({ json: request.text }));
  phone = createContext({
    ...{ console, queueMicrotask, TextEncoder, atob, btoa },
    performance: { now: () => performance.now() },
    setTimeout: (callback, ms) => +setTimeout(callback, ms).unref(),
    clearTimeout,
  });
  phone.nativeModuleProxy = createNativeModules({
    get __rctDeviceEventEmitter() {
      return runInContext("globalThis.__rctDeviceEventEmitter", phone);
    },
  });
  runInContext(`delete globalThis.FinalizationRegistry; ${bundle}`, phone);
  app = phone.app;
});

const inApp = (code) => runInContext(code, phone);
const fetchOf = (path, options?) => new app.Fetch({ url: api.url + path, ...options });

test("the bundle has no development code, and runs without what React Native lacks", () => {
  expect(bundle).not.toContain("cleanCacheThrottle readAgainMaxTime");
  expect(bundle).not.toContain("keeps being called");
  expect(
    inApp(`[typeof DOMException, typeof TextDecoder, typeof new Response("").body,
      typeof new AbortController().signal.throwIfAborted, typeof FormData.prototype.entries]`),
  ).toEqual(Array(5).fill("undefined"));
});

test("a selector reads text that has a byte order mark, past the system's cache", async () => {
  api.route("/me", () => ({ body: '\uFEFF{"name":"Zoë 🙂"}' }));
  const me = fetchOf("/me");
  expect(await app.select(async ({ get }) => (await get(me)).name).read()).toBe("Zoë 🙂");
  expect(api.requests[0].headers["cache-control"]).toBe("no-cache");
});

test("a timeout and a refusal fail with their own codes", async () => {
  api.route("/slow", () => {});
  api.fail(404, { match: "/gone", json: { why: "deleted" } });
  await expect(fetchOf("/slow", { timeout: 10 }).read()).rejects.toMatchObject({ code: "TIMEOUT" });
  await expect(fetchOf("/gone").read()).rejects.toMatchObject({
    status: 404,
    data: { why: "deleted" },
  });
});

test("a logout aborts every read and write, and nothing of the last user's arrives", async () => {
  api.route("/me", () => ({ json: "ann" }));
  const held = api.hold("/me");
  const me = fetchOf("/me");
  const slow = app.origin(() => held.arrived.then(() => new Promise(() => {})));
  const work = [me.read(), me.update({}), slow.read(), app.select(({ get }) => get(me)).read()];
  const names = Promise.all(work.map((each) => each.catch((error) => error.name)));
  await api.received("/me", 2);
  app.providers.reset();
  expect(await names).toEqual(work.map(() => "AbortError"));
  await Promise.all(api.requests.map(({ closed }) => closed));
  expect(api.requests.map(({ aborted }) => aborted)).toEqual([true, true]);
  expect(me.state).toMatchObject({ data: undefined, loading: false, error: null });
});

test("an app's own signal, which has no reason, ends a write with an AbortError", async () => {
  const controller = inApp("new AbortController()");
  controller.abort();
  await expect(app.write(() => 1, { signal: controller.signal })).rejects.toMatchObject({
    name: "AbortError",
  });
});

describe("a write sends", () => {
  const photo = '{ uri: "file:///a.jpg", name: "a.jpg", type: "image/jpeg" }';
  const part =
    /name="photo"; filename="a.jpg"\r\ncontent-type: image\/jpeg\r\n\r\n<file:\/\/\/a.jpg>/;
  const form = () => inApp(`{ const form = new FormData(); form.append("photo", ${photo}); form }`);

  test("a FormData, under a provider's JSON content type", async () => {
    const upload = fetchOf("/echo", { headers: { "content-type": "application/json" } });
    expect(await upload.create(form())).toMatch(part);
  });

  test("an object with a file, as a form", async () => {
    const upload = fetchOf("/echo", { headers: { "content-type": "multipart/form-data" } });
    expect(await upload.create(inApp(`({ photo: ${photo} })`))).toMatch(part);
  });

  test("a FormData, and tells of its progress both ways", async () => {
    const [onUploadProgress, onDownloadProgress] = [jest.fn(), jest.fn()];
    const text = await fetchOf("/echo").create(form(), { onUploadProgress, onDownloadProgress });
    expect(text).toMatch(part);
    expect(onUploadProgress).toHaveBeenLastCalledWith({ loaded: text.length, total: text.length });
    expect(onDownloadProgress.mock.lastCall[0].loaded).toBe(JSON.stringify(text).length);
  });

  test.each([
    ['new URLSearchParams({ a: "b c" })', "a=b+c"],
    ['new Blob(["text"])', "text"],
    ["new Uint8Array([104, 105])", "hi"],
  ])("%s", async (body, sent) => {
    expect(await fetchOf("/echo").create(inApp(body))).toBe(sent);
  });
});

test("a write whose answer is cut short doesn't take the part for the whole", async () => {
  api.route("/cut", ({ response }) => {
    response.writeHead(200, { "content-length": 100 }).write("12", () => response.destroy());
  });
  const writing = fetchOf("/cut").create({}, { onUploadProgress() {} });
  await expect(writing).rejects.toMatchObject({ code: "NETWORK_ERROR" });
});

describe("live data", () => {
  const follow = (channel) => {
    const feed = app.live(channel, { onError() {} });
    return [feed, feed.subscribe(() => {})];
  };

  test("comes as server-sent events, which resume before they fill the memory", async () => {
    const streams = [];
    api.route("/events", ({ response }) => {
      streams.push(response.writeHead(200, { "content-type": "text/event-stream" }));
      response.write(`\uFEFFdata: "é${streams.length}"\n\n`);
    });
    const [feed, stop] = follow(app.sse(`${api.url}/events`, { retryDelay: 0 }));
    await eventually(() => expect(feed.state.data).toBe("é1"));
    streams[0].write(`id: 7\ndata: ${"x".repeat(2 ** 22)}\n\n`);
    await eventually(() => expect(feed.state.data).toBe("é2"));
    expect(api.requests[1].headers["last-event-id"]).toBe("7");
    stop();
    await Promise.all(api.requests.map(({ closed }) => closed));
  });

  test("comes over a WebSocket", async () => {
    const sockets = new WebSocketServer({ server: api.http });
    sockets.on("connection", (socket, { url }) => socket.send(JSON.stringify(url)));
    const [feed, stop] = follow(app.webSocket(`${api.url.replace("http", "ws")}/feed`));
    await eventually(() => expect(feed.state.data).toBe("/feed"));
    stop();
    await eventually(() => expect(sockets.clients.size).toBe(0));
    sockets.close();
  });

  test("refuses a relative URL, and a fetch that can't stream", async () => {
    api.route("/events", () => ({ headers: { "content-type": "text/event-stream" }, body: "\n" }));
    const read = (channel) => app.live(channel, { onError() {} }).read();
    await expect(read(app.sse("/events"))).rejects.toThrow("must be absolute");
    const fetch = inApp("fetch");
    await expect(read(app.sse(`${api.url}/events`, { fetch }))).rejects.toThrow("body stream");
  });
});

test("setAppState has stale data fetched again when the app comes back", async () => {
  let count = 0;
  const clock = app.origin(() => ++count, { staleTime: 0 });
  clock.subscribe(() => {});
  await clock.read();
  app.setAppState({ visible: false });
  app.setAppState({ visible: true });
  await eventually(() => expect(clock.state.data).toBe(2));
});

describe.each([
  ["AsyncStorage", () => app.asyncStorage(app.createAsyncStorage("test"))],
  ["MMKV", () => app.mmkvStorage(app.createMockMMKV())],
  [
    "MMKV before version 4",
    () => {
      const { remove, ...rest } = app.createMockMMKV();
      return app.mmkvStorage({ ...rest, delete: remove });
    },
  ],
])("%s", (_, createStorage) => {
  test("keeps the cache for the next start, until a logout", async () => {
    const storage = createStorage();
    await storage.set("the app's own", "kept");
    const today = app.origin(() => [new Date(5), new Uint8Array([1])], { id: "today" });
    async function start() {
      const scope = app.createScope();
      const saved = app.persist({ storage, scope });
      await saved.ready;
      return { scope, saved, twin: scope.get(today) };
    }
    const first = await start();
    await first.twin.read();
    await first.saved.stop();
    const second = await start();
    expect([+second.twin.state.data[0], second.twin.state.data[1][0]]).toEqual([5, 1]);
    second.scope.reset();
    await second.saved.stop();
    expect((await start()).twin.state.data).toBeUndefined();
    expect(await storage.get("the app's own")).toBe("kept");
  });

  test("keeps the outbox while offline, and it is sent once the network is back", async () => {
    const storage = createStorage();
    const handlers = { add: { action: (note) => fetchOf("/echo").create(note) } };
    const start = () => app.outbox({ name: "notes", storage, handlers, scope: app.createScope() });
    app.setAppState({ online: false });
    const first = start();
    await first.add("milk");
    first.stop();
    await start().ready;
    expect(api.requests).toEqual([]);
    app.setAppState({ online: true });
    await eventually(async () => expect(await storage.keys("")).toEqual([]));
    expect(api.requests.map(({ text }) => text)).toEqual(["milk"]);
  });
});

test("a storage library that is passed as it is, or to the wrong adapter, is refused", () => {
  expect(() => app.persist({ storage: app.createAsyncStorage("raw") })).toThrow("asyncStorage");
  expect(() => app.asyncStorage(app.createMockMMKV())).toThrow("needs AsyncStorage");
  expect(() => app.mmkvStorage(app.createMockMMKV)).toThrow("an instance of MMKV");
});
