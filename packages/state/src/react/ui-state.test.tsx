/** @jest-environment jsdom */
import { createScope, providers } from "@headwater/core";
import { DataScope } from "@headwater/react";
import { createState } from "@headwater/state";
import { useUiState, useUiValues } from "@headwater/state/react";
import { act, fireEvent, render, renderHook } from "@testing-library/react";
import { StrictMode, Suspense } from "react";
import { freshId } from "../../test/fixtures";

const strictly = (useHook, initialProps?) =>
  renderHook(useHook, { wrapper: StrictMode, initialProps });
const newStore = (initial = {}) => createState({ initial });

describe("useUiState", () => {
  test("is shared by name, and the first initial value counts", () => {
    const name = freshId();
    const one = strictly(() => useUiState(name, "n", 1));
    const two = strictly(() => useUiState(name, "n", 100));
    const other = strictly(() => useUiState(name, "other", 5));
    const { updateValue } = two.result.current;
    act(() => updateValue((n) => n + 1));
    expect([one, two, other].map(({ result }) => result.current.value)).toEqual([2, 2, 5]);
    act(one.result.current.resetValue);
    expect(two.result.current).toMatchObject({ value: 1, updateValue });
  });

  test("is cleared when its last user unmounts, and not before", () => {
    const store = newStore();
    const [one, two] = [1, 2].map(() => strictly(() => useUiState("form", "text", "", { store })));
    act(() => one.result.current.updateValue("typed"));
    one.unmount();
    expect(store.get()).toEqual({ form: { text: "typed" } });
    two.unmount();
    expect(store.get()).toEqual({});
  });

  test("with retain, is there for the next user", () => {
    const name = freshId();
    const first = strictly(() => useUiState(name, "text", "", { retain: true }));
    act(() => first.result.current.updateValue("typed"));
    first.unmount();
    expect(strictly(() => useUiState(name, "text", "")).result.current.value).toBe("typed");
  });

  test("with retain, outlasts a later user that doesn't ask for it", async () => {
    const store = newStore();
    for (const retain of [true, false]) {
      const { unmount } = renderHook(() => useUiState("form", "text", "a", { store, retain }));
      await act(async () => unmount());
    }
    expect(store.get()).toEqual({ form: { text: "a" } });
  });

  test("keeps a value from before mounting through StrictMode's second mount", async () => {
    const store = newStore({ form: { text: "from the server" } });
    const { result } = strictly(() => useUiState("form", "text", "", { store }));
    await act(async () => {});
    expect(result.current.value).toBe("from the server");
  });

  test("passes from a component to the one that replaces it", async () => {
    const store = newStore();
    const Step = () => useUiState("wizard", "text", "", { store }).value;
    const { container, rerender } = render(<Step key={1} />);
    act(() => store.at("wizard.text").set("typed"));
    await act(async () => rerender(<Step key={2} />));
    expect(container.textContent).toBe("typed");
  });

  test("is cleared when its last user unmounts while suspended", async () => {
    const store = newStore();
    const never = new Promise(() => {});
    const Field = () => useUiState("form", "text", "a", { store }).value;
    const Slow = () => {
      throw never;
    };
    const page = (slow) => (
      <Suspense>
        <Field />
        {slow && <Slow />}
      </Suspense>
    );
    const { rerender, unmount } = render(page(false));
    await act(async () => rerender(page(true)));
    expect(store.get()).toEqual({ form: { text: "a" } });
    await act(async () => unmount());
    expect(store.get()).toEqual({});
  });

  test("in a store of the app's, enters snapshots only once changed", () => {
    const scope = createScope();
    const store = createState({ id: freshId(), initial: {} });
    const wrapper = ({ children }) => <DataScope value={scope}>{children}</DataScope>;
    const { result } = renderHook(() => useUiState("form", "n", 1, { store }), { wrapper });
    expect(scope.dehydrate().entries).toEqual([]);
    act(() => result.current.updateValue(2));
    expect(scope.dehydrate().entries).toMatchObject([{ data: { form: { n: 2 } } }]);
  });

  test("clears the old key when the key changes, and takes dots as part of it", () => {
    const store = newStore();
    strictly((key) => useUiState("files", key, key, { store }), "a.txt").rerender("b.txt");
    expect(store.get()).toEqual({ files: { "b.txt": "b.txt" } });
  });

  test("shows the initial value again after a logout", () => {
    const name = freshId();
    const { result } = strictly(() => useUiState(name, "n", 1));
    act(() => result.current.updateValue(5));
    act(() => providers.reset());
    act(() => result.current.updateValue((n) => n + 1));
    expect(result.current.value).toBe(2);
  });

  test("stays in its scope, out of snapshots, and may unmount after disposal", () => {
    const name = freshId();
    const scope = createScope();
    const wrapper = ({ children }) => <DataScope value={scope}>{children}</DataScope>;
    const inside = renderHook(() => useUiState(name, "n", 1), { wrapper });
    const outside = renderHook(() => useUiState(name, "n", 1));
    act(() => inside.result.current.updateValue(2));
    expect([outside.result.current.value, scope.dehydrate().entries]).toEqual([1, []]);
    scope.dispose();
    inside.unmount();
  });
});

