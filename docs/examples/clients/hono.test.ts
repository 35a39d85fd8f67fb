import { once } from "node:events";
import { serve } from "@hono/node-server";
import { connect } from "./hono";
import { app } from "./hono-server";

test("a book is read from a Hono server, and a 404 fails the read", async () => {
  const server = serve({ fetch: app.fetch, port: 0, hostname: "127.0.0.1" });
  await once(server, "listening");
  try {
    const book = connect(`http://127.0.0.1:${server.address().port}`);
    expect(await book.query(7).read()).toEqual({ id: 7, title: "Emma" });
    await expect(book.query(8).read()).rejects.toMatchObject({ statusCode: 404 });
  } finally {
    await new Promise((closed) => server.close(closed).closeAllConnections());
  }
});
