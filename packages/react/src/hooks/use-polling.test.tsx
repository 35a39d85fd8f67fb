/** @jest-environment jsdom */
import { watchConsole } from "../test-support/console.cjs";
import { manualOrigin, settle } from "../test-support/manual-origin";
import { createScope, Selector } from "@headwater/core";
import { DataScope, useData, usePolling, withPolling } from "@headwater/react";
import { render } from "@testing-library/react";
import { StrictMode } from "react";
import { probe } from "../test-support/probe";
import { setups } from "../test-support/setups";

const logs = watchConsole();
beforeEach(() => jest.useFakeTimers());
const pass = (ms) => jest.advanceTimersByTime(ms);
const force = { force: true };

function polled(options?) {
  const { provider, requests } = manualOrigin(options);
  const { calls } = jest.spyOn(provider, "cleanDependenciesCache").mock;
  return { provider, requests, cleans: calls };
}

describe.each(setups)("%s", (_name, wrapper) => {
  const mount = (...input) => probe((args) => usePolling(...args), { input, wrapper });
  const mountWrapped = (...args) => {
    const Polling = withPolling(...args)(() => null);
    return render(<Polling />, { wrapper });
  };

  describe.each([
    ["usePolling", mount],
    ["withPolling", mountWrapped],
  ])("%s", (_kind, start) => {
    test.each([
      [[], 5000, {}],
      [[100], 100, {}],
      [[force], 5000, force],
      [[100, force], 100, force],
      [[undefined, force], 5000, force],
      [[force, { force: false }], 5000, force],
    ])("given %j it cleans at once, then every %i ms, and never reads", (args, ms, options) => {
      const { provider, requests, cleans } = polled();
      start(provider, ...args);
      pass(2 * ms - 1);
      expect(cleans).toEqual([[options], [options]]);
      pass(1);
      expect(cleans).toHaveLength(3);
      expect(requests).toHaveLength(0);
    });
  });

  test("a reading hook placed earlier spares the first clean", () => {
    const { provider, requests, cleans } = polled();
    probe(() => [useData(provider), usePolling(provider)], { wrapper });
    expect([requests.length, cleans.length]).toEqual([1, 0]);
  });

  test("a tick is skipped while the provider is loading", async () => {
    const { provider, requests } = polled();
    probe(() => [useData(provider), usePolling(provider, 100)], { wrapper });
    await settle(() => pass(350));
    expect(requests).toHaveLength(1);
    await requests[0].resolve("a");
    await settle(() => pass(50));
    expect(requests).toHaveLength(2);
  });

  test("polling a selector cleans its origins, but for the exceptions", async () => {
    const [a, b] = [manualOrigin(), manualOrigin()];
    a.provider.setData(1);
    b.provider.setData(2);
    const sum = new Selector([a.provider, b.provider], (_query, [x, y]) => x + y);
    probe(() => [useData(sum), usePolling(sum, 100, { except: [b.provider] })], { wrapper });
    await settle();
    await settle(() => pass(100));
    expect([a.requests.length, b.requests.length]).toEqual([1, 0]);
  });

  test("a further poller neither cleans nor restarts the timer", () => {
    const { provider, cleans } = polled();
    mount(provider, 100);
    pass(60);
    mount(provider, 100);
    mount(provider, 300).unmount();
    expect(cleans).toHaveLength(1);
    pass(40);
    expect(cleans).toHaveLength(2);
    pass(99);
    expect(cleans).toHaveLength(2);
  });

  test("the period is the shortest among those mounted, and ends with the last", () => {
    const { provider, cleans } = polled();
    const slow = mount(provider, 1000);
    const fast = mount(provider, 100);
    pass(350);
    expect(cleans).toHaveLength(4);
    fast.unmount();
    pass(999);
    expect(cleans).toHaveLength(4);
    pass(1);
    slow.unmount();
    pass(10_000);
    expect(cleans).toHaveLength(5);
  });

  test("the current options of the oldest poller apply", () => {
    const { provider, cleans } = polled();
    const oldest = mount(provider, 100, { n: 1 });
    mount(provider, 100, { n: 3 });
    pass(100);
    oldest.update([provider, 100, { n: 2 }]);
    pass(100);
    oldest.unmount();
    pass(100);
    expect(cleans.map(([{ n }]) => n)).toEqual([1, 1, 2, 3]);
  });

  test("a new options object neither cleans nor restarts the timer", () => {
    const { provider, cleans } = polled();
    const hook = mount(provider, {});
    pass(3000);
    hook.update([provider, {}]);
    expect(cleans).toHaveLength(1);
    pass(2000);
    expect(cleans).toHaveLength(2);
  });

  test("a new interval or provider starts afresh", () => {
    const [a, b] = [polled(), polled()];
    const hook = mount(a.provider, 100);
    hook.update([a.provider, 200]);
    pass(199);
    hook.update([b.provider, 200]);
    pass(200);
    expect([a.cleans.length, b.cleans.length]).toEqual([2, 2]);
  });

  test("a falsy provider sets no timer", () => {
    const before = jest.getTimerCount();
    mount(null, 100);
    expect(jest.getTimerCount()).toBe(before);
  });
});

test.each(["constructor", "toString", "__proto__"])("the id %s can be polled", (id) => {
  const { provider, cleans } = polled({ id });
  probe(() => usePolling(provider, 100));
  pass(100);
  expect(cleans).toHaveLength(2);
});

test.each([2 ** 32, Infinity])("an interval of %d ms doesn't collapse", (ms) => {
  const { provider, cleans } = polled();
  probe(() => usePolling(provider, ms));
  pass(2 ** 31 + 10);
  expect(cleans).toHaveLength(1);
});

test.each([NaN, -1, false, "soon", ""])("an interval of %p is refused", (ms) => {
  const { provider } = polled();
  expect(() => probe(() => usePolling(provider, ms))).toThrow("INVALID_OPTIONS");
  logs.errors();
});

test("StrictMode leaves one timer and costs one request", async () => {
  const { provider, requests, cleans } = polled();
  probe(() => [usePolling(provider, 100), useData(provider)], { wrapper: StrictMode });
  await requests[0].resolve("a");
  expect(requests).toHaveLength(1);
  await settle(() => pass(100));
  expect(cleans).toHaveLength(2);
});

test("in a scope it polls the twin, until the scope is disposed of", () => {
  const { provider, cleans } = polled();
  const scope = createScope();
  const twinCleans = jest.spyOn(scope.get(provider), "cleanDependenciesCache");
  const wrapper = ({ children }) => <DataScope value={scope}>{children}</DataScope>;
  probe(() => usePolling(provider, 100), { wrapper });
  pass(100);
  scope.dispose();
  pass(1000);
  expect([cleans.length, twinCleans.mock.calls.length]).toEqual([0, 2]);
});
