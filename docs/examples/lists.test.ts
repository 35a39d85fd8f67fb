import { providers } from "@headwater/core";
import { startRestServer } from "@headwater/mocks";
import { feed, rename, renameEverywhere, writer } from "./lists";
import { api, books } from "./shelf";

let server;
beforeEach(async () => (api.url = (server = await startRestServer()).url));
afterEach(() => providers.reset() && server.close());

test("a rename shows at once, and is taken back if the server refuses it", async () => {
  const [{ id, title }] = await books.read();
  server.fail(500, { match: "PATCH" });
  const renaming = rename(id, "Hoped for");
  expect(books.state.data[0].title).toBe("Hoped for");
  await expect(renaming).rejects.toThrow("Internal Server Error");
  expect(books.state.data[0].title).toBe(title);
});

test("the feed reads every book", async () => {
  await feed.read();
  while (feed.hasMore) await feed.readMore();
  expect(feed.items.state.data).toEqual(server.data.books);
});

test("three writers cost one request, and a missing one fails alone", async () => {
  const reads = await Promise.allSettled([1, 2, 999].map((id) => writer.query({ id }).read()));
  expect(reads.map(({ status }) => status)).toEqual(["fulfilled", "fulfilled", "rejected"]);
  expect(server.requests).toHaveLength(1);
});

test("a record's edit shows in the list and the feed before the server answers", async () => {
  const [[{ id }]] = await Promise.all([books.read(), feed.read()]);
  const held = server.hold("PATCH");
  const renaming = renameEverywhere(id, "Renamed");
  expect([(await books.read())[0].title, (await feed.read())[0].items[0].title]).toEqual([
    "Renamed",
    "Renamed",
  ]);
  held.release();
  await renaming;
});
