import { once } from "node:events";
import { createServer } from "node:http";
import { providers } from "@headwater/core";
import { createHTTPHandler } from "@trpc/server/adapters/standalone";
import { connect } from "./trpc";
import { createRouter } from "./trpc-server";

let server, requests, handle, app, warn;
beforeEach(async () => {
  requests = [];
  handle = createHTTPHandler({ router: createRouter() });
  server = createServer((request, response) => {
    requests.push(`${request.method} ${request.url.split("?")[0]}`);
    handle(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  app = connect(`http://127.0.0.1:${server.address().port}`);
  warn = jest.spyOn(console, "warn");
});
afterEach(async () => {
  providers.clear();
  await new Promise((closed) => server.close(closed).closeAllConnections());
  expect(warn).not.toHaveBeenCalled();
});

test("reads are batched by tRPC and cached by us, and a mutation reloads them", async () => {
  const read = () => Promise.all([app.books.read(), app.book.query(7).read()]);
  await read();
  expect((await read())[1]).toEqual({ id: 7, title: "Emma" });
  const renamed = await app.rename(7, "Sanditon");
  expect(await read()).toEqual([[renamed], { id: 7, title: "Sanditon" }]);
  expect(requests).toEqual([
    "GET /book.list,book.byId",
    "POST /book.rename",
    "GET /book.list,book.byId",
  ]);
});

test("a failure is tRPC's own error", async () => {
  await expect(app.book.query(8).read()).rejects.toMatchObject({
    message: "No such book",
    data: { code: "NOT_FOUND" },
  });
});

test("a read that loses its subscriber closes its request", async () => {
  handle = () => {};
  const arrived = once(server, "request");
  const stop = app.book.query(7).subscribe(() => {});
  const [, response] = await arrived;
  stop();
  await once(response, "close");
  expect(response.writableEnded).toBe(false);
});
