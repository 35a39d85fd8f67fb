import { createScope, deserialize, serialize } from "@headwater/core";
import { startRestServer } from "@headwater/mocks";
import { balance, Money } from "./custom-types";
import worker, { books } from "./worker";

let server;
beforeAll(async () => void (server = await startRestServer({ auth: true })));
afterAll(() => server.close());

test("the balance crosses a snapshot as Money", async () => {
  server.route("/api/balance", () => ({ json: { cents: "1250" } }));
  balance.config({ baseUrl: server.url });
  const [here, there] = [createScope(), createScope()];
  await here.get(balance).read();
  there.hydrate(deserialize(serialize(here.dehydrate())));
  expect(there.get(balance).state.data).toStrictEqual(new Money(1250n));
});

test("the Worker answers with its caller's books", async () => {
  books.config({ url: `${server.url}/books` });
  const headers = { "x-token": server.login("ann").token };
  const response = await worker.fetch(new Request("http://localhost/", { headers }));
  expect(await response.json()).toEqual(server.dataOf("ann").books);
});
