import { startRestServer } from "@headwater/mocks";
import { titled } from "./reference/data-provider";
import { api, books, checksum, shelf } from "./shelf";

test("against a real server, a clean of the books refetches nothing else", async () => {
  const server = await startRestServer();
  api.url = server.url;
  try {
    const before = await shelf.read();
    server.requests.length = 0;
    books.cleanCache();
    expect(await shelf.read()).toBe(before);
    expect(await titled.query({ word: "Emma" }).read()).toHaveLength(1);
    expect(await checksum.read()).toHaveLength(32);
    expect(server.requests.map(({ url }) => url)).toEqual(["/books"]);
  } finally {
    await server.close();
  }
});
