/** @jest-environment jsdom */
import { watchConsole } from "../test-support/console.cjs";
import { manualOrigin, settle } from "../test-support/manual-origin";
import { createScope, paginate, providers } from "@headwater/core";
import { DataScope, useData, usePages, useRead, useReads, useScoped } from "@headwater/react";
import { render } from "@testing-library/react";
import { Fragment, memo, startTransition, StrictMode, Suspense, useState } from "react";
import { probe } from "../test-support/probe";

const logs = watchConsole();
const failure = new Error("down");

describe("useRead", () => {
  test("it gives the four fields", async () => {
    const { provider, requests } = manualOrigin();
    const hook = probe(() => ({ ...useRead(provider) }));
    await requests[0].resolve("a");
    expect(hook.renders).toEqual([
      { data: undefined, loading: false, loaded: false, error: null },
      { data: undefined, loading: true, loaded: false, error: null },
      { data: "a", loading: false, loaded: true, error: null },
    ]);
  });

  test("it renders only for the fields that were read", async () => {
    const { provider, requests } = manualOrigin();
    const hook = probe(() => useRead(provider).data);
    await requests[0].resolve("a");
    await settle(() => provider.cleanCache());
    await requests[1].resolve("a");
    expect(hook.renders).toEqual([undefined, "a"]);
  });

  test("a field first read in a later render is current, and followed from then on", async () => {
    const { provider, requests } = manualOrigin();
    const hook = probe((field) => useRead(provider)[field], { input: "error" });
    hook.update("loading");
    await requests[0].resolve("a");
    expect(hook.renders).toEqual([null, true, false]);
  });

  test("a field first read by an event handler is current", async () => {
    const { provider, requests } = manualOrigin();
    const hook = probe(() => useRead(provider));
    const result = hook.value;
    await requests[0].resolve("a");
    expect(hook.renders).toHaveLength(1);
    await settle(() => expect(result.data).toBe("a"));
  });

  test("a field that a render has read keeps that render's value", async () => {
    const { provider, requests } = manualOrigin();
    const hook = probe(() => [useRead(provider)].map((state) => ({ state, data: state.data }))[0]);
    await requests[0].resolve("a");
    expect(hook.renders.map(({ state }) => state.data)).toEqual([undefined, "a"]);
  });

  test("the result is new just when the state is, as memoised children need", async () => {
    const { provider, requests } = manualOrigin();
    const seen = [];
    const Child = memo(({ result }) => (seen.push(result.data), null));
    const Parent = () => <Child result={useRead(provider)} />;
    const view = render(<Parent />);
    await requests[0].resolve("a");
    view.rerender(<Parent />);
    expect(seen).toEqual([undefined, "a"]);
  });

  test("a falsy provider is every field", () => {
    expect({ ...probe(() => useRead(null, { select: (x) => x.y })).value }).toEqual({
      data: null,
      loading: null,
      loaded: null,
      error: null,
    });
  });
});

