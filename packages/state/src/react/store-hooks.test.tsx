/** @jest-environment jsdom */
import { createScope } from "@headwater/core";
import { DataScope } from "@headwater/react";
import { createState } from "@headwater/state";
import { Select, usePath, useStore } from "@headwater/state/react";
import { act, fireEvent, render, renderHook } from "@testing-library/react";
import { memo, StrictMode } from "react";
import { makeCart } from "../../test/fixtures";

/** Renders a hook, and collects what each render gave. */
function rendersOf(useHook, options?) {
  const renders = [];
  const view = renderHook((props) => void renders.push(useHook(props)), options);
  return { renders, ...view };
}

describe("useStore without a selector", () => {
  const profile = () =>
    createState({ initial: { user: { name: "a", address: { city: "Bath", zip: 1 } }, n: 0 } });

  test("renders again only for what was read, at any depth", () => {
    const store = profile();
    const { renders } = rendersOf(() => useStore(store).user.address.city);
    act(() => store.at("n").set(1));
    act(() => store.at("user.address.zip").set(2));
    act(() => store.at("user.address.city").set("York"));
    expect(renders).toEqual(["Bath", "York"]);
  });

  test("gives a later render the newest value of what it had not read before", () => {
    const store = profile();
    const { renders, rerender } = rendersOf((wide) => {
      const state = useStore(store);
      return wide ? state.n : state.user.name;
    });
    act(() => store.at("n").set(1));
    rerender(true);
    act(() => store.at("n").set(2));
    expect(renders).toEqual(["a", 1, 2]);
  });

  test("follows what a memoised child read in an earlier render", () => {
    const store = createState({ initial: { items: [{ id: 1, text: "a" }], n: 0 } });
    const Row = memo(({ item }) => item.text);
    function List() {
      const { items, n } = useStore(store);
      return [n, items.map((item) => <Row key={item.id} item={item} />)];
    }
    const { container } = render(<List />, { wrapper: StrictMode });
    act(() => store.at("n").set(1));
    act(() => store.at("items.0.text").set("b"));
    expect(container.textContent).toBe("1b");
  });

  test("hands reducers the real objects, not its proxies", () => {
    const item = { id: 1, tags: ["x"] };
    const store = createState({
      initial: { items: [item], copy: null },
      actions: {
        remove: (state, gone) => ({ ...state, items: state.items.filter((each) => each !== gone) }),
      },
    });
    const { result } = renderHook(() => useStore(store).items[0]);
    const shown = result.current;
    expect(shown).not.toBe(item);
    act(() => store.at("copy").set({ ...shown }));
    act(() => store.actions.remove(shown));
    expect(store.get().items).toEqual([]);
    expect(store.get().copy.tags).toBe(item.tags);
  });

  test.each([
    ["a primitive", 1, 2, (n) => n],
    ["a Map", new Map(), new Map([[1, 1]]), (map) => map.size],
    [
      "frozen objects",
      Object.freeze({ a: Object.freeze({ b: 1 }) }),
      { a: { b: 2 } },
      (s) => s.a.b,
    ],
  ])("follows %s", (_, initial, next, read) => {
    const store = createState({ initial });
    const { renders } = rendersOf(() => read(useStore(store)));
    act(() => store.setData(next));
    expect(renders).toEqual([read(initial), read(next)]);
  });
});

describe("useStore with a selector", () => {
  test("renders again only when the selection's content changes", () => {
    const cart = makeCart();
    const { renders } = rendersOf(() => useStore(cart, (state) => ({ size: state.items.length })));
    act(() => cart.at("ui.open").set(true));
    act(() => cart.actions.add("a"));
    expect(renders).toEqual([{ size: 0 }, { size: 1 }]);
  });

  test("keeps the old value while equals says so", () => {
    const store = createState({ initial: 0 });
    const { renders } = rendersOf(() =>
      useStore(
        store,
        (n) => n,
        (a, b) => b - a < 10,
      ),
    );
    act(() => store.setData(5));
    act(() => store.setData(10));
    expect(renders).toEqual([0, 10]);
  });

  test("survives the removal of the item that a child selects", () => {
    const store = createState({ initial: { a: { text: "A" }, b: { text: "B" } } });
    const Row = ({ id }) => useStore(store, (state) => state[id].text);
    const List = () => useStore(store, Object.keys).map((id) => <Row key={id} id={id} />);
    const { container } = render(<List />);
    act(() => store.at("a").delete());
    expect(container.textContent).toBe("B");
  });
});

