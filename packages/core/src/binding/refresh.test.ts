import { derive, origin, requireScopes, select } from "@headwater/core";
import { refreshOrigins } from "@headwater/core/binding";
import { flush, isolateTests, manual, served } from "../../test/support/manual";

isolateTests();

test("an origin is cleaned once", async () => {
  const { provider } = served("Emma");
  const cleaned = jest.fn();
  provider.on("cleanCache", cleaned);
  await refreshOrigins(provider);
  expect(cleaned).toHaveBeenCalledTimes(1);
});

test("refreshes in one tick share a request", async () => {
  const server = served("Emma");
  await Promise.all([refreshOrigins(server.provider), refreshOrigins(server.provider)]);
  expect(server.reads).toBe(1);
});

test("a throttle doesn't put a refresh off", async () => {
  jest.useFakeTimers();
  const server = served("Emma", { cleanCacheThrottle: 60_000 });
  await refreshOrigins(server.provider);
  await refreshOrigins(server.provider);
  expect(server.reads).toBe(2);
});

test("a selector doesn't run again if its origin gives the same answer", async () => {
  const server = served("Emma");
  const compute = jest.fn(({ get }) => get(server.provider));
  const selector = select(compute);
  await selector.read();
  await refreshOrigins(selector);
  expect([server.reads, compute.mock.calls.length]).toEqual([2, 1]);
});

test("a refresh isn't counted among a derive's subscribers", () => {
  const { provider } = manual();
  const view = derive(({ get }) => get(provider));
  void refreshOrigins(view);
  expect(view.meta.subscribers).toBe(0);
});

test("a derive's refresh waits for all its sources, though one has failed", async () => {
  const [books, authors] = [manual(), manual()];
  const view = derive(({ get }) => get([books.provider, authors.provider]));
  const ended = jest.fn();
  void refreshOrigins(view).then(ended);
  await flush();
  books.calls[0].reject(new Error("Down"));
  await flush();
  expect(ended).not.toHaveBeenCalled();
  await authors.answer(0, "Austen");
  expect(ended).toHaveBeenCalled();
});

test("a refresh does nothing in a scope that refuses work", async () => {
  const provider = origin(() => "Emma");
  await provider.read();
  const lift = requireScopes();
  await refreshOrigins(provider).finally(lift);
  expect(provider.meta.stale).toBe(false);
});

test("a derive's refresh also fetches a source that it follows with get.state", async () => {
  const server = served("Emma");
  const view = derive(({ get }) => get.state(server.provider).data);
  await server.provider.read();
  await view.read();
  server.data = "Persuasion";
  await refreshOrigins(view);
  await flush();
  expect(view.state.data).toBe("Persuasion");
});