describe.each([
  ["useData", useData],
  ["useRead", (provider, options) => useRead(provider, options).data],
])("the options of %s", (_name, useValue) => {
  test("select is spared undefined, and only a new selection renders", async () => {
    const { provider, requests } = manualOrigin();
    const hook = probe(() => useValue(provider, { select: (list) => list.filter((n) => n > 1) }));
    await requests[0].resolve([1, 2]);
    await settle(() => provider.setData([0, 2]));
    await settle(() => provider.setData([2, 3]));
    hook.update();
    expect(hook.renders).toEqual([undefined, [2], [2, 3], [2, 3]]);
    expect(hook.renders[3]).toBe(hook.renders[2]);
  });

  test("a select that keeps its identity runs once for each value", async () => {
    const { provider, requests } = manualOrigin();
    const select = jest.fn((text) => text.length);
    const hook = probe(() => useValue(provider, { select }));
    await requests[0].resolve("abc");
    hook.update();
    expect(select).toHaveBeenCalledTimes(1);
  });

  test("a new select applies in that render, with no read", () => {
    const { provider } = manualOrigin();
    provider.setData(["a", "b"]);
    const read = jest.spyOn(provider, "read");
    const hook = probe((at) => useValue(provider, { select: (list) => list[at] }), { input: 0 });
    hook.update(1);
    expect(hook.renders).toEqual(["a", "b"]);
    expect(read).toHaveBeenCalledTimes(1);
  });

  test("a select that makes a new instance each time doesn't loop", async () => {
    const { provider, requests } = manualOrigin();
    class Shelf {}
    const hook = probe(() => useValue(provider, { select: () => new Shelf() }));
    await requests[0].resolve("a");
    expect(hook.renders).toHaveLength(2);
  });

  test("equals compares the selections", async () => {
    const { provider } = manualOrigin();
    provider.setData({ n: 1 });
    const options = { select: ({ n }) => n, equals: (a, b) => Math.abs(a - b) < 5 };
    const hook = probe(() => useValue(provider, options));
    for (const n of [3, 5, 7]) await settle(() => provider.setData({ n }));
    expect(hook.renders).toEqual([1, 7]);
  });

  describe.each([
    ["plainly", Fragment],
    ["under StrictMode", StrictMode],
  ])("%s", (_mode, wrapper) => {
    function search(options) {
      const { provider, requests } = manualOrigin();
      const useSearch = (text) => useValue(text && provider.query({ text }), options);
      return { provider, requests, hook: probe(useSearch, { input: "a", wrapper }) };
    }

    test("keepPrevious never blanks, past providers that never load", async () => {
      const { hook, requests } = search({ keepPrevious: true });
      await requests[0].resolve("A");
      hook.renders.length = 0;
      hook.update("b");
      hook.update("c");
      expect(hook.value).toBe("A");
      await requests[2].resolve("C");
      hook.update("d");
      expect([...new Set(hook.renders)]).toEqual(["A", "C"]);
      expect(hook.value).toBe("C");
    });

    test("keepPrevious keeps nothing across a falsy provider", async () => {
      const { hook, requests } = search({ keepPrevious: true });
      await requests[0].resolve("A");
      hook.update(null);
      hook.update("b");
      expect(hook.value).toBeUndefined();
    });

    test("keepPrevious keeps nothing across a logout", async () => {
      const { hook, requests } = search({ keepPrevious: true });
      await requests[0].resolve("A");
      hook.update("b");
      await settle(() => providers.reset());
      expect(hook.value).toBeUndefined();
    });

    test("debounce reads the first provider at once, and a later one once it has stayed", async () => {
      jest.useFakeTimers();
      const { hook, requests } = search({ debounce: 100 });
      for (const text of ["ab", "abc"]) {
        hook.update(text);
        await settle(() => jest.advanceTimersByTime(99));
      }
      expect(requests.map(({ signal }) => signal.aborted)).toEqual([true]);
      await settle(() => jest.advanceTimersByTime(1));
      await requests[1].resolve("ABC");
      expect(requests.map(({ query }) => query.text)).toEqual(["a", "abc"]);
      expect(hook.value).toBe("ABC");
    });

    test("debounce shows cached data at once, and reads nothing after unmounting", async () => {
      jest.useFakeTimers();
      const { hook, requests } = search({ debounce: 100 });
      await requests[0].resolve("A");
      hook.update("b");
      hook.update("a");
      expect(hook.value).toBe("A");
      hook.update("c");
      hook.unmount();
      jest.advanceTimersByTime(1000);
      expect(requests).toHaveLength(1);
    });
  });
});

test("with keepPrevious, the flags are those of the new provider", async () => {
  const [a, b] = [manualOrigin(), manualOrigin()];
  const hook = probe((p) => ({ ...useRead(p, { keepPrevious: true }) }), { input: a.provider });
  await a.requests[0].resolve("A");
  hook.update(b.provider);
  expect(hook.value).toEqual({ data: "A", loading: true, loaded: false, error: null });
  await b.requests[0].reject(failure);
  expect(hook.value).toEqual({ data: "A", loading: false, loaded: false, error: failure });
  logs.errors();
});

test("a transition that hasn't committed reads nothing, and the screen stays live", async () => {
  const [a, b] = [manualOrigin(), manualOrigin()];
  const never = new Promise(() => {});
  let choose;
  function Page() {
    const [provider, setProvider] = useState(a.provider);
    choose = setProvider;
    const { data } = useRead(provider, { keepPrevious: true, select: (text) => `${text}!` });
    if (provider === b.provider) throw never;
    return data;
  }
  const { container } = render(
    <Suspense fallback="waiting">
      <Page />
    </Suspense>,
  );
  await a.requests[0].resolve("one");
  await settle(() => startTransition(() => choose(b.provider)));
  await settle(() => a.provider.setData("two"));
  expect(container.textContent).toBe("two!");
  expect(b.requests).toHaveLength(0);
});

