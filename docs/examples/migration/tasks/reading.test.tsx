/** @jest-environment jsdom */
import { activity, derive, ensure, entity, onError, origin, paginate } from "@headwater/core";
import { providers, setAppState } from "@headwater/core";
import { usePages, useRead, useReads, useSuspenseData } from "@headwater/react";
import { act, render, renderHook } from "@testing-library/react";
import { Suspense } from "react";
import { comeBack, counter, expectFailures, pass, refuse, slowly, task } from "./task";

const byId = (options) =>
  origin(
    slowly(({ query }) => ({ id: query, title: `Book ${query}` })),
    options,
  );

task(["Important Defaults", "Global Configuration"], async () => {
  const { provider, fetch } = counter();
  const visit = async () => {
    const { unmount } = renderHook(() => useRead(provider).data);
    await pass(2000);
    unmount();
    return fetch.mock.calls.length;
  };
  expect([await visit(), await visit()]).toEqual([1, 1]);
  providers.config({ staleTime: 0 });
  expect(await visit()).toBe(2);
});

task(["Queries", "Getting Started", "Understanding SWR"], async () => {
  const { provider } = counter();
  const { result } = renderHook(() => {
    const { status, data, loading, refresh } = useRead(provider);
    return { status, data, loading, refresh };
  });
  expect(result.current.status).toBe("pending");
  await pass();
  act(() => void result.current.refresh());
  expect(result.current).toMatchObject({ status: "success", data: 1, loading: true });
  await pass();
  expect(result.current).toMatchObject({ data: 2, loading: false });
});

task(["Query Keys", "Query Options", "Arguments"], async () => {
  const { provider, fetch } = counter();
  renderHook(() => [
    useRead(provider.query({ tag: "a", page: 1 })),
    useRead(provider.query({ page: 1, tag: "a" })),
    useRead(provider.query(7)),
  ]);
  await pass();
  expect(fetch.mock.calls.map(([{ query }]) => query)).toEqual([{ tag: "a", page: 1 }, 7]);
});

task(["Query Functions", "Data Fetching", "Default Query Function"], async () => {
  expectFailures();
  const api = origin(slowly(({ query: path }) => (path === "/books" ? ["Emma"] : refuse(404))));
  const { result } = renderHook(() => [
    useRead(api.query("/books")).data,
    useRead(api.query("/other")).error,
  ]);
  await pass();
  expect(result.current).toMatchObject([["Emma"], { status: 404 }]);
});

task(["Parallel Queries"], async () => {
  const book = byId();
  const { result } = renderHook(() => useReads([1, 2, 3].map((id) => book.query(id))));
  await pass(10);
  expect(result.current.map(({ data }) => data.id)).toEqual([1, 2, 3]);
});

task(["Dependent Queries"], async () => {
  const [favourite, book] = [origin(slowly(() => 7)), byId()];
  const favouriteBook = derive(({ get }) => get(book.query(get(favourite))));
  const { result } = renderHook(() => useRead(favouriteBook).data);
  await pass(40);
  expect(result.current.title).toBe("Book 7");
});

task(["Disabling and Pausing Queries", "Conditional Fetching"], async () => {
  const { provider, fetch } = counter();
  const { result, rerender } = renderHook((id) => useRead(id ? provider.query(id) : null).status);
  await pass();
  expect([result.current, fetch.mock.calls.length]).toEqual(["idle", 0]);
  rerender(7);
  await pass();
  expect(result.current).toBe("success");
});

task(["Background Fetching Indicators"], async () => {
  const { result } = renderHook(() => useRead(activity).data.reads);
  for (const { provider } of [counter(), counter()]) void provider.read();
  await pass(1);
  expect(result.current).toBe(2);
  await pass();
  expect(result.current).toBe(0);
});

task(["Window Focus Refetching", "Automatic Revalidation", "React Native"], async () => {
  const { provider } = counter({ staleTime: 1000 });
  const { result } = renderHook(() => useRead(provider).data);
  const seen = [];
  for (const part of ["visible", "online"]) {
    await pass(2000);
    act(() => comeBack(part));
    await pass();
    seen.push(result.current);
  }
  expect(seen).toEqual([2, 3]);
});

task(["Polling"], async () => {
  const { provider } = counter();
  const { result } = renderHook(() => useRead(provider, { poll: 1000 }).data);
  await pass(2500);
  expect(result.current).toBe(3);
  setAppState({ visible: false });
  await pass(5000);
  expect(result.current).toBe(3);
});

