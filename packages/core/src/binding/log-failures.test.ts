import { derive, logFailures, origin, watch } from "@headwater/core";
import { flush, isolateTests, manual } from "../../test/support/manual";

isolateTests();

let logged;
beforeEach(() => {
  logged = [];
  jest.spyOn(console, "error").mockImplementation((line) => logged.push(line));
});

const follow = (provider) => watch(provider, { onRead: logFailures("ui", provider) });

test.each([
  ["an error", new Error("Down"), "Down"],
  ["text", "No", "No"],
  ["nothing", undefined, "undefined"],
  ["null", null, "null"],
  ["an object with no prototype", Object.create(null), "object"],
])("a failure with %s is logged once for all subscribers", async (_, reason, text) => {
  const provider = origin(() => Promise.reject(reason), { id: "p" });
  [provider, provider].forEach(follow);
  await flush();
  expect(logged).toEqual([`ui: Error "${text}" in provider "p"`]);
});

test("the same reason is logged again when a later read fails with it", async () => {
  const reason = new Error("Down");
  const provider = origin(() => Promise.reject(reason));
  follow(provider);
  await flush();
  provider.cleanCache();
  await flush();
  expect(logged).toHaveLength(2);
});

test("a cancellation isn't logged", async () => {
  const { provider } = manual();
  follow(provider);
  provider.cancel();
  await flush();
  expect(logged).toEqual([]);
});

test.each([
  [undefined, "book"],
  ["page", "page"],
])("a derive whose id is %s logs its source's failure under %s", async (id, named) => {
  const book = origin(() => Promise.reject(new Error("Down")), { id: "book" });
  const inner = derive(({ get }) => get(book));
  follow(derive(({ get }) => get(inner), { id }));
  await flush();
  expect(logged).toEqual([`ui: Error "Down" in provider "${named}"`]);
});

test("a derive with no id names the source that failed, and not one that loaded", async () => {
  const author = origin(() => "Austen", { id: "author" });
  const book = origin(() => Promise.reject(new Error("Down")), { id: "book" });
  follow(derive(({ get }) => get([author, book])));
  await flush();
  expect(logged).toEqual(['ui: Error "Down" in provider "book"']);
});