describe("handleInputChange", () => {
  const type = (value) => (field) => fireEvent.change(field, { target: { value } });
  function choose(field) {
    field.options[1].selected = true;
    fireEvent.change(field);
  }
  const options = ["a", "b"].map((each) => <option key={each}>{each}</option>);

  test.each([
    ["text", "", {}, type("007"), "007"],
    ["digits in a field of text", "", {}, type("42"), "42"],
    ["a number", 0, { type: "number" }, type("1.50"), 1.5],
    ["an emptied number", 1, { type: "number", defaultValue: 1 }, type(""), ""],
    ["a number that is still being typed", 0, {}, type("1."), "1."],
    ["a numbered radio button", 1, { type: "radio", value: 2 }, fireEvent.click, 2],
    ["a checkbox", false, { type: "checkbox" }, fireEvent.click, true],
    ["a checkbox of a group", ["a"], { type: "checkbox", value: "b" }, fireEvent.click, ["a", "b"]],
    [
      "an unticked one",
      ["a"],
      { type: "checkbox", value: "a", defaultChecked: true },
      fireEvent.click,
      [],
    ],
    ["a multiple choice", [], { multiple: true, children: options }, choose, ["b"]],
    ["a named field of a plain value", "", { name: "b" }, type("x"), "x"],
    ["a named field of an object", { a: 1, b: "" }, { name: "b" }, type("x"), { a: 1, b: "x" }],
  ])("takes %s", (_, initial, props, change, expected) => {
    const store = newStore();
    const Tag = props.children ? "select" : "input";
    const Field = () => (
      <Tag
        {...props}
        onChange={useUiState("form", "field", initial, { store }).handleInputChange}
      />
    );
    change(render(<Field />).container.firstChild);
    expect(store.get().form.field).toEqual(expected);
  });
});

describe("useUiValues", () => {
  test("updates some values, and resets all", () => {
    const name = freshId();
    const { result } = strictly(() => useUiValues(name, { a: 1, b: "" }));
    act(() => result.current.updateValues(({ a }) => ({ a: a + 1, extra: true })));
    act(() => result.current.handleInputChange({ target: { name: "b", value: "typed" } }));
    expect(result.current.values).toEqual({ a: 2, b: "typed", extra: true });
    act(result.current.resetValues);
    expect(result.current.values).toEqual({ a: 1, b: "" });
  });

  test("takes changes as an object, and shares the initial values again after a reset", () => {
    const store = newStore();
    const { result } = strictly(() => useUiValues("form", { a: 1, b: 2 }, { store }));
    act(() => result.current.updateValues({ a: 5 }));
    expect(store.get()).toEqual({ form: { a: 5, b: 2 } });
    act(result.current.resetValues);
    expect(store.get()).toEqual({ form: { a: 1, b: 2 } });
  });

  test("writes to the new namespace when that changes", () => {
    const store = newStore();
    const { result, rerender } = strictly((name) => useUiValues(name, { a: 1 }, { store }), "old");
    rerender("new");
    act(() => result.current.updateValues({ a: 2 }));
    expect(store.get()).toEqual({ new: { a: 2 } });
  });

  test("shares a namespace with useUiState, and each keeps what it uses", () => {
    const store = newStore();
    const all = strictly(() => useUiValues("form", undefined, { store }));
    const [a, b] = ["a", "b"].map((key) => strictly(() => useUiState("form", key, key, { store })));
    a.unmount();
    expect(all.result.current.values).toEqual({ a: "a", b: "b" });
    all.unmount();
    expect(store.get()).toEqual({ form: { b: "b" } });
    b.unmount();
    expect(store.get()).toEqual({});
  });
});
