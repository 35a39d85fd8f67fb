/** @jest-environment jsdom */
import { activity, origin, providers, setAppState } from "@headwater/core";
import { outbox, webStorage } from "@headwater/persist";
import { useRead, useWrite } from "@headwater/react";
import { act, renderHook } from "@testing-library/react";
import { counter, pass, refuse, slowly, task } from "./task";

/** A component that shows a provider's data and can write. */
async function editor(provider, action, options) {
  const { result } = renderHook(() => {
    const [run, status] = useWrite(slowly(action), options);
    return { data: useRead(provider).data, run, status: { ...status } };
  });
  await pass();
  return { result, run: (input) => act(() => void result.current.run(input)) };
}

task(["Mutations"], async () => {
  const onSuccess = jest.fn();
  const { result, run } = await editor(counter().provider, (title) => ({ title }), { onSuccess });
  run("Emma");
  expect(result.current.status).toMatchObject({ pending: true, input: "Emma" });
  expect(activity.state.data.writes).toMatchObject([{ input: "Emma" }]);
  await pass();
  expect(result.current.status).toMatchObject({ pending: false, data: { title: "Emma" } });
  expect(onSuccess.mock.calls).toEqual([[{ title: "Emma" }, "Emma"]]);
});

task(["Query Invalidation", "Filters"], async () => {
  const { provider, fetch } = counter({ tags: ["books"] });
  renderHook(() => [1, 2].map((id) => useRead(provider.query(id))));
  const counts = [];
  for (const target of [provider.query(1), provider, providers.getByTag("books")]) {
    await pass();
    fetch.mockClear();
    act(() => target.cleanCache());
    await pass();
    counts.push(fetch.mock.calls.length);
  }
  expect(counts).toEqual([1, 2, 2]);
});

task(["Invalidations from Mutations"], async () => {
  const { provider } = counter();
  const options = { cleans: [provider], waitForReload: true };
  const { result, run } = await editor(provider, () => {}, options);
  run();
  await pass(15);
  expect(result.current).toMatchObject({ data: 1, status: { pending: true } });
  await pass();
  expect(result.current).toMatchObject({ data: 2, status: { pending: false } });
});

task(["Updates from Mutation Responses"], async () => {
  const { provider, fetch } = counter();
  const confirm = (edit, saved) => edit(provider, () => saved);
  const { result, run } = await editor(provider, () => 40, { confirm });
  run();
  await pass(100);
  expect([result.current.data, fetch.mock.calls.length]).toEqual([40, 1]);
});

task(["Optimistic Updates", "Mutation and Revalidation"], async () => {
  const books = origin(() => ["Emma"]);
  const optimistic = (edit, title) => edit(books, (list) => [...list, title]);
  const { result, run } = await editor(books, () => refuse(403), { optimistic });
  run("Persuasion");
  expect(result.current.data).toEqual(["Emma", "Persuasion"]);
  await pass();
  expect(result.current).toMatchObject({ data: ["Emma"], status: { error: { status: 403 } } });
});

task(["Network Mode"], async () => {
  const action = jest.fn();
  const storage = webStorage(localStorage);
  const send = outbox({ name: "tasks", storage, handlers: { save: { action } } });
  await send.ready;
  setAppState({ online: false });
  await send.save("Emma");
  await pass(5000);
  expect(action).not.toHaveBeenCalled();
  setAppState({ online: true });
  await pass();
  send.stop();
  expect(action.mock.calls.map(([payload]) => payload)).toEqual(["Emma"]);
});
