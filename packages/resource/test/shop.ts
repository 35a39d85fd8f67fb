import { once } from "node:events";
import { belongsTo, createResources, hasMany, memoryAdapter, optional } from "@headwater/resource";
import jsonServer from "json-server";

export const stock = () => ({
  items: [
    { id: 1, name: "Hex bolt", quantity: 3, categoryId: 1, due: "2030-01-02T00:00:00.000Z" },
    { id: 2, name: "Nut", quantity: 10, categoryId: 1 },
    { id: 3, name: "Eye BOLT", quantity: 3, categoryId: 2, fragile: true },
    { id: 4, name: "Glue (2.5 l)", quantity: 0 },
  ],
  categories: [
    { id: 1, title: "Fasteners" },
    { id: 2, title: "Rigging" },
    { id: 3, title: "Empty" },
  ],
});

/** Two related resources on an adapter whose calls are recorded. */
export function shop(inner = memoryAdapter(stock()), defaults = {}) {
  const adapter = Object.fromEntries(
    Object.entries(inner).map(([name, method]) => [name, jest.fn(method)]),
  );
  const fields = { id: Number, name: String, quantity: Number };
  const resources = createResources(
    { adapter, ...defaults },
    {
      items: {
        fields: {
          ...fields,
          due: optional(Date),
          fragile: optional(Boolean),
          notes: optional(Array),
        },
        relations: { category: belongsTo("categories", "categoryId") },
      },
      categories: {
        fields: { id: Number, title: String },
        relations: { items: hasMany("items", "categoryId") },
      },
    },
  );
  /** Runs the next call of a method, but keeps its outcome back until the test decides it. */
  function hold(method) {
    const held = {};
    const gate = new Promise((release, fail) => Object.assign(held, { release, fail }));
    const reads = method === "find" || method === "get";
    adapter[method].mockImplementationOnce(async (...args) => {
      const early = reads && inner[method](...args);
      await gate;
      return reads ? early : inner[method](...args);
    });
    return held;
  }
  return { ...resources, adapter, inner, hold };
}

export const idsIn = (rows) => rows.map(({ id }) => id);
export const idsOf = async (provider) => idsIn(await provider.read());
export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** The real json-server, on loopback. */
export async function startJsonServer(data) {
  const router = jsonServer.router(data);
  const requests = [];
  const app = jsonServer.create();
  app.use(
    (request, _response, next) => (requests.push(`${request.method} ${request.url}`), next()),
  );
  const server = app.use("/api", router).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    baseUrl: `http://127.0.0.1:${server.address().port}/api`,
    db: router.db,
    requests,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}
