import { addPlugin, createScope, origin, select, write } from "@headwater/core";
import { deferred, flush } from "../support/manual";

/** A subscribed child and a subscribed selector over it, on a server that answers when told to. */
export function createWorld() {
  const scope = createScope();
  const server = { user: "ann", version: 1 };
  const truth = () => `${server.user} ${server.version}`;
  const requests = new Set();
  const world = { scope, server, truth, requests, onAbort: () => {}, onFetch: () => {} };

  const parent = scope.get(
    origin(({ signal }) => {
      const request = { ...deferred(), answer: truth() };
      requests.add(request);
      signal.addEventListener("abort", () => (requests.delete(request), world.onAbort()));
      world.onFetch();
      return request.promise;
    }),
  );
  const source = parent.query({ id: 1 });
  const selector = scope.get(select(async ({ get }) => `(${await get(source)})`));

  const changes = [];
  addPlugin({ changed: (provider, ...rest) => provider === source && changes.push(rest) }, scope);
  const seen = new Map([source, selector].map((provider) => [provider, []]));
  const stops = [...seen].map(([provider, all]) => provider.subscribe((state) => all.push(state)));

  async function answerAll() {
    for (let round = 0; round < 10 && (await flush(), requests.size); round++) {
      for (const request of [...requests]) {
        requests.delete(request);
        request.resolve(request.answer);
      }
    }
  }

  return Object.assign(world, {
    ...{ parent, source, selector, changes, seen, answerAll },
    unsubscribe: () => stops.forEach((stop) => stop()),
    /** Changes the server's data, and has the source read again. */
    clean: () => (server.version++, source.cleanCache()),
    /** Sets what the server has come to hold as well, so that a later read agrees. */
    setData: () => (server.version++, source.setData(truth())),
    reset: () => ((server.user = server.user === "ann" ? "bob" : "cy"), scope.reset()),
    write: (action) =>
      write(action, { scope, optimistic: (edit) => edit(source, (data) => `${data}?`) }),
  });
}
