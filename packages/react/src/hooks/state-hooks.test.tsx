/** @jest-environment jsdom */
import { watchConsole } from "../test-support/console.cjs";
import { manualOrigin, settle } from "../test-support/manual-origin";
import { Provider, providers, Selector } from "@headwater/core";
import * as headwater from "@headwater/react";
import { act } from "@testing-library/react";
import { StrictMode, useLayoutEffect, version } from "react";
import { probe } from "../test-support/probe";
import { setups } from "../test-support/setups";

const { useData, useDataLoadedError, useDataLoadingError, useDataProvider } = headwater;
const { useError, useLoaded, useLoading, useRefresh } = headwater;
const logs = watchConsole();
const failure = new Error("down");

test("each Jest project runs on the React that it is meant for", () => {
  expect(parseInt(version)).toBe(globalThis.REACT_MAJOR ?? 19);
  expect(require("react-dom").version).toBe(version);
});

describe.each(setups)("%s", (_name, wrapper) => {
  const mount = (hook, input?) => probe(hook, { input, wrapper });

  describe.each([
    ["useRefresh", useRefresh, () => undefined],
    ["useData", useData, (s) => s.data],
    ["useLoading", useLoading, (s) => s.loading],
    ["useLoaded", useLoaded, (s) => s.loaded],
    ["useError", useError, (s) => s.error],
    ["useDataLoadingError", useDataLoadingError, (s) => [s.data, s.loading, s.error]],
    ["useDataLoadedError", useDataLoadedError, (s) => [s.data, s.loaded, s.error]],
  ])("%s", (_hook, useHook, pick) => {
    test("it follows the state, with a render only when what it returns changes", async () => {
      const { provider, requests } = manualOrigin();
      const expected = [pick(provider.state)];
      const hook = mount(useHook, provider);
      const steps = [
        () => {},
        () => requests[0].resolve("a"),
        () => settle(() => provider.cleanCache()),
        () => requests[1].reject(failure),
        () => settle(() => provider.cleanCache()),
        () => requests[2].resolve("a"),
        () => settle(() => provider.resetState()),
      ];
      for (const step of steps) {
        await step();
        const now = pick(provider.state);
        if (JSON.stringify(now) !== JSON.stringify(expected.at(-1))) expected.push(now);
        expect(hook.renders).toEqual(expected);
      }
      expect(logs.errors()).toHaveLength(1);
    });

    test("it reads with no arguments in a passive effect, and not on a later render", () => {
      const { provider } = manualOrigin();
      const read = jest.spyOn(provider, "read");
      let beforePaint;
      const hook = mount(function useSubject() {
        useHook(provider);
        useLayoutEffect(() => void (beforePaint = read.mock.calls.length), []);
      });
      hook.update();
      expect(beforePaint).toBe(0);
      expect(read.mock.calls).toEqual([[]]);
    });

    test("it reads synchronously at each clean, but not at resetState", async () => {
      const { provider, requests } = manualOrigin();
      mount(useHook, provider);
      await requests[0].resolve("a");
      const read = jest.spyOn(provider, "read");
      await settle(() => provider.resetState());
      expect(read).toHaveBeenCalledTimes(0);
      await settle(() => {
        provider.cleanCache();
        expect(read).toHaveBeenCalledTimes(1);
      });
    });

    test("it shows a new provider in that same render, reads it and leaves the old", async () => {
      const [a, b] = [manualOrigin(), manualOrigin({ initialState: { data: "b", loaded: true } })];
      const hook = mount(useHook, a.provider);
      await a.requests[0].resolve("a");
      const expected = pick(b.provider.state);
      const { length } = hook.renders;
      hook.update(b.provider);
      await settle(() => a.provider.cleanCache());
      expect(hook.renders[length]).toEqual(expected);
      expect([a.requests.length, b.requests.length]).toEqual([1, 1]);
    });

    test("it stops reading when unmounted", async () => {
      const { provider, requests } = manualOrigin();
      mount(useHook, provider).unmount();
      await settle(() => provider.cleanCache());
      expect(requests).toHaveLength(1);
      expect(provider.meta.subscribers).toBe(0);
    });

    test("it logs a failure, and neither throws nor retries", async () => {
      const { provider, requests } = manualOrigin();
      mount(useHook, provider);
      await requests[0].reject(failure);
      expect(logs.errors()).toEqual([
        `@headwater/react: Error "down" in provider "${provider.id}"`,
      ]);
      expect(requests).toHaveLength(1);
    });

    test.each([undefined, null, false, 0, ""])("it gives back the falsy provider %p", (x) => {
      const expected = pick({ data: x, loading: x, loaded: x, error: x });
      expect(mount(useHook, x).renders).toEqual([expected]);
    });
  });

  test("the first render shows the state from before the read", () => {
    expect(mount(useLoading, manualOrigin().provider).renders).toEqual([false, true]);
    const { provider } = manualOrigin({ initialState: { loading: true } });
    expect(mount(useLoading, provider).renders).toEqual([true]);
  });

  test("the first render shows a read that is under way", () => {
    const { provider } = manualOrigin();
    provider.read();
    expect(mount(useLoading, provider).renders).toEqual([true]);
  });

  test("a cacheTime that runs out causes no read", async () => {
    jest.useFakeTimers();
    const { provider, requests } = manualOrigin({ cacheTime: 100 });
    const hook = mount(useData, provider);
    await requests[0].resolve("a");
    await settle(() => jest.advanceTimersByTime(1000));
    hook.update(provider);
    expect(requests).toHaveLength(1);
  });

  test("each hook calls read, and only the cache makes one request of it", () => {
    for (const cache of [true, false]) {
      const { provider, requests } = manualOrigin({ cache });
      const read = jest.spyOn(provider, "read");
      mount(() => [useData(provider), useError(provider)]);
      expect(read).toHaveBeenCalledTimes(2);
      expect(requests).toHaveLength(cache ? 1 : 2);
    }
  });

  test("a read that takes no signal goes on after unmounting", async () => {
    jest.useFakeTimers();
    let answer;
    class Slow extends Provider {
      readMethod = () => new Promise((resolve) => (answer = resolve));
    }
    const provider = new Slow();
    mount(useData, provider).unmount();
    jest.advanceTimersByTime(10);
    await settle(() => answer("late"));
    expect(provider.state.data).toBe("late");
  });

  test("a selector is followed like any provider", async () => {
    const { provider, requests } = manualOrigin();
    const hook = mount(useData, new Selector(provider, (_query, n) => n * 2));
    await settle();
    await requests[0].resolve(1);
    await settle(() => provider.cleanCache());
    await requests[1].resolve(2);
    expect(hook.renders).toEqual([undefined, 2, 4]);
  });

  test.each([
    ["useData", useData, (value) => value],
    ["useDataLoadingError", useDataLoadingError, ([data]) => data],
    ["useDataLoadedError", useDataLoadedError, ([data]) => data],
  ])("%s compares old and new data with its equality function", (_hook, useHook, dataOf) => {
    const { provider } = manualOrigin();
    provider.setData({ id: 1, v: 1 });
    const equals = jest.fn((a, b) => a.id === b.id);
    const hook = mount(() => useHook(provider, equals));
    act(() => provider.setData({ id: 1, v: 2 }));
    act(() => provider.setData({ id: 2, v: 3 }));
    expect(hook.renders.map((value) => dataOf(value).v)).toEqual([1, 3]);
    expect(equals.mock.calls.map(([a, b]) => [a.v, b.v])).toEqual([
      [1, 2],
      [1, 3],
    ]);
  });

  test("an equality function holds back neither loading nor a new provider's data", async () => {
    const [a, b] = [manualOrigin().provider, manualOrigin().provider];
    a.setData("a");
    b.setData("b");
    const hook = mount((provider) => useDataLoadingError(provider, () => true), a);
    await settle(() => a.cleanCache());
    expect(hook.value).toEqual(["a", true, null]);
    hook.update(b);
    expect(hook.value).toEqual(["b", false, null]);
  });

  test.each([useDataLoadingError, useDataLoadedError])("a tuple is new at each render", (use) => {
    const hook = mount(use);
    hook.update();
    expect(hook.renders[1]).not.toBe(hook.renders[0]);
  });

  test("useDataProvider is useDataLoadingError, with one warning for each component", async () => {
    const { provider, requests } = manualOrigin();
    const hook = mount(useDataProvider, provider);
    probe(useDataProvider, { input: provider, wrapper: StrictMode });
    await requests[0].resolve("a");
    expect(hook.value).toEqual(["a", false, null]);
    const text = `@headwater/react: "useDataProvider" is deprecated. Please use "useDataLoadingError" instead.`;
    expect(logs.warnings()).toEqual([text, text]);
  });

  test.each([
    [undefined, "undefined"],
    [null, "null"],
    ["text", "text"],
    [Symbol("s"), "Symbol(s)"],
    [Object.create(null), "object"],
  ])("a rejection with %p is logged safely", async (reason, text) => {
    const { provider, requests } = manualOrigin();
    mount(useData, provider);
    await requests[0].reject(reason);
    expect(logs.errors()).toEqual([expect.stringContaining(`Error "${text}" in`)]);
  });

  test("each failure is logged once, however many hooks share it", async () => {
    const { provider, requests } = manualOrigin();
    mount(() => [useData(provider), useRefresh(provider)]);
    mount(useError, provider);
    await requests[0].reject(failure);
    expect(logs.errors()).toHaveLength(1);
    await settle(() => provider.cleanCache());
    await requests[1].reject(failure);
    expect(logs.errors()).toHaveLength(1);
  });
});

