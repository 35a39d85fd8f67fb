// A derive is in no snapshot, so a select over one names the sources behind it.
import { createScope, derive, hydrate, select } from "@headwater/core";
import { isolateTests, served } from "../../test/support/manual";

isolateTests();

test("a hydrated select over derives is fresh, and follows the origin behind them", async () => {
  const books = served(["Emma"], { id: "books" });
  const first = derive(({ get }) => get(books.provider)[0]);
  const loud = derive(({ get }) => get(first).toUpperCase());
  const title = select(({ get }) => get(loud), { id: "title" });
  const server = createScope();
  await server.get(title).read();
  hydrate(server.dehydrate());
  server.dispose();
  expect([title.state.data, title.meta.stale]).toEqual(["EMMA", false]);

  books.data = ["Persuasion"];
  books.provider.cleanCache();
  expect(await title.read()).toBe("PERSUASION");
});
