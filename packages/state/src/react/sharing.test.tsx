/** @jest-environment jsdom */
import { createState } from "@headwater/state";
import { useExpose, useExposed, useStore } from "@headwater/state/react";
import { act, renderHook } from "@testing-library/react";

test("a change to one component's offer leaves another's under the same name", () => {
  const expose = (value) =>
    renderHook((props) => useExpose("tool", props.value), { initialProps: { value } });
  const [first, last] = [expose("pen"), expose("brush")];
  const { result } = renderHook(() => useExposed("tool"));
  first.rerender({ value: "pencil" });
  expect(result.current).toBe("brush");
  last.unmount();
  expect(result.current).toBe("pencil");
});

describe("an action that holds values from useStore", () => {
  function picking() {
    const items = [{ id: 1 }, { id: 2 }];
    const store = createState({
      initial: { items, picked: null },
      actions: { pick: (state, picked) => ({ ...state, picked }) },
    });
    const { result } = renderHook(() => useStore(store));
    const [state] = [result.current].flat();
    const pick = (payload) => (act(() => store.actions.pick(payload)), store.get().picked);
    return { items, shown: [...state.items], pick };
  }

  test("gives the reducer the real object for each, and leaves the payload as it was", () => {
    const { items, shown, pick } = picking();
    const payload = [...shown];
    const picked = pick(payload);
    expect(picked.map((item) => items.indexOf(item))).toEqual([0, 1]);
    expect(payload.map((item) => shown.indexOf(item))).toEqual([0, 1]);
  });

  test("may be nested deeper than the call stack goes", () => {
    let chain = null;
    for (let at = 0; at < 20_000; at++) chain = { next: chain };
    expect(picking().pick(chain) === chain).toBe(true);
  });

  test("keeps the identity of its parts that hold none", () => {
    const { shown, pick } = picking();
    const tags = ["new"];
    expect(pick({ item: shown[0], tags }).tags).toBe(tags);
  });

  test("is read afresh when its payload is changed and sent again", () => {
    const { items, shown, pick } = picking();
    const payload = { item: shown[0] };
    pick(payload);
    payload.item = shown[1];
    expect(pick(payload).item).toBe(items[1]);
  });
});
