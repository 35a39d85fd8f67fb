import { indexedDb, outbox, persist, webStorage } from "@headwater/persist";
import { counted, pages, testStorage } from "../../test/support";

const newPage = pages();

const barred = () => {
  throw new DOMException("Access is denied.", "SecurityError");
};

test.each([
  ["webStorage with no window", () => webStorage()],
  ["webStorage on an area that throws when named", () => webStorage(barred)],
  ["webStorage on an area that throws when used", () => webStorage({ getItem: barred })],
  ["indexedDb with no IndexedDB", () => indexedDb("shop")],
])("%s throws nothing, and uses memory", async (_, make) => {
  const storage = make();
  const onError = jest.fn();
  const { provider } = counted(() => "data");
  const [first, second] = [newPage(), newPage()];
  const saved = persist({ storage, scope: first, onError });
  await first.get(provider).read();
  await saved.flush();
  await persist({ storage, scope: second, onError }).ready;
  expect([second.get(provider).state.data, storage.volatile]).toEqual(["data", true]);
  expect(onError).not.toHaveBeenCalled();
});

test("a storage whose entries ignores the prefix shows no user another's outbox", async () => {
  const storage = testStorage();
  storage.entries = () => storage.texts;
  const handlers = { add: { action: () => new Promise(() => {}) } };
  const open = (user) =>
    outbox({ name: "edits", storage, handlers, scope: newPage(), owner: () => user });
  await open("ann").add("private");
  const [ann, bob] = [open("ann"), open("bob")];
  await Promise.all([ann.ready, bob.ready]);
  expect([ann, bob].map(({ pending }) => pending.state.data.length)).toEqual([1, 0]);
});

test("indexedDb refuses to go without a name", () => {
  expect(() => indexedDb("")).toThrow("INVALID_OPTIONS");
});
