/** @jest-environment jsdom */
import { createScope, defaultScope, providers, serialize } from "@headwater/core";
import { DataScope } from "@headwater/react";
import { addMiddleware } from "@headwater/state";
import { useExpose, useExposed, useView } from "@headwater/state/react";
import { act, render, renderHook } from "@testing-library/react";
import { StrictMode, useEffect, useState } from "react";
import { deferred } from "../../test/fixtures";

describe("useExpose", () => {
  function Player({ start = 0 }) {
    const [time, setTime] = useState(start);
    useExpose("player", { time, marks: [time], skip: (by) => setTime(time + by) });
    return null;
  }

  test("offers state and current methods to a component elsewhere, while mounted", () => {
    const { result } = renderHook(() => useExposed("player"));
    expect(result.current).toBeUndefined();
    const { unmount } = render(<Player />, { wrapper: StrictMode });
    const { skip } = result.current;
    act(() => skip(5));
    act(() => skip(5));
    expect(result.current).toEqual({ time: 10, marks: [10], skip });
    unmount();
    expect(result.current).toBeUndefined();
  });

  test("may be used by the exposing component's own parent, with no loop", () => {
    const Parent = jest.fn(() => [useExposed("player")?.time, <Player key="player" start={3} />]);
    expect(render(<Parent />).container.textContent).toBe("3");
    expect(Parent).toHaveBeenCalledTimes(2);
  });

  test("with a selector, renders only when that part changes", () => {
    render(<Player />);
    const useSkip = jest.fn(() => useExposed("player", (player) => player.skip));
    const { result } = renderHook(useSkip);
    act(() => result.current(1));
    expect(useSkip).toHaveBeenCalledTimes(1);
  });

  test("of two under one name, the later is seen, and then the earlier again", () => {
    const { result } = renderHook(() => useExposed("player", (player) => player.time));
    render(<Player start={1} />);
    const later = render(<Player start={2} />);
    expect(result.current).toBe(2);
    later.unmount();
    expect(result.current).toBe(1);
  });

  test("is still offered after a logout, and never enters a snapshot", () => {
    const { result } = renderHook(() => useExposed("player"));
    render(<Player start={1} />);
    act(() => providers.reset());
    expect(result.current.time).toBe(1);
    expect(serialize(defaultScope.dehydrate())).not.toContain("player");
  });

  test("may unmount after its scope has been disposed of", () => {
    const scope = createScope();
    const wrapper = ({ children }) => <DataScope value={scope}>{children}</DataScope>;
    const { unmount } = render(<Player />, { wrapper });
    scope.dispose();
    expect(unmount).not.toThrow();
  });

  test("offers a new value before the browser can paint", () => {
    const log = [];
    function Tool({ name }) {
      useEffect(() => void log.push(`painted ${name}`));
      useExpose("tool", name);
      return null;
    }
    const { rerender } = render(<Tool name="pen" />);
    const remove = addMiddleware(() => (next) => (action) => (log.push("offered"), next(action)));
    rerender(<Tool name="brush" />);
    remove();
    expect(log).toEqual(["painted pen", "offered", "painted brush"]);
  });

  test("stays in its scope", () => {
    const scope = createScope();
    const wrapper = ({ children }) => <DataScope value={scope}>{children}</DataScope>;
    render(<Player />, { wrapper });
    const seen = (options?) => renderHook(() => useExposed("player")?.time, options).result.current;
    expect([seen({ wrapper }), seen()]).toEqual([0, undefined]);
  });
});

describe("useView", () => {
  function visit(initialProps, wrapper?) {
    const log = [];
    const view = renderHook(
      (params) =>
        useView(
          {
            initialize({ id }, { signal }) {
              log.push(`enter ${id}`);
              return new Promise((_, reject) => {
                signal.onabort = () => (log.push(`abort ${id}`), reject(signal.reason));
              });
            },
            terminate: ({ id }) => log.push(`leave ${id}`),
          },
          params,
        ),
      { initialProps, wrapper },
    );
    return { log, ...view };
  }

  test("enters, and aborts before it leaves, also between params", () => {
    const { log, rerender, unmount } = visit({ id: 1 });
    rerender({ id: 2 });
    unmount();
    expect(log).toEqual(["enter 1", "abort 1", "leave 1", "enter 2", "abort 2", "leave 2"]);
  });

  const cyclic = (n) => ((list) => (list.push(list), list))([n]);
  test.each([
    ["nested objects", (n) => ({ a: [{ n }] })],
    ["dates", (n) => new Date(n)],
    ["sets", (n) => new Set([n])],
    ["search params", (n) => new URLSearchParams({ n })],
    ["cycles", cyclic],
  ])("compares %s by value", (_, make) => {
    const { log, rerender } = visit({ id: 1, more: make(1) });
    rerender({ more: make(1), id: 1 });
    expect(log).toHaveLength(1);
    rerender({ id: 1, more: make(2) });
    expect(log).toHaveLength(4);
  });

  const aborted = new DOMException("Aborted", "AbortError");
  test.each([
    ["reports a failure", new Error("offline"), false, "rejected"],
    ["reports a failure that comes after leaving", new Error("offline"), true, "rejected"],
    ["reports an abort that isn't its own", aborted, false, "rejected"],
    ["keeps quiet about the abort that leaving causes", aborted, true, "fulfilled"],
  ])("%s", async (_, error, leaves, status) => {
    const { promise, reject } = deferred();
    // What the hook chains on is the promise whose rejection would go unhandled.
    const then = jest.spyOn(promise, "then");
    const { unmount } = renderHook(() => useView({ initialize: () => promise }));
    if (leaves) unmount();
    reject(error);
    expect(await Promise.allSettled([then.mock.results[0].value])).toMatchObject([{ status }]);
  });

  test("ends up entered under StrictMode", () => {
    const log = [];
    function Page() {
      useView({ initialize: () => log.push("enter"), terminate: () => log.push("leave") });
      return null;
    }
    render(
      <StrictMode>
        <Page />
      </StrictMode>,
    );
    expect(log).toEqual(["enter", "leave", "enter"]);
  });
});
