/** @jest-environment jsdom */
import { createScope } from "@headwater/core";
import { DataScope } from "@headwater/react";
import { addMiddleware, createState } from "@headwater/state";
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

test("a second user of a UI state dispatches nothing", () => {
  const seen = [];
  const store = createState({ initial: {}, middleware: [recorder(seen)] });
  for (const initial of ["a", "b"])
    renderHook(() => useUiState("form", "text", initial, { store }));
  expect(seen).toMatchObject([{ payload: "a" }]);
});

test("a UI state's initial value that middleware holds back doesn't replace what was typed", () => {
  let release;
  const delay = () => (next) => (action) =>
    action.type.startsWith("@default/") ? (release = () => next(action)) : next(action);
  const store = createState({ initial: {}, middleware: [delay] });
  const { result } = renderHook(() => useUiState("form", "text", "", { store }));
  act(() => result.current.updateValue("typed"));
  act(() => void release());
  expect(result.current.value).toBe("typed");
});

test("connect's actions reach the new scope when the scope changes", () => {
  const store = createState({ initial: 0, actions: { add: (n) => n + 1 } });
  const Button = connect(store)(({ actions }) => <button onClick={() => actions.add()} />);
  const scopes = [createScope(), createScope()];
  const page = (scope) => (
    <DataScope value={scope}>
      <Button />
    </DataScope>
  );
  const { rerender, container } = render(page(scopes[0]));
  rerender(page(scopes[1]));
  act(() => container.firstChild.click());
  expect(scopes.map((scope) => scope.get(store).get())).toEqual([0, 1]);
});

test("connect refuses a map's result with the store's id and INVALID_OPTIONS", () => {
  jest.spyOn(console, "error").mockImplementation(() => {});
  const Connected = connect(createState({ id: "mapped", initial: {} }), () => 1)(() => null);
  expect(() => render(<Connected />)).toThrow('INVALID_OPTIONS in "mapped"');
});

test('middleware knows the store of UI state as "headwater-ui"', () => {
  const ids = [];
  const remove = addMiddleware(
    ({ id }) =>
      (next) =>
      (action) => (ids.push(id), next(action)),
  );
  renderHook(() => useUiState("named", "text", ""));
  remove();
  expect(ids).toEqual(["headwater-ui"]);
});
