import { addMiddleware, createState } from "@headwater/state";
import { freshId } from "../../test/fixtures";

const ignore = () => {};
const initial = { name: "Ann", items: ["a"], when: new Date(0), ui: {} };
const withEnhancer = (store) => {
  store.addReducer(ignore, "inner");
  store.enhanceReducer("inner", ignore, "outer");
  return store;
};

describe.each(
  Object.entries({
    INVALID_PATH: [
      ["a path is text or a list of keys, not number", (store) => store.at(1)],
      ["a path has 1 to 100 keys", (store) => store.at([])],
      ["a path has 1 to 100 keys", (store) => store.at(Array(101).fill("a").join("."))],
      ['"ui..open" has an empty key', (store) => store.at("ui..open")],
      ["a key is text or a number, not object", (store) => store.at(["ui", null])],
      ...["2", "01", "-1", "1.0", "first"].map((key) => [
        `can't write "items.${key}": "${key}" has no place in a list of 1`,
        (store) => store.at(["items", key]).set("b"),
      ]),
      [
        `can't write "when.year": "year" has no place in a Date`,
        (store) => store.at("when.year").set(1),
      ],
      [
        `can't merge a Object into the String at "items.0"`,
        (store) => store.at("items.0").merge({ a: 1 }),
      ],
      [`can't merge a Null into the Object at "ui"`, (store) => store.at("ui").merge(null)],
    ],
    INVALID_OPTIONS: [
      ["a path's handler must be a function, not string", (s) => s.at("ui", { onRead: "trim" })],
      ["what load takes must be a function, not object", (store) => store.at("ui").load({})],
      ["what run takes must be a function, not undefined", (store) => store.run()],
      ["a message's listener must be a function", (store) => store.onMessage("saved")],
      ['action "add" must be a function, not number', (store) => store.withActions({ add: 1 })],
      ["a reducer must be a function, not object", (store) => store.addReducer({})],
      ["an enhancer must be a function", (store) => withEnhancer(store).enhanceReducer("inner")],
      ['the name "outer" is taken', (store) => withEnhancer(store).addReducer(ignore, "outer")],
      ["addInitial takes a plain object", (store) => store.addInitial(null)],
    ],
    INVALID_ACTION: [
      ["an action needs a string type, but this Null has undefined", (s) => s.dispatch(null)],
      ["an action needs a string type, but this Object has number", (s) => s.dispatch({ type: 1 })],
      ["got a thunk; use run", (store) => store.dispatch(async () => {})],
      ['"@update" gave a promise', (store) => store.dispatch(() => Promise.resolve())],
      ["a reducer or an updater may not dispatch", (s) => s.dispatch(() => s.at("name").set(""))],
      ["a message needs a string type", (store) => store.publish()],
    ],
    UNKNOWN_REDUCER: [
      ['nothing is named "a" (known: none)', (store) => store.enhanceReducer("a", ignore)],
      [
        'nothing is named "a" (known: inner, outer)',
        (store) => (store.addReducer(ignore), withEnhancer(store).enhanceReducer("a", ignore)),
      ],
    ],
  }),
)("%s names the store and the cause, and leaves the state", (code, cases) => {
  test.each(cases)("%s (%#)", (cause, misuse) => {
    const store = createState({ id: freshId(), initial });
    expect(() => misuse(store)).toThrow(`${code} in "${store.id}": ${cause}`);
    expect(store.get()).toBe(initial);
  });
});

test.each([
  ["createState needs an initial state or a reducer", undefined],
  ["reducer must be a function, not object", { reducer: {} }],
  ["middleware must be a list", { initial, middleware: ignore }],
  ["middleware must be a function, not string", { initial, middleware: ["thunk"] }],
  ['action "add" must be a function, not string', { initial, actions: { add: "ADD" } }],
])("createState says: %s", (cause, options) => {
  expect(() => createState(options)).toThrow(`INVALID_OPTIONS: ${cause}`);
});

test("addMiddleware takes only a function", () => {
  expect(() => addMiddleware([ignore])).toThrow("middleware must be a function, not object");
});

test("a path may have 100 keys, an empty key in a list of keys, and an index of two digits", () => {
  const store = createState({ initial: { items: Array(10).fill(0) } });
  for (const path of [Array(100).fill("a"), ["", "b"], "items.10"]) {
    store.at(path).set(1);
    expect(store.at(path).get()).toBe(1);
  }
});