task(["Query Retries", "Error Handling"], async () => {
  expectFailures();
  const fetch = slowly(({ query: status }) => refuse(status));
  const failing = origin(fetch, { retries: 2, retryIf: (error) => error.status !== 404 });
  const reported = [];
  const stop = onError(({ error }) => reported.push(error.status));
  const { result } = renderHook(() => [500, 404].map((it) => useRead(failing.query(it)).status));
  await pass(60_000);
  stop();
  expect(fetch.mock.calls.map(([{ query }]) => query)).toEqual([500, 404, 500, 500]);
  expect([result.current, reported]).toEqual([
    ["error", "error"],
    [404, 500],
  ]);
});

task(["Paginated Queries"], async () => {
  const page = byId();
  const { result, rerender } = renderHook(
    (number = 1) => useRead(page.query(number), { keepPrevious: true }).data?.id,
  );
  await pass();
  rerender(2);
  expect(result.current).toBe(1);
  await pass();
  expect(result.current).toBe(2);
});

task(["Infinite Queries", "Pagination"], async () => {
  const page = origin(slowly(({ query: { at = 1 } }) => ({ rows: [at], next: at < 2 && at + 1 })));
  const feed = paginate(page, {
    next: ({ next }) => (next ? { at: next } : undefined),
    items: ({ rows }) => rows,
  });
  const { result } = renderHook(() => {
    const { items, hasMore, readMore } = usePages(feed);
    return { items, hasMore, readMore };
  });
  await pass();
  act(() => void result.current.readMore());
  await pass();
  expect(result.current).toMatchObject({ items: [1, 2], hasMore: false });
});

task(["Initial Query Data"], async () => {
  const { provider, fetch } = counter();
  provider.setData(40);
  const { result } = renderHook(() => useRead(provider).data);
  await pass();
  expect([result.current, fetch.mock.calls.length]).toEqual([40, 0]);
});

task(["Placeholder Query Data"], async () => {
  const [books, book] = [origin(() => [{ id: 7, title: "From the list" }]), byId()];
  const record = entity({ key: ({ id }) => id, in: [books, book] });
  await books.read();
  const { result } = renderHook(() => useRead(book.query(7), { placeholder: record.byId(7) }).data);
  expect(result.current.title).toBe("From the list");
  await pass();
  expect(result.current.title).toBe("Book 7");
});

task(["Query Cancellation"], async () => {
  const signals = [];
  const endless = origin(({ signal }) => new Promise(() => signals.push(signal)));
  const [left] = [1, 2].map((id) => renderHook(() => useRead(endless.query(id))));
  left.unmount();
  await pass();
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
  act(() => endless.query(2).cancel());
  expect(signals[1].aborted).toBe(true);
});

task(["Caching", "Scroll Restoration"], async () => {
  const { provider } = counter();
  const first = renderHook(() => useRead(provider.query(1)).data);
  await pass();
  first.unmount();
  await pass(60_000);
  const renders = [];
  renderHook(() => renders.push(useRead(provider.query(1)).data));
  expect(renders).toEqual([1]);
});

task(["Prefetching and Router Integration", "Request Waterfalls", "Prefetching"], async () => {
  const { provider, fetch } = counter({ staleTime: 30_000 });
  const [hover, loader] = [ensure(provider), ensure(provider)];
  await pass();
  const { result } = renderHook(() => useRead(provider).data);
  expect([await hover, await loader, result.current]).toEqual([1, 1, 1]);
  await pass();
  expect(fetch).toHaveBeenCalledTimes(1);
});

task(["Render Optimizations", "Performance"], async () => {
  const book = origin(() => ({ title: "Emma", views: 1 }));
  await book.read();
  const renders = [];
  renderHook(() => renders.push(useRead(book, { select: ({ title }) => title }).data));
  act(() => book.setData({ title: "Emma", views: 2 }));
  act(() => book.setData({ title: "Persuasion", views: 2 }));
  expect(renders).toEqual(["Emma", "Persuasion"]);
});

task(["Suspense"], async () => {
  const { provider } = counter();
  const Count = () => useSuspenseData(provider);
  const page = (
    <Suspense fallback="Loading">
      <Count />
    </Suspense>
  );
  const { container } = await act(async () => render(page));
  expect(container.textContent).toBe("Loading");
  await pass(500);
  expect(container.textContent).toBe("1");
});
