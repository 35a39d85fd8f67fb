// test-e2e has these on Chromium's storage and on React Native's packages. Here each is on a Map.
import { asyncStorage, mmkvStorage, outbox, persist, webStorage } from "@headwater/persist";
import { counted, dataKeys, pages } from "../../test/support";

const newPage = pages();

const mmkvOn = (texts, remover) => ({
  getString: (key) => texts.get(key),
  set: (key, text) => texts.set(key, text),
  [remover]: (key) => texts.delete(key),
  getAllKeys: () => [...texts.keys()],
});
const areaOn = (texts) => ({
  getItem: (key) => texts.get(key) ?? null,
  setItem: (key, text) => texts.set(key, text),
  removeItem: (key) => texts.delete(key),
  key: (at) => [...texts.keys()][at] ?? null,
  get length() {
    return texts.size;
  },
});
const asyncStorageOn = (texts) => ({
  getItem: async (key) => texts.get(key) ?? null,
  setItem: async (key, text) => texts.set(key, text),
  removeItem: async (key) => texts.delete(key),
  getAllKeys: async () => [...texts.keys()],
});

test.each([
  ["webStorage", (texts) => webStorage(areaOn(texts))],
  ["webStorage, given a function,", (texts) => webStorage(() => areaOn(texts))],
  ["asyncStorage", (texts) => asyncStorage(asyncStorageOn(texts))],
  ["mmkvStorage on version 3", (texts) => mmkvStorage(mmkvOn(texts, "delete"))],
  ["mmkvStorage on version 4", (texts) => mmkvStorage(mmkvOn(texts, "remove"))],
])("%s saves, restores and clears, and leaves the app's own keys", async (_, storageOn) => {
  const texts = new Map([["theme", "dark"]]);
  const onError = jest.fn();
  const { provider } = counted(() => "data");
  const [first, second] = [newPage(), newPage()];
  const saved = persist({ storage: storageOn(texts), scope: first, onError });
  await first.get(provider).read();
  await saved.flush();
  first.dispose();

  const restored = persist({ storage: storageOn(texts), scope: second, onError });
  await restored.ready;
  expect(second.get(provider).state.data).toBe("data");
  await restored.clear();
  expect(dataKeys({ texts })).toEqual(["theme"]);
  expect(onError).not.toHaveBeenCalled();
});

test.each([
  ["asyncStorage needs AsyncStorage", "getItem", () => asyncStorage()],
  ["asyncStorage needs AsyncStorage", "getAllKeys", () => asyncStorage(areaOn(new Map()))],
  ["mmkvStorage needs an instance of MMKV", "getString", () => mmkvStorage(class MMKV {})],
])("%s, and says that %s is missing", (need, method, make) => {
  expect(make).toThrow(`INVALID_OPTIONS: ${need}, but what it got has no "${method}" method`);
});

describe.each([
  ["persist", (storage) => persist({ storage, scope: newPage() })],
  ["outbox", (storage) => outbox({ name: "edits", storage, handlers: {}, scope: newPage() })],
])("%s", (taker, start) => {
  test.each(["get", "set", "delete", "keys"])("refuses a storage with no %s", (method) => {
    const storage = { ...webStorage(), [method]: undefined };
    expect(() => start(storage)).toThrow(
      new RegExp(`^INVALID_OPTIONS.*${taker}.* has no "${method}" method; use indexedDb`),
    );
  });
});