test("many cleans in a tick cost one request", async () => {
  const { provider, requests } = manualOrigin();
  probe(() => [useData(provider), useLoading(provider)]);
  await requests[0].resolve("a");
  await settle(() => [1, 2, 3].forEach(() => provider.cleanCache()));
  expect(requests).toHaveLength(2);
});

test("a subclass may use the name subscribe for its own ends", async () => {
  class Newsletter extends Provider {
    subscribe = jest.fn();
    readMethod = () => "number 1";
  }
  const provider = new Newsletter();
  const hook = probe(useData, { input: provider });
  await settle();
  expect(hook.value).toBe("number 1");
  expect(provider.subscribe).not.toHaveBeenCalled();
});

test("something that isn't a provider is refused by name", () => {
  expect(() => probe(() => useData("books"))).toThrow("NOT_A_PROVIDER");
  logs.errors();
});

test("under StrictMode a read that uses its signal is made once and not aborted", async () => {
  jest.useFakeTimers();
  const { provider, requests } = manualOrigin();
  const hook = probe(useData, { input: provider, wrapper: StrictMode });
  jest.advanceTimersByTime(10);
  expect(requests.map(({ signal }) => signal.aborted)).toEqual([false]);
  await requests[0].resolve("a");
  expect(hook.value).toBe("a");
});

