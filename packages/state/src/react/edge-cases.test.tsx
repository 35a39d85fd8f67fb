/** @jest-environment jsdom */
import { createState } from "@headwater/state";
import { connect, useExpose, useExposed, useUiState, useUiValues } from "@headwater/state/react";
import { act, render, renderHook } from "@testing-library/react";
import * as React from "react";
import { freshId, makeCart } from "../../test/fixtures";

describe("connect", () => {
  function mount(connector) {
    const renders = [];
    const Connected = connector((props) => void renders.push(props));
    const { rerender } = render(<Connected at={0} />);
    return { renders, update: (at) => rerender(<Connected at={at} />) };
  }

  test("runs a map with one parameter only when its input changes", () => {
    const cart = makeCart();
    const mapState = jest.fn((state) => ({ items: [...state.items] }));
    const mapDispatch = jest.fn((dispatch) => ({ send: () => dispatch }));
    const { update } = mount(connect(cart, mapState, mapDispatch));
    update(1);
    act(() => cart.actions.add("a"));
    expect([mapState.mock.calls.length, mapDispatch.mock.calls.length]).toEqual([2, 1]);
  });

  test("runs a mapDispatch with own props only when those change", () => {
    const cart = makeCart();
    const mapDispatch = jest.fn((_, { at }) => ({ go: () => at }));
    const { update } = mount(connect(cart, { items: "items" }, mapDispatch));
    act(() => cart.actions.add("a"));
    update(1);
    expect(mapDispatch.mock.calls.map(([, { at }]) => at)).toEqual([0, 1]);
  });

  test("keeps the state when a local action returns nothing", () => {
    const cart = makeCart();
    const before = cart.get();
    const { renders } = mount(connect(cart, null, { look: () => {} }));
    act(() => renders[0].look(1, "not a callback"));
    expect(cart.get()).toBe(before);
  });

  test("lets a local action keep a type that the state has of its own", () => {
    const shape = createState({ initial: { type: "circle" } });
    const { renders } = mount(connect(shape, null, { become: (_, type) => ({ type }) }));
    act(() => renders[0].become("square"));
    expect(shape.get()).toEqual({ type: "square" });
  });

  test("names what it refuses", () => {
    const { renders } = mount(connect(makeCart(), null, { add: () => ({ type: "add" }) }));
    expect(renders[0].add).toThrow('"add" is an action creator; use (dispatch) => bindAction');
  });

  test("names a component by its displayName, or else calls it Component", () => {
    const connector = connect(makeCart());
    const named = Object.assign(() => null, { displayName: "Row" });
    expect([connector(named).displayName, connector(() => null).displayName]).toEqual([
      "Connect(Row)",
      "Connect(Component)",
    ]);
  });

  test("copies the app's statics, and none of React's", () => {
    const own = { rendered: 1, subtype: 1, page_size: 1 };
    const reacts = { defaultProps: {}, contextType: {}, childContextTypes: {}, _context: {} };
    const Page = Object.assign(() => null, own, reacts, { getDerivedStateFromProps: () => null });
    const Connected = connect(makeCart())(Page);
    expect(Connected).toMatchObject(own);
    const copied = [...Object.keys(reacts), "getDerivedStateFromProps"];
    expect(copied.filter((key) => Connected[key] === Page[key])).toEqual([]);
  });
});

describe("UI state", () => {
  test("useUiValues gives the same object while nothing changes", () => {
    const store = createState({ initial: {} });
    const { result, rerender } = renderHook(() => useUiValues("form", { a: 1 }, { store }));
    const { values } = result.current;
    rerender();
    expect(result.current.values).toBe(values);
  });

  test("useUiValues shows the initial value of a key that has been deleted", () => {
    const store = createState({ initial: {} });
    const { result } = renderHook(() => useUiValues("form", { a: 1, b: 2 }, { store }));
    act(() => store.at("form").set({ a: 5 }));
    expect(result.current.values).toEqual({ a: 5, b: 2 });
  });

  test("useUiState clears only its own key, and leaves one that the app has written", () => {
    const store = createState({ initial: { form: { other: 1 } } });
    renderHook(() => useUiState("form", "text", "a", { store })).unmount();
    expect(store.get()).toEqual({ form: { other: 1 } });
  });

  test("handlers follow the key and the latest initial value", () => {
    const store = createState({ initial: {} });
    const useField = ({ name, initial }) => useUiState("form", name, initial, { store });
    const { result, rerender } = renderHook(useField, { initialProps: { name: "a", initial: 1 } });
    rerender({ name: "b", initial: 2 });
    rerender({ name: "b", initial: 3 });
    act(result.current.resetValue);
    expect(store.get()).toEqual({ form: { b: 3 } });
  });

  test("unticking one checkbox of a group leaves the others, also where they are numbers", () => {
    const name = freshId();
    const { result } = renderHook(() => useUiState(name, "sizes", [1, 2]));
    const target = { type: "checkbox", value: "1", checked: false };
    act(() => result.current.handleInputChange({ target }));
    expect(result.current.value).toEqual([2]);
  });

  test.each([
    ["a ticked checkbox", { type: "checkbox", value: "3", checked: true }, [1, 2, 3]],
    [
      "a checkbox that is no number",
      { type: "checkbox", value: "XL", checked: true },
      [1, 2, "XL"],
    ],
    [
      "a select",
      { type: "select-multiple", selectedOptions: [{ value: "2" }, { value: "3" }] },
      [2, 3],
    ],
  ])("a list that began with numbers gets them from %s", (_, target, expected) => {
    const name = freshId();
    const { result } = renderHook(() => useUiState(name, "sizes", [1, 2]));
    act(() => result.current.handleInputChange({ target }));
    expect(result.current.value).toEqual(expected);
  });

  // React 18 has no Activity.
  if (React.Activity) {
    const fieldInActivity = () => {
      const store = createState({ initial: {} });
      const Field = () => useUiState("form", "text", "a", { store }).value;
      const page = (mode) => (
        <React.Activity mode={mode}>
          <Field />
        </React.Activity>
      );
      return { store, page };
    };

    test("is kept while its user is hidden", async () => {
      const { store, page } = fieldInActivity();
      const { rerender, container } = render(page("visible"));
      act(() => store.at("form").set({ text: "typed" }));
      await act(async () => rerender(page("hidden")));
      await act(async () => rerender(page("visible")));
      expect(container.textContent).toBe("typed");
    });

    test("is cleared when its last user unmounts while hidden", async () => {
      const { store, page } = fieldInActivity();
      const { rerender, unmount } = render(page("visible"));
      expect(store.get()).toEqual({ form: { text: "a" } });
      await act(async () => rerender(page("hidden")));
      await act(async () => unmount());
      expect(store.get()).toEqual({});
    });
  }
});

describe("useExpose", () => {
  test("offers a bare function as one that stays the same and calls the latest", () => {
    const name = freshId();
    const { rerender } = renderHook((n) => useExpose(name, () => n), { initialProps: 1 });
    const { result } = renderHook(() => useExposed(name));
    const first = result.current;
    rerender(2);
    expect([result.current === first, first()]).toEqual([true, 2]);
  });

  test("moves its offer when the name changes", () => {
    const names = [freshId(), freshId()];
    const { rerender } = renderHook((name) => useExpose(name, 1), { initialProps: names[0] });
    const { result } = renderHook(() => [useExposed(names[0]), useExposed(names[1])]);
    rerender(names[1]);
    expect(result.current).toEqual([undefined, 1]);
  });
});
