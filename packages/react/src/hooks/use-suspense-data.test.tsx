/** @jest-environment jsdom */
import { watchConsole } from "../test-support/console.cjs";
import { manualOrigin, settle } from "../test-support/manual-origin";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { createScope, derive, providers, select } from "@headwater/core";
import { DataScope, useLoading, useResetErrors, useSuspenseData } from "@headwater/react";
import { act, render } from "@testing-library/react";
import { Fragment, startTransition, StrictMode, Suspense, useState } from "react";
import { probe } from "../test-support/probe";
import { Boundary } from "../test-support/setups";

const logs = watchConsole();
const failure = new Error("down");
setFlagsFromString("--expose-gc");
const gc = runInNewContext("gc");
const { setTimeout: realTimeout } = globalThis;

/** Lets `ms` pass, then collects whatever has been released. */
async function passAndCollect(ms) {
  await settle(() => jest.advanceTimersByTime(ms));
  await new Promise((resolve) => realTimeout(resolve));
  gc();
}

describe.each([
  ["plainly", Fragment],
  ["under StrictMode", StrictMode],
])("%s", (_mode, wrapper) => {
  async function show(useValue, resets = true) {
    const Value = () => <p>{String(useValue())}</p>;
    function Page() {
      const resetErrors = useResetErrors();
      return (
        <Boundary onReset={resets ? resetErrors : undefined}>
          <Suspense fallback={<p>waiting</p>}>
            <Value />
          </Suspense>
        </Boundary>
      );
    }
    const { container } = render(<Page />, { wrapper });
    await settle();
    return {
      text: () => [...container.children].find(({ style }) => style.display !== "none").textContent,
      retry: () => settle(() => container.querySelector("button").click()),
    };
  }

  test("a derive suspends until its sources have loaded, and then follows their cleans", async () => {
    const { provider, requests } = manualOrigin();
    const joined = derive(({ get }) => get(provider.query({ after: get(provider) })));
    const { text } = await show(() => useSuspenseData(joined));
    await requests[0].resolve("a");
    expect(text()).toBe("waiting");
    await requests[1].resolve("b");
    expect([text(), requests.length]).toEqual(["b", 2]);
    await settle(() => provider.query({ after: "a" }).cleanCache());
    expect(text()).toBe("b");
    await requests[2].resolve("c");
    expect([text(), requests.length]).toEqual(["c", 3]);
  });

  test("a new query of a derive over cached sources never suspends", async () => {
    const { provider, requests } = manualOrigin();
    const times = derive(({ get, query }) => get(provider) * query.by);
    let setBy;
    const { text } = await show(function useTimes() {
      const [by, set] = useState(2);
      setBy = set;
      return useSuspenseData(times.query({ by }));
    });
    await requests[0].resolve(5);
    act(() => setBy(3));
    expect([text(), requests.length]).toEqual(["15", 1]);
  });

  test("a derive's failed source reaches the boundary, whose reset tries it again", async () => {
    const { provider, requests } = manualOrigin();
    const doubled = derive(({ get }) => get(provider) * 2);
    const { text, retry } = await show(() => useSuspenseData(doubled));
    await requests[0].reject(failure);
    expect([text(), requests.length]).toEqual([expect.stringContaining("down"), 1]);
    await retry();
    await requests[1].resolve(2);
    expect([text(), requests.length]).toEqual(["4", 2]);
    logs.errors();
  });

  test("it suspends for the first load only", async () => {
    const { provider, requests } = manualOrigin();
    const { text } = await show(() => useSuspenseData(provider));
    expect(text()).toBe("waiting");
    await requests[0].resolve("a");
    await settle(() => provider.cleanCache());
    expect(text()).toBe("a");
    await requests[1].resolve("b");
    expect([text(), requests.length]).toEqual(["b", 2]);
  });

  test("an array loads in parallel", async () => {
    const [a, b] = [manualOrigin(), manualOrigin()];
    const { text } = await show(() => useSuspenseData([a.provider, b.provider]));
    await b.requests[0].resolve("b");
    expect(text()).toBe("waiting");
    await a.requests[0].resolve("a");
    expect(text()).toBe("a,b");
  });

  test("one failure in an array doesn't wait for the others", async () => {
    const [a, b] = [manualOrigin(), manualOrigin()];
    const { text } = await show(() => useSuspenseData([a.provider, b.provider]));
    await b.requests[0].reject(failure);
    expect(text()).toBe("Error: down");
    logs.errors();
  });

  test("a failed reload keeps the data", async () => {
    const { provider, requests } = manualOrigin();
    const { text } = await show(() => useSuspenseData(provider));
    await requests[0].resolve("a");
    await settle(() => provider.cleanCache());
    await requests[1].reject(failure);
    expect(text()).toBe("a");
    expect(logs.errors()).toEqual([expect.stringContaining('Error "down"')]);
  });

  test("a first failure is thrown again until a clean, even with a gcTime of 0", async () => {
    jest.useFakeTimers();
    const { provider, requests } = manualOrigin({ gcTime: 0 });
    const { text, retry } = await show(() => useSuspenseData(provider.query({ id: 1 })), false);
    await requests[0].reject(failure);
    await passAndCollect(100);
    await retry();
    expect([text(), requests.length]).toEqual(["Error: down", 1]);
    provider.cleanCache();
    await retry();
    await requests[1].resolve("a");
    expect(text()).toBe("a");
    logs.errors();
  });

  test("useResetErrors retries what failed, and nothing else", async () => {
    const [good, bad] = [manualOrigin(), manualOrigin({ cleanCacheThrottle: 60_000 })];
    bad.provider.cleanCache();
    const joined = select(async ({ get }) => `${await get(bad.provider)}!`);
    const { text, retry } = await show(() => useSuspenseData([good.provider, joined]));
    await good.requests[0].resolve("a");
    await bad.requests[0].reject(failure);
    await retry();
    await bad.requests[1].resolve("b");
    expect([text(), good.requests.length]).toEqual(["a,b!", 1]);
    logs.errors();
  });

  test.each([300, 60_000])("a cached child outlives a wait of %i ms and its gcTime", async (ms) => {
    jest.useFakeTimers();
    const { provider, requests } = manualOrigin({ gcTime: 100 });
    provider.query({ id: "A" }).setData("a");
    const useChild = (id) => useSuspenseData(provider.query({ id }));
    const { text } = await show(function useBoth() {
      return [useChild("A"), useChild("B")];
    });
    await passAndCollect(ms);
    await requests[0].resolve("b");
    expect(text()).toBe("a,b");
    expect(requests.map(({ query }) => query.id)).toEqual(["B"]);
  });

  test("what was just fetched isn't fetched again on mounting, even with no cache", async () => {
    const { provider, requests } = manualOrigin({ cache: false });
    const { text } = await show(() => useSuspenseData(provider));
    await requests[0].resolve("a");
    expect([text(), requests.length]).toEqual(["a", 1]);
  });

  test("stale data is shown at once, and read again", async () => {
    const { provider, requests } = manualOrigin();
    provider.setData("old");
    provider.cleanCache();
    const { text } = await show(() => useSuspenseData(provider));
    expect([text(), requests.length]).toEqual(["old", 1]);
  });

  test("setData ends the wait", async () => {
    const { provider } = manualOrigin();
    const { text } = await show(() => useSuspenseData(provider));
    await settle(() => provider.setData("set"));
    expect(text()).toBe("set");
  });

  test("resetState, which keeps the cache, causes no loop", async () => {
    const { provider, requests } = manualOrigin();
    const { text } = await show(() => useSuspenseData(provider));
    await requests[0].resolve("a");
    await settle(() => provider.resetState());
    expect([text(), requests.length]).toEqual(["a", 1]);
  });

  test("a logout during the first load waits for the next user's data", async () => {
    const { provider, requests } = manualOrigin();
    const { text } = await show(() => useSuspenseData(provider));
    await settle(() => providers.reset());
    await requests[0].resolve("A");
    expect(text()).toBe("waiting");
    await requests[1].resolve("B");
    expect(text()).toBe("B");
  });

  test("a logout after it suspends again", async () => {
    const { provider, requests } = manualOrigin();
    const { text } = await show(() => useSuspenseData(provider));
    await requests[0].resolve("A");
    await settle(() => providers.reset());
    expect(text()).toBe("waiting");
    await requests[1].resolve("B");
    expect([text(), requests.length]).toEqual(["B", 2]);
  });

  test("a logout suspends again even if the data was undefined", async () => {
    const { provider, requests } = manualOrigin();
    await show(() => useSuspenseData(provider));
    await requests[0].resolve(undefined);
    expect(document.body.textContent).toBe("undefined");
    await settle(() => providers.reset({ refetch: false }));
    expect(document.body.textContent).toContain("waiting");
  });

  test("a transition keeps the old screen until the new provider has loaded", async () => {
    const { provider, requests } = manualOrigin();
    let choose;
    const { text } = await show(function usePage() {
      const [page, setPage] = useState(1);
      choose = setPage;
      return useSuspenseData(provider.query({ page }));
    });
    await requests[0].resolve("one");
    await settle(() => startTransition(() => choose(2)));
    expect(text()).toBe("one");
    await requests[1].resolve("two");
    expect([text(), requests.length]).toEqual(["two", 2]);
  });

  test("starting a load updates no other component during the render", async () => {
    const { provider, requests } = manualOrigin();
    const other = probe(() => useLoading(provider));
    await settle(() => provider.cancel());
    await show(() => useSuspenseData(provider));
    expect([other.value, requests.length]).toEqual([true, 2]);
  });

  test("a falsy provider is refused", async () => {
    const { text } = await show(() => useSuspenseData(null));
    expect(text()).toContain("NOT_A_PROVIDER");
    logs.errors();
  });
});

test("useResetErrors follows a change of scope", async () => {
  const { provider, requests } = manualOrigin();
  const Value = () => useSuspenseData(provider);
  const Page = ({ shown }) => (
    <Boundary onReset={useResetErrors()}>
      <Suspense>{shown && <Value />}</Suspense>
    </Boundary>
  );
  const page = (shown) => (
    <DataScope value={createScope()}>
      <Page shown={shown} />
    </DataScope>
  );
  const view = render(page(false));
  await settle(() => view.rerender(page(true)));
  await requests[0].reject(failure);
  await settle(() => view.container.querySelector("button").click());
  await requests[1].resolve("a");
  expect(view.container.textContent).toBe("a");
  logs.errors();
});
