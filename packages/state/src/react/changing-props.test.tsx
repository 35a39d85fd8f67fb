/** @jest-environment jsdom */
import { createState } from "@headwater/state";
import { connect, useUiState } from "@headwater/state/react";
import { act, render, renderHook } from "@testing-library/react";
import { recorder } from "../../test/fixtures";

afterEach(() => jest.restoreAllMocks());

const nothing = () => ({});

test.each([
  ["mapState must return a plain object, not Array", [() => []]],
  ["mapDispatch must return a plain object, not Null", [nothing, () => null]],
  ['action "add"', [nothing, { add: 7 }]],
])("connect says what is wrong: %s", (message, maps) => {
  jest.spyOn(console, "error").mockImplementation(() => {});
  const Connected = connect(createState({ initial: {} }), ...maps)(() => null);
  expect(() => render(<Connected />)).toThrow(message);
});

test("connect's wrapper doesn't render again for a change that leaves its props equal", () => {
  const store = createState({ initial: { shown: 1, hidden: 1 } });
  const merge = jest.fn((stateProps) => stateProps);
  const Connected = connect(store, ({ shown }) => ({ shown }), null, merge)(() => null);
  render(<Connected />);
  merge.mockClear();
  act(() => store.at("hidden").set(2));
  expect(merge).not.toHaveBeenCalled();
  act(() => store.at("shown").set(2));
  expect(merge.mock.lastCall[0]).toEqual({ shown: 2 });
});

test.each([
  ["retain is turned on", { name: "a", retain: false }, { name: "a", retain: true }, ["a"]],
  ["it moves to another key", { name: "a", retain: true }, { name: "b", retain: true }, ["a", "b"]],
])("UI state is retained when %s after mounting", async (_, initialProps, next, kept) => {
  const store = createState({ initial: {} });
  const { rerender, unmount } = renderHook(
    ({ name, retain }) => useUiState("form", name, 1, { store, retain }),
    { initialProps },
  );
  rerender(next);
  await act(async () => unmount());
  expect(Object.keys(store.get().form)).toEqual(kept);
});

test("a UI state's initial value passes middleware as a default", () => {
  const seen = [];
  const store = createState({ initial: {}, middleware: [recorder(seen)] });
  renderHook(() => useUiState("form", "text", "hi", { store }));
  expect(seen).toMatchObject([{ type: expect.stringContaining("default"), payload: "hi" }]);
});
