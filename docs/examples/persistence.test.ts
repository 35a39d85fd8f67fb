import { startRestServer } from "@headwater/mocks";
import { openShop } from "./persistence";

test("a rename shows at once, and reaches the server with its key", async () => {
  const server = await startRestServer();
  const { books, saved, send, stopSync } = openShop(server.url, () => "user-12");
  try {
    const [{ id }] = await books.read();
    const stored = send.rename({ id, title: "Renamed" });
    expect(books.state.data[0].title).toBe("Renamed");
    const key = await stored;
    const { headers, body } = await server.received("PATCH");
    expect([headers["idempotency-key"], body]).toEqual([key, { title: "Renamed" }]);
  } finally {
    send.stop();
    stopSync();
    await Promise.all([saved.stop(), server.close()]);
  }
});