test("a request goes on for a read() caller after the component has gone", () => {
  jest.useFakeTimers();
  const { provider, requests } = manualOrigin();
  const hook = probe(useData, { input: provider });
  provider.read();
  hook.unmount();
  jest.advanceTimersByTime(10);
  expect(requests.map(({ signal }) => signal.aborted)).toEqual([false]);
});

test("a request that nobody is left to want is aborted, with nothing logged", async () => {
  jest.useFakeTimers();
  const { provider, requests } = manualOrigin();
  probe(useData, { input: provider }).unmount();
  await settle(() => jest.advanceTimersByTime(10));
  expect(requests[0].signal.aborted).toBe(true);
});

test("after a logout no hook shows the last user's data, old or in flight", async () => {
  const { provider, requests } = manualOrigin();
  const hook = probe(() => [
    useData(provider),
    useData(provider, () => true),
    headwater.useRead(provider, { keepPrevious: true }).data,
    headwater.useReads([provider])[0].data,
  ]);
  await requests[0].resolve("A");
  await settle(() => provider.cleanCache());
  hook.renders.length = 0;
  await settle(() => providers.reset());
  await requests[1].resolve("A");
  await requests[2].resolve("B");
  expect(hook.renders.flat()).not.toContain("A");
  expect(hook.value).toEqual(["B", undefined, "B", "B"]);
});

test("useDataLoadedError renders for a first load that brings undefined", async () => {
  const { provider, requests } = manualOrigin();
  const hook = probe(() => useDataLoadedError(provider));
  await requests[0].resolve(undefined);
  expect(hook.value).toEqual([undefined, true, null]);
});
