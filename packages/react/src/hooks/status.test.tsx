/** @jest-environment jsdom */
// What only React's binding has. The rest is in the suite that all bindings share.
import { watchConsole } from "../test-support/console.cjs";
import { manualOrigin, settle } from "../test-support/manual-origin";
import { origin, paginate, providers } from "@headwater/core";
import { useData, useDataLoadingError, usePages, useRead, useReads } from "@headwater/react";
import { StrictMode, useLayoutEffect } from "react";
import { probe } from "../test-support/probe";

const logs = watchConsole();
const statusesOf = (states) => states.map(({ status }) => status).join();

test("useReads gives each provider's status, from the first render", async () => {
  const { provider, requests } = manualOrigin();
  const failed = provider.query({ id: 1 });
  failed.read().catch(() => {});
  await requests[0].reject(new Error("down"));
  const hook = probe(() => statusesOf(useReads([failed, provider.query({ id: 2 }), null])));
  await requests[1].reject(new Error("down"));
  await requests[2].resolve("two");
  await settle(() => providers.reset({ refetch: false }));
  expect([...new Set(hook.renders)]).toEqual([
    "pending,pending,idle",
    "error,pending,idle",
    "error,success,idle",
    "idle,idle,idle",
  ]);
  expect(logs.errors()).toHaveLength(1);
});

test("useReads keeps a state's identity while another changes", async () => {
  const { provider, requests } = manualOrigin();
  const hook = probe(() => useReads([1, 2].map((id) => provider.query({ id }))));
  await requests[0].resolve("one");
  const [first] = hook.value;
  await requests[1].resolve("two");
  expect(hook.value[0]).toBe(first);
});

test("a spread has no status, unless that is a key of the app's own state", () => {
  const keysOf = (options?) => {
    const { provider } = manualOrigin(options);
    return Object.keys(probe(() => useRead(provider)).value).sort();
  };
  expect(keysOf()).toEqual(["data", "error", "loaded", "loading"]);
  expect(keysOf({ initialState: { status: 1, refresh: 2 } })).toEqual([
    "data",
    "error",
    "loaded",
    "loading",
    "refresh",
    "status",
  ]);
});

test("refresh and an inline placeholder keep their identity", () => {
  const { provider } = manualOrigin();
  const hook = probe(() => {
    const { data, refresh } = useRead(provider, { placeholder: [] });
    return [data, refresh];
  });
  hook.update();
  expect(new Set(hook.renders.flat()).size).toBe(2);
});

test("under StrictMode, a poll has one timer and a placeholder is followed", async () => {
  jest.useFakeTimers();
  const { provider, requests } = manualOrigin();
  const placeholder = origin(() => "never");
  const hook = probe(() => useRead(provider, { poll: 100, placeholder }).data, {
    wrapper: StrictMode,
  });
  await settle(() => placeholder.setData("row"));
  expect(hook.value).toBe("row");
  await requests[0].resolve("one");
  await settle(() => jest.advanceTimersByTime(100));
  hook.unmount();
  jest.useRealTimers();
  expect(requests).toHaveLength(2);
});

test("rows that useData keeps on show follow their provider", async () => {
  const { provider, requests } = manualOrigin();
  const hook = probe((id) => useData(provider.query({ id }), { keepPrevious: true }), { input: 1 });
  await requests[0].resolve("one");
  hook.update(2);
  await settle(() => provider.query({ id: 1 }).setData("edited"));
  expect([hook.value, provider.query({ id: 1 }).meta.subscribers]).toEqual(["edited", 0]);
});

test("useRead's refresh fetches again", async () => {
  const { provider, requests } = manualOrigin();
  const hook = probe(() => {
    const { data, refresh } = useRead(provider);
    return { data, refresh };
  });
  await requests[0].resolve("one");
  await settle(() => void hook.value.refresh());
  await requests[1].resolve("two");
  expect(hook.value.data).toBe("two");
});

test("useReads leaves a status that is a key of the app's own state", () => {
  const { provider } = manualOrigin({ initialState: { status: "draft" } });
  expect(probe(() => useReads([provider])[0].status).value).toBe("draft");
});

test("useReads shows a change of status alone, as at a logout before any data", async () => {
  const { provider } = manualOrigin();
  const hook = probe(() => statusesOf(useReads([provider])));
  await settle(() => provider.cancel());
  expect(hook.value).toBe("pending");
  await settle(() => providers.reset({ refetch: false }));
  expect(hook.value).toBe("idle");
});

test("useReads turns idle if a logout comes between its commit and its effects", async () => {
  const { provider } = manualOrigin();
  const hook = probe(() => {
    const states = useReads([provider]);
    useLayoutEffect(() => void providers.reset({ refetch: false }), []);
    return statusesOf(states);
  });
  await settle();
  expect(hook.value).toBe("idle");
});

test.each([
  ["useReads", (provider) => useReads([provider])[0].error],
  ["useDataLoadingError", (provider) => useDataLoadingError(provider)[2]],
])("%s shows that an error has gone, though nothing else changed", async (_, useHook) => {
  const { provider, requests } = manualOrigin();
  const hook = probe(() => useHook(provider));
  await requests[0].reject(new Error("down"));
  expect([hook.value.message, logs.errors().length]).toEqual(["down", 1]);
  await settle(() => providers.reset({ refetch: false }));
  expect(hook.value).toBeNull();
});

test("useReads shows that a provider has loaded, though its data is as it was", async () => {
  const { provider } = manualOrigin({ initialState: { data: "same" } });
  const hook = probe(() => useReads([provider])[0].loaded);
  await settle(() => providers.reset({ refetch: false }));
  await settle(() => provider.setData("same"));
  expect(hook.value).toBe(true);
});

test("a spread of usePages has its flags, but no items", () => {
  const feed = paginate(manualOrigin().provider, { next: () => undefined });
  const keys = Object.keys(probe(() => usePages(feed)).value);
  expect(keys).toContain("hasMore");
  expect(keys).not.toContain("items");
});