describe("usePath", () => {
  test("gives the value and one setter, with merge, clear and delete", () => {
    const cart = makeCart();
    const { renders } = rendersOf(() => usePath(cart, "ui"));
    const [[, set]] = renders;
    act(() => set((ui) => ({ open: !ui.open })));
    act(() => set.merge({ tab: 1 }));
    act(set.clear);
    act(set.delete);
    expect(renders).toEqual(
      [{ open: false }, { open: true }, { open: true, tab: 1 }, {}, undefined].map((ui) => [
        ui,
        set,
      ]),
    );
  });

  test("follows a path that changes, in the nearest scope", () => {
    const store = createState({ initial: { a: 1, b: 2 } });
    const scope = createScope();
    const wrapper = ({ children }) => <DataScope value={scope}>{children}</DataScope>;
    const { result, rerender } = renderHook((key) => usePath(store, key), {
      wrapper,
      initialProps: "a",
    });
    rerender("b");
    act(() => result.current[1]((n) => n * 10));
    expect([result.current[0], store.get().b]).toEqual([20, 2]);
  });

  test("settles with handlers that are written in place", () => {
    const store = createState({ initial: { n: 1 } });
    const { renders } = rendersOf(() => usePath(store, "n", { onRead: (n) => [n] }));
    act(() => renders[0][1](2));
    expect(renders.map(([value]) => value)).toEqual([[1], [2]]);
  });

  test("with 5,000 components on 5,000 paths, a write renders one and visits no other", () => {
    const keys = Array.from({ length: 5000 }, (_, at) => `k${at}`);
    const store = createState({
      initial: { cells: Object.fromEntries(keys.map((key) => [key, ""])) },
    });
    const rendered = [];
    const visited = [];
    const handlers = Object.fromEntries(
      keys.map((key) => [key, { onRead: (text) => (visited.push(key), text) }]),
    );
    function Cell({ id }) {
      rendered.push(id);
      return usePath(store, `cells.${id}`, handlers[id])[0] || null;
    }
    const { container } = render(keys.map((key) => <Cell key={key} id={key} />));
    rendered.length = visited.length = 0;
    act(() => store.at("cells.k1234").set("by path, "));
    act(() => store.dispatch(({ cells }) => ({ cells: { ...cells, k4321: "by action" } })));
    expect(container.textContent).toBe("by path, by action");
    expect([rendered, visited]).toEqual([
      ["k1234", "k4321"],
      ["k1234", "k4321"],
    ]);
  });
});

describe("Select", () => {
  const size = (state) => state.items.length;
  const open = (state) => state.ui.open;

  test("with no child renders the value, and leaves its parent alone", () => {
    const cart = makeCart();
    const Parent = jest.fn(() => <Select from={cart} selector={size} />);
    const { container } = render(<Parent />);
    expect(container.textContent).toBe("0");
    act(() => cart.actions.add("a"));
    expect([container.textContent, Parent.mock.calls.length]).toEqual(["1", 1]);
  });

  test.each([
    ["a function", size, 0, 1],
    ["an object", { size, open }, { size: 0, open: false }, { size: 1, open: false }],
    ["an array", [size, open], [0, false], [1, false]],
  ])("calls a function child with what %s selects, when that changes", (_, selector, ...values) => {
    const cart = makeCart();
    const child = jest.fn((value, dispatch) => (
      <button onClick={() => dispatch({ type: "add", payload: "a" })} />
    ));
    const { getByRole } = render(
      <Select from={cart} selector={selector}>
        {child}
      </Select>,
    );
    act(() => cart.at("other").set(1));
    fireEvent.click(getByRole("button"));
    expect(child.mock.calls.map(([value]) => value)).toEqual(values);
  });

  test("shows elements only while when holds and unless doesn't", () => {
    const cart = makeCart();
    const { container } = render(
      <Select from={cart} selector={size} when={(n) => n > 0} unless={(n) => n > 1}>
        <b>one</b>
      </Select>,
    );
    const shown = [container.textContent];
    for (const item of "ab") {
      act(() => cart.actions.add(item));
      shown.push(container.textContent);
    }
    expect(shown).toEqual(["", "one", ""]);
  });

  test.each([
    [{}, "x"],
    [{ when: true }, "x"],
    [{ when: false }, ""],
    [{ when: undefined }, ""],
    [{ unless: true }, ""],
    [{ unless: open }, "x"],
  ])("with %p shows %p", (props, text) => {
    expect(
      render(
        <Select from={makeCart()} {...props}>
          x
        </Select>,
      ).container.textContent,
    ).toBe(text);
  });
});