describe("useReads", () => {
  function list(input, options?, wrapper?) {
    const { provider, requests } = manualOrigin(options);
    const useList = (ids) => useReads(ids.map((id) => id && provider.query({ id })));
    return { provider, requests, hook: probe(useList, { input, wrapper }) };
  }

  test("it gives each state in order, for falsy and repeated providers too", async () => {
    const { hook, requests } = list([1, null, 2, 1], {}, StrictMode);
    await requests[1].resolve("two");
    expect(hook.value.map(({ data }) => data)).toEqual([undefined, null, "two", undefined]);
    await requests[0].resolve("one");
    expect(hook.value.map(({ data }) => data)).toEqual(["one", null, "two", "one"]);
    expect(requests).toHaveLength(2);
  });

  test("a changed list reads only newcomers, and leaves those that went", async () => {
    const { hook, provider, requests } = list([1, 2], { cache: false });
    hook.update([2, 3, 4]);
    expect(requests.map(({ query }) => query.id)).toEqual([1, 2, 3, 4]);
    expect(provider.children.map(({ meta }) => meta.subscribers)).toEqual([0, 1, 1, 1]);
    hook.unmount();
    expect(provider.children.map(({ meta }) => meta.subscribers)).toEqual([0, 0, 0, 0]);
  });

  test("the list keeps its identity while no state changes", () => {
    const { hook } = list([1, null]);
    const before = hook.value;
    hook.update([1, null]);
    expect(hook.value).toBe(before);
  });

  test("a list that loses its end is shorter", () => {
    const { hook } = list([1, 2]);
    hook.update([1]);
    expect(hook.value).toHaveLength(1);
  });

  test("a clean of a thousand costs one render", async () => {
    const { provider } = manualOrigin();
    const children = Array.from({ length: 1000 }, (_, id) => provider.query({ id }));
    children.forEach((child) => child.setData(1));
    const hook = probe(() => useReads(children));
    await settle(() => provider.cleanCache());
    expect(hook.renders).toHaveLength(2);
    expect(hook.value.every(({ loading }) => loading)).toBe(true);
  });

  test.each([
    [undefined, /INVALID_OPTIONS.*needs an array/],
    [["books"], "NOT_A_PROVIDER"],
  ])("%j is refused", (input, code) => {
    expect(() => probe(useReads, { input })).toThrow(code);
    logs.errors();
  });
});

describe("usePages", () => {
  async function feed() {
    const { provider, requests } = manualOrigin();
    const pages = paginate(provider, { next: (page) => (page < 2 ? { after: page } : undefined) });
    const hook = probe(() => ({ ...usePages(pages, { select: (all) => all.join() }) }));
    await settle();
    await requests[0].resolve(1);
    return { hook, requests };
  }

  test("it follows a feed to its end, with one request for repeated calls", async () => {
    const { hook, requests } = await feed();
    const { readMore } = hook.value;
    expect(hook.value).toMatchObject({ data: "1", hasMore: true, loadingMore: false });
    await settle(() => [readMore(), readMore()]);
    expect(hook.value).toMatchObject({ data: "1", loadingMore: true });
    await requests[1].resolve(2);
    expect(hook.value).toMatchObject({ data: "1,2", hasMore: false, loadingMore: false, readMore });
    expect(requests).toHaveLength(2);
  });

  test("a page that fails is the error, logged once, and the others stay", async () => {
    const { hook, requests } = await feed();
    await settle(() => hook.value.readMore());
    await requests[1].reject(failure);
    expect(hook.value).toMatchObject({ data: "1", error: failure, loadingMore: false });
    expect(logs.errors()).toHaveLength(1);
  });

  test("readMore is that of the present feed", async () => {
    const { provider, requests } = manualOrigin();
    const pages = paginate(provider, { next: (page) => ({ after: page }) });
    const hook = probe(usePages, { input: null });
    hook.update(pages);
    await settle();
    await requests[0].resolve(1);
    await settle(() => hook.value.readMore());
    expect(requests[1].query).toEqual({ after: 1 });
  });

  test("with no feed there is no more to read", async () => {
    const { value } = probe(() => usePages(null));
    expect([value.data, value.hasMore, await value.readMore()]).toEqual([null, false, null]);
  });
});

describe("DataScope", () => {
  test("each scope's hooks use its own twins", async () => {
    const { provider, requests } = manualOrigin();
    const Name = () => <p>{useData(provider)}</p>;
    const [one, two] = [1, 2].map((user) => createScope({ context: { user } }));
    const { container } = render(
      <DataScope value={one}>
        <Name />
        <DataScope value={two}>
          <Name />
        </DataScope>
      </DataScope>,
    );
    for (const { resolve, context } of requests) await resolve(`user-${context.user}`);
    expect(container.innerHTML).toBe("<p>user-1</p><p>user-2</p>");
    expect(provider.state.loaded).toBe(false);
  });

  test("a new scope shows nothing of the old, even with keepPrevious", async () => {
    const { provider, requests } = manualOrigin();
    const Name = () => useData(provider, { keepPrevious: true });
    const page = () => (
      <DataScope value={createScope()}>
        <Name />
      </DataScope>
    );
    const view = render(page());
    await requests[0].resolve("user-1");
    view.rerender(page());
    expect(view.container.textContent).toBe("");
  });

  test("useScoped gives the twin, or with no scope the provider", () => {
    const { provider } = manualOrigin();
    const scope = createScope();
    const wrapper = ({ children }) => <DataScope value={scope}>{children}</DataScope>;
    expect(probe(useScoped, { input: provider, wrapper }).value).toBe(scope.get(provider));
    expect(probe(useScoped, { input: null, wrapper }).value).toBeNull();
    expect(probe(useScoped, { input: provider }).value).toBe(provider);
  });

  test("a missing scope is refused, not taken for the default", () => {
    expect(() => render(<DataScope value={undefined} />)).toThrow(/INVALID_OPTIONS.*DataScope/);
    logs.errors();
  });
});
