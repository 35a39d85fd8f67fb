/** @jest-environment ./docs/examples/jsdom-with-fetch.cjs */
import { addPlugin, createScope, derive, deserialize, origin, serialize } from "@headwater/core";
import { live } from "@headwater/live";
import { persist, webStorage } from "@headwater/persist";
import { DataScope, Hydrate, useRead } from "@headwater/react";
import { createState } from "@headwater/state";
import { act, renderHook } from "@testing-library/react";
import { renderToString } from "react-dom/server.node";
import { counter, pass, task } from "./task";

const within = (scope) => ({ wrapper: (props) => <DataScope value={scope} {...props} /> });

task(["Server Rendering and Hydration"], async () => {
  const fetch = jest.fn(({ context }) => `Books of ${context.user}`);
  const books = origin(fetch, { id: "books" });
  const Books = () => useRead(books).data;
  const server = createScope({ context: { user: "one user" } });
  await server.get(books).read();
  const snapshot = deserialize(serialize(server.dehydrate()));
  const wrapper = (props) => <Hydrate snapshot={snapshot} {...props} />;
  expect(renderToString(wrapper({ children: <Books /> }))).toBe("Books of one user");

  const { result } = renderHook(Books, { wrapper });
  await pass();
  expect([result.current, fetch.mock.calls.length]).toEqual(["Books of one user", 1]);
});

task(["Testing"], async () => {
  const { provider, fetch } = counter();
  const scope = createScope();
  scope.mock(provider, () => 40);
  const { result } = renderHook(() => useRead(provider).data, within(scope));
  await pass();
  expect([result.current, fetch.mock.calls.length]).toEqual([40, 0]);
});

task(["Cache"], async () => {
  const { provider } = counter({ id: "saved" });
  const seen = [];
  for (const scope of [createScope(), createScope()]) {
    const saved = persist({ storage: webStorage(localStorage), scope });
    await saved.ready;
    const { result, unmount } = renderHook(() => useRead(provider).data, within(scope));
    seen.push(result.current);
    await pass(5000);
    unmount();
    await saved.stop();
  }
  expect(seen).toEqual([undefined, 1]);
});

task(["Does This Replace Client State?"], async () => {
  const books = origin(() => ["Emma", "Persuasion"]);
  const filter = createState({ initial: { text: "" } });
  const shown = derive(({ get }) => get(books).filter((title) => title.includes(get(filter).text)));
  const { result } = renderHook(() => useRead(shown).data);
  await pass();
  act(() => filter.setData({ text: "mm" }));
  expect(result.current).toEqual(["Emma"]);
});

task(["Subscription"], async () => {
  const prices = live(async function* () {
    yield* [10, 11];
  });
  const { result } = renderHook(() => useRead(prices).data);
  await pass();
  expect(result.current).toBe(11);
});

task(["Middleware"], async () => {
  const logged = [];
  const remove = addPlugin({ read: (provider, next) => (logged.push(provider.id), next()) });
  const { provider } = counter({ id: "logged" });
  const { result } = renderHook(() => useRead(provider).data);
  await pass();
  remove();
  expect([logged, result.current]).toEqual([["logged"], 1]);
});
