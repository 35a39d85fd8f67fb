import { startServer } from "@headwater/mocks";
import { buildSync } from "esbuild";
import { Miniflare } from "miniflare";
import { eventually } from "../support/redis";

const KINDS = [
  "origin",
  "select",
  "another selector",
  "uncached selector",
  "selector that fetches",
  "Selector",
  "derive",
  "batch",
];
const USERS = Array.from({ length: 30 }, (_, at) => `user-${at}-`);

describe.each([
  // Before 2024-10-14, a promise goes on in whichever request settles it.
  ["2024-01-01", [], "production"],
  ["2025-04-01", [], "development"],
  ["2026-04-01", ["nodejs_compat"], "production"],
])("in workerd, on %s with the flags %j, in %s", (compatibilityDate, compatibilityFlags, mode) => {
  const hasWeakRef = compatibilityDate > "2025-05-05";
  const workers = [];
  let api, worker;
  let printed = "";
  let serial = 0;

  async function startWorker(name) {
    const { outputFiles } = buildSync({
      entryPoints: [`${__dirname}/workers/${name}.mjs`],
      define: { "process.env.NODE_ENV": JSON.stringify(mode), API: JSON.stringify(api.url) },
      conditions: ["workerd"],
      tsconfigRaw: {},
      format: "esm",
      logLevel: "silent",
      bundle: true,
      write: false,
    });
    const started = new Miniflare({
      modules: [{ type: "ESModule", path: "worker.mjs", contents: outputFiles[0].text }],
      compatibilityDate,
      compatibilityFlags,
      host: "127.0.0.1",
      port: 0,
      cf: false,
      handleRuntimeStdio: (...streams) =>
        streams.forEach((stream) => stream.on("data", (text) => (printed += text))),
    });
    workers.push(started);
    await started.ready.catch((cause) => Promise.reject(new Error(printed, { cause })));
    return started;
  }

  beforeAll(async () => {
    api = await startServer();
    api.route("/items/:id", ({ params }) => ({ json: params }));
    api.route("/gate/:id", () => ({ json: null }));
    api.route("/joined/:id", () => ({ json: null }));
    api.route("/never", () => {});
    api.route("/token", () => ({ json: "new" }));
    api.route("/guarded/:id", ({ request }) =>
      request.headers.authorization === "new" ? { json: "in" } : { status: 401 },
    );
    api.route("/me", ({ request: { headers, body } }) => ({
      json: { user: headers.authorization, body },
    }));
    worker = await startWorker("worker");
  });
  afterAll(async () => {
    await Promise.allSettled(workers.map((each) => each.dispose()));
    await api?.close();
  });

  const send = (route, query = {}) =>
    worker.dispatchFetch(`http://localhost/${route}?${new URLSearchParams(query)}`);
  const call = async (route, query?) => (await send(route, query)).json();

  /** Starts a request whose read is held at the API. The function that it gives ends that request. */
  async function startReading(kind, id) {
    const gate = api.hold(`/gate/${id}`);
    const reading = api.hold(`/items/${id}`, { times: 1 });
    const request = call("leave", { kind, id });
    await reading.arrived;
    return () => (gate.release(), request);
  }

  test("children, intervals, scopes and reads that are made while the module loads work", async () => {
    expect(await call("start")).toEqual({ awaited: [1, 1], values: [1, 1] });
  });

  test("an interval and a throttle go on after the requests that began them", async () => {
    for (const name of ["interval", "throttled", "interval", "throttled"]) {
      const before = await call("count", { name });
      if (name === "throttled") await call("clean", { name });
      await eventually(async () => expect(await call("count", { name })).toBeGreaterThan(before));
    }
  });

  test("a read that an ended request left in flight is made again", async () => {
    await Promise.all(
      KINDS.map(async (kind) => {
        const id = `${++serial}`;
        await (
          await startReading(kind, id)
        )();
        expect([kind, await call("read", { kind, id })]).toEqual([kind, { id }]);
      }),
    );
  });

  test("requests that are waiting for a read when its request ends get a new read", async () => {
    for (const kind of KINDS) {
      const id = `${++serial}`;
      const end = await startReading(kind, id);
      const waiting = [1, 2, 3].map(() => call("join", { kind, id }));
      await api.received(`/joined/${id}`, 3);
      await end();
      expect([kind, await Promise.all(waiting)]).toEqual([kind, [{ id }, { id }, { id }]]);
    }
  });

  test.each(KINDS)("30 requests at once share their fetches of %s", async (kind) => {
    const id = `${++serial}`;
    const reading = api.hold(`/items/${id}`);
    const answers = USERS.map(() => call("join", { kind, id }));
    await api.received(`/joined/${id}`, USERS.length);
    reading.release();
    expect(await Promise.all(answers)).toEqual(USERS.map(() => ({ id })));
    // It is one, unless the machine is so busy that the first request is taken for ended.
    expect(api.requestsTo(`/items/${id}`).length).toBeLessThan(USERS.length);
  });

  test("each request that waits for a fetch gets its failure", async () => {
    const query = { kind: "select", id: `${++serial}` };
    api.fail(404, { match: `/items/${query.id}` });
    const reading = api.hold(`/items/${query.id}`);
    const answers = [1, 2].map(() => call("join", query));
    await api.received(`/joined/${query.id}`, 2);
    reading.release();
    expect(await Promise.all(answers)).toEqual([{ failed: 404 }, { failed: 404 }]);
  });

  test("a live request that is taken for ended still gets its data", async () => {
    for (const kind of KINDS) {
      const id = `${++serial}`;
      const reading = api.hold(`/items/${id}`, { times: 1 });
      const gate = api.hold(`/gate/${id}`);
      const starved = call("starve", { kind, id });
      await reading.arrived;
      expect([kind, await call("read", { kind, id })]).toEqual([kind, { id }]);
      gate.release();
      expect([kind, await starved]).toEqual([kind, { id }]);
    }
  });

  test("a batch that an ended request was gathering holds up no other", async () => {
    await call("leaveAtOnce", { kind: "batch", id: "left" });
    expect(await call("read", { kind: "batch", id: "next" })).toEqual({ id: "next" });
    expect(await call("read", { kind: "batch", id: "left" })).toEqual({ id: "left" });
  });

  test("a token refresh that an ended request began holds up no other", async () => {
    const gate = api.hold("/gate/token");
    const refreshing = api.hold("/token", { times: 1 });
    const request = call("leaveRefresh");
    await refreshing.arrived;
    gate.release();
    await request;
    expect(await call("guarded")).toBe("in");
  });

  test("a write that an ended request left is taken back, and its queue moves on", async () => {
    await call("leaveWrite");
    expect(await call("write")).toEqual(["written", ["saved"]]);
  });

  test("one request can reset what another is reading", async () => {
    const query = { kind: "origin", id: `${++serial}` };
    const end = await startReading(query.kind, query.id);
    // If the first request is taken for ended, the second one's fetch must be held too.
    const held = api.hold(`/items/${query.id}`);
    const waiting = call("join", query);
    await api.received(`/joined/${query.id}`);
    expect(await call("reset")).toBeNull();
    await end();
    expect(await waiting).toEqual({ failed: "AbortError: Cancelled" });
    held.release();
    expect(await call("read", query)).toEqual({ id: query.id });
  });

  test("30 users at once each get their own snapshot, write and streamed page", async () => {
    await Promise.all(
      USERS.map(async (user) => {
        expect(await call("snapshot", { user })).toBe(`Hello, ${user}`);
        expect(await call("post", { user })).toEqual({ user, body: { user } });
        const html = await (await send("page", { user })).text();
        expect(html).toContain(`<p>Hello, ${user}</p>`);
        expect(html).toMatch(new RegExp(`<script>[^<]*Hello, ${user}`));
        expect(new Set(html.match(/user-\d+-/g))).toEqual(new Set([user]));
      }),
    );
  });

  test("30 users at once each get their own page from the helpers of SvelteKit and Nuxt", async () => {
    const frameworks = await startWorker("frameworks");
    const page = async (name, user) =>
      (await frameworks.dispatchFetch(`http://localhost/${name}?user=${user}`)).text();
    await Promise.all(
      USERS.map(async (user) => {
        const [kit, nuxt] = await Promise.all([page("sveltekit", user), page("nuxt", user)]);
        expect(kit).toMatch(new RegExp(`<script[^<]*Hello, ${user}`));
        expect(nuxt).toMatch(new RegExp(`^<p>Hello, ${user}</p>.*Hello, ${user}`));
        expect(new Set((kit + nuxt).match(/user-\d+-/g))).toEqual(new Set([user]));
      }),
    );
  });

  if (hasWeakRef) {
    test("children are released, even one whose read an ended request left", async () => {
      await call("fill");
      await eventually(async () =>
        expect(await call("released")).toEqual([{ id: 1 }, { hangs: true }]),
      );
    });
  }

  test("nothing was thrown, and only in development does each Worker say that WeakRef is missing", () => {
    expect(printed).not.toMatch(/Uncaught|Cannot perform I\/O/);
    const warnings = printed.match(/no WeakRef/g) ?? [];
    expect(warnings).toHaveLength(mode === "development" && !hasWeakRef ? workers.length : 0);
  });
});
