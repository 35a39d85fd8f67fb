// The Worker under test. Each route is one thing that an app's request might do.
import {
  batch,
  createScope,
  derive,
  deserialize,
  entity,
  origin,
  paginate,
  providers,
  select,
  Selector,
  serialize,
  write,
} from "@headwater/core";
import { Fetch } from "@headwater/http";
import { DataScope, useSuspenseData } from "@headwater/react";
import { streamData } from "@headwater/react/server";
import { createElement as h, Suspense } from "react";
import { renderToReadableStream } from "react-dom/server.edge";

/* global API */
const load = (path, signal) => fetch(API + path, { signal }).then((response) => response.json());

// All of this is done while the module loads, when Workers allow no timer.
const item = new Fetch({ id: "item", url: `${API}/items/:id` });
const itemOf = (id) => item.query({ urlParams: { id } });
const counter = (options) => {
  let count = 0;
  return origin(() => ++count, options);
};
const atStart = {
  child: counter({ staleTime: 1000 }).query({ recent: true }),
  interval: counter({ cleanCacheInterval: 20 }),
  throttled: counter({ cleanCacheThrottle: 20 }),
  twin: createScope().get(counter().query({ tenant: 1 })),
  subscribed: counter(),
  feed: paginate(counter(), { next: () => undefined }),
};
atStart.throttled.cleanCache();
atStart.subscribed.subscribe(() => {});
entity({ id: "items", key: (row) => row.id, in: [item] });
const awaited = await Promise.all([atStart.subscribed.read(), atStart.subscribed.read()]);

const viaGet = select(({ get, query }) => get(itemOf(query.id)));
const batched = batch(
  (queries, { signal }) => Promise.all(queries.map(({ id }) => load(`/items/${id}`, signal))),
  { wait: 20 },
);
const kinds = {
  origin: itemOf,
  select: (id) => viaGet.query({ id }),
  "another selector": (id) => select(({ get }) => get(itemOf(id))),
  "uncached selector": family(select(({ get, query }) => get(itemOf(query.id)), { cache: false })),
  "selector that fetches": family(
    select(({ query, signal }) => load(`/items/${query.id}`, signal)),
  ),
  Selector: family(
    new Selector(
      ({ id }) => itemOf(id),
      (_query, data) => data,
    ),
  ),
  derive: family(derive(({ get, query }) => get(itemOf(query.id)))),
  batch: family(batched),
};

function family(root) {
  return (id) => root.query({ id });
}

let token = "old";
const guarded = new Fetch({
  url: `${API}/guarded/:id`,
  headers: () => ({ authorization: token }),
  refreshAuth: async () => void (token = await load("/token")),
});

const me = new Fetch({
  id: "me",
  url: `${API}/me`,
  headers: ({ context }) => ({ authorization: context.user }),
});
const greeting = select(async ({ get }) => `Hello, ${(await get(me)).user}`, { id: "greeting" });
const Greeting = () => h("p", null, useSuspenseData(greeting));

const big = origin(({ query }) => (query.hangs ? load("/never") : query.id), { gcTime: 20 });
const shelf = origin(() => ["saved"]);

// A test can't make workerd collect garbage, so this notes the queries that are held only weakly.
const released = [];
globalThis.WeakRef &&= class extends WeakRef {
  constructor(target) {
    super(target);
    if (target.parent?.provider === big) released.push(target.query);
  }
};

const routes = {
  start: async () => ({
    awaited,
    values: await Promise.all([atStart.child.read(), atStart.twin.read()]),
  }),
  count: ({ name }) => atStart[name].read(),
  clean: ({ name }) => [1, 2].forEach(() => atStart[name].cleanCache()),

  read: ({ kind, id }) => kinds[kind](id).read(),
  // The response goes out once the API has the request, which the test holds.
  async leave({ kind, id }) {
    kinds[kind](id)
      .read()
      .catch(() => {});
    await load(`/gate/${id}`);
  },
  // Its renewal, the only timer of 25 ms, is kept back as on a busy Worker until the gate opens.
  async starve({ kind, id }) {
    const { setTimeout } = globalThis;
    const gate = load(`/gate/${id}`);
    globalThis.setTimeout = (callback, ms) =>
      ms === 25 ? gate.then(callback) && setTimeout(() => {}) : setTimeout(callback, ms);
    const reading = kinds[kind](id).read();
    globalThis.setTimeout = setTimeout;
    return reading;
  },
  leaveAtOnce: ({ kind, id }) => void kinds[kind](id).read(),
  // It tells the API that it is waiting, so that the test can then end the other request.
  join: async ({ kind, id }) =>
    (await Promise.all([kinds[kind](id).read(), load(`/joined/${id}`)]))[0],
  reset: () => void providers.reset(),

  async leaveRefresh() {
    guarded
      .query({ urlParams: { id: 1 } })
      .read()
      .catch(() => {});
    await load("/gate/token");
  },
  guarded: () => guarded.query({ urlParams: { id: 2 } }).read(),

  async leaveWrite() {
    await shelf.read();
    void write(() => new Promise((resolve) => setTimeout(resolve, 60_000)), {
      queue: "shelf",
      optimistic: (edit) => edit(shelf, (rows) => [...rows, "unsaved"]),
    });
  },
  write: async () => [await write(() => "written", { queue: "shelf" }), await shelf.read()],

  async fill() {
    void big.query({ hangs: true }).read();
    await big.query({ id: 1 }).read();
  },
  released: () => shelf.read().then(() => released),

  async snapshot({ user }) {
    const [scope, next] = [createScope({ context: { user } }), createScope()];
    void scope.get(greeting).read();
    await scope.settled();
    next.hydrate(deserialize(serialize(scope.dehydrate())));
    const { data } = next.get(greeting).state;
    [scope, next].forEach((each) => each.dispose());
    return data;
  },
  async post({ user }) {
    const scope = createScope({ context: { user } });
    return scope.get(me).create({ user });
  },
  async page({ user }, context) {
    const scope = createScope({ context: { user } });
    const body = h("body", null, h(Suspense, { fallback: "Wait" }, h(Greeting)));
    const html = await renderToReadableStream(
      h(DataScope, { value: scope }, h("html", null, body)),
    );
    const { readable, writable } = streamData(scope);
    context.waitUntil(html.pipeTo(writable).finally(() => scope.dispose()));
    return new Response(readable);
  },
};

export default {
  async fetch(request, _env, context) {
    const { pathname, searchParams } = new URL(request.url);
    try {
      const result = await routes[pathname.slice(1)](Object.fromEntries(searchParams), context);
      return result instanceof Response ? result : Response.json(result ?? null);
    } catch (error) {
      return Response.json({ failed: error.status ?? `${error.name}: ${error.message}` });
    }
  },
};
