import { hold, hydrate, Provider, storeManager, write } from "@headwater/core";
import { mountHost, restoreOwnStore } from "../../test/support/host-store";
import { flush, isolateTests, manual } from "../../test/support/manual";

isolateTests();
restoreOwnStore();

const { reducer } = storeManager;
const BLANK = { loaded: false, loading: false, error: null, data: undefined };
const action = (baseType, fields) => ({ type: `data/${baseType}`, baseType, ...fields });

test("an action has only its own fields, and init the whole state", async () => {
  const { actions } = mountHost();
  void new Provider({ id: "a", initialState: { data: 0 } }).read();
  expect(actions).toStrictEqual([
    action("init", { id: "a", initialState: { ...BLANK, data: 0 } }),
    action("readStart", { id: "a" }),
  ]);
});

test("data that doesn't end a load is marked as interim, and replays as such", async () => {
  const { actions } = mountHost();
  const { provider } = manual({ id: "interim" });
  void provider.read();
  const entry = { id: "interim", keys: [], queries: [], data: 1, updatedAt: 1 };
  hydrate({ version: 1, entries: [entry] });
  void write(() => new Promise(() => {}), { optimistic: (edit) => edit(provider, () => 2) });
  await flush();
  expect(actions.slice(2)).toEqual([
    action("setData", { id: "interim", data: 1, interim: "preview" }),
    action("setData", { id: "interim", data: 2, interim: "layer" }),
  ]);
  const replayed = JSON.parse(JSON.stringify(actions)).reduce(
    (slice, each) => reducer(slice, each),
    {},
  );
  expect(replayed.interim).toEqual({ ...BLANK, loaded: true, loading: true, data: 2 });
});

test("a holder's change goes by the name of its action", () => {
  const provider = new Provider({ id: "count" });
  const { actions, entryOf } = mountHost();
  hold(provider).set(1, { type: "add" });
  expect(actions).toEqual([
    { type: "data/count/add", baseType: "setData", id: "count", data: 1, action: { type: "add" } },
  ]);
  expect(entryOf(provider)).toBe(provider.state);
});

test("an action replayed over another state builds on that state", () => {
  const provider = new Provider({ id: "skipped" });
  const { actions } = mountHost();
  void provider.read();
  const other = { ...BLANK, data: "other" };
  expect(reducer({ skipped: other }, actions[0]).skipped).toEqual({ ...other, loading: true });
});

test.each([
  { type: Symbol("symbol"), baseType: "readStart", id: "a" },
  { type: "data/other", baseType: "readStart", id: "a" },
  { type: "data/undefined", id: "a" },
  action("unknown", { id: "a" }),
  action("constructor", { id: "a" }),
])("the reducer keeps its very slice for %p", (foreign) => {
  const slice = { a: BLANK };
  expect(reducer(slice, foreign)).toBe(slice);
});

test("the reducer takes actions written by hand, alone or in a batch", () => {
  const slice = Object.freeze({ a: BLANK, b: BLANK });
  expect(reducer(slice, action("remove", { id: "a" }))).toStrictEqual({ b: BLANK });
  const actions = [action("remove", { id: "b" }), action("readStart", { id: "a" })];
  expect(reducer(slice, action("batch", { actions }))).toEqual({ a: { ...BLANK, loading: true } });
  expect(reducer(slice, action("migrateStore"))).toEqual(slice);
});
