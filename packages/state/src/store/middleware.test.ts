import { addMiddleware, createState, logger } from "@headwater/state";
import { recorder } from "../../test/fixtures";

let otherCopy;
beforeAll(() =>
  jest.isolateModules(() => void (otherCopy = jest.requireActual("@headwater/state"))),
);

test("removing one shared middleware leaves the others running", () => {
  const [first, second] = [[], []];
  const removers = [first, second].map((seen) => addMiddleware(recorder(seen)));
  const store = createState({ initial: 0 });
  store.dispatch({ type: "both" });
  removers[0]();
  store.dispatch({ type: "one" });
  removers[1]();
  store.dispatch({ type: "none" });
  expect([first, second]).toEqual([[{ type: "both" }], [{ type: "both" }, { type: "one" }]]);
});

test("shared middleware reaches the stores of another copy of the package", () => {
  const seen = [];
  const remove = addMiddleware(recorder(seen));
  otherCopy.createState({ initial: 0 }).dispatch({ type: "far" });
  remove();
  expect(seen).toEqual([{ type: "far" }]);
});

test('the logger calls an updater "(function)"', () => {
  const out = { groupCollapsed: jest.fn(), groupEnd: jest.fn(), log: jest.fn() };
  createState({ id: "updated", initial: 0, middleware: [logger({ console: out })] }).dispatch(
    (n) => n + 1,
  );
  expect(out.groupCollapsed.mock.calls).toEqual([
    ["%s", expect.stringMatching(/^updated \(function\) at /)],
  ]);
});

test('the reducer option can be enhanced under the name "root"', () => {
  const store = createState({ reducer: (n = 0, { type }) => (type === "add" ? n + 1 : n) });
  store.enhanceReducer("root", (_n, _action, next) => next(next()));
  store.dispatch({ type: "add" });
  expect(store.get()).toBe(2);
});

test("messages and the provider's own events of the same name don't mix", () => {
  const store = createState({ initial: 0 });
  const [onEvent, onMessage] = [jest.fn(), jest.fn()];
  store.on("resetState", onEvent);
  store.onMessage("resetState", onMessage);
  store.publish({ type: "resetState" });
  expect([onEvent.mock.calls.length, onMessage.mock.calls.length]).toEqual([0, 1]);
});

test.each([
  ["a list", [1]],
  ["null", null],
  ["a number", 0],
])("addInitial leaves %s where its default is an object", (_, value) => {
  const store = createState({ initial: { value } }).addInitial({ value: { more: 1 } });
  expect(store.get().value).toBe(value);
});
