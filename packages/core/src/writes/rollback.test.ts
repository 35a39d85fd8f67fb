import { entity, providers } from "@headwater/core";
import { begin } from "../../test/support/begin-write";
import { flush, isolateTests, served, shown } from "../../test/support/manual";

isolateTests();

const increment = (n) => n + 1;

test("writes that fail together change what they share once, whatever else they edit", async () => {
  const [total, ...rows] = [0, 0, 0].map((data) => served(data).provider);
  await Promise.all([total, ...rows].map((each) => each.read()));
  const writes = rows.map((row) =>
    begin({ optimistic: (edit) => [total, row].forEach((each) => edit(each, increment)) }),
  );
  const seen = shown(total);
  await Promise.all(writes.map((each) => each.fail()));
  expect(seen).toEqual([2, 0]);
});

test("edit.each and edit.remove do nothing once their write has failed", async () => {
  const { provider } = served([{ id: 1 }]);
  const books = entity({ key: ({ id }) => id, in: [provider] });
  await provider.read();
  let edit;
  await begin({ optimistic: (given) => (edit = given) }).fail();
  edit.each(provider, () => []);
  edit.remove(books.byId(1));
  expect(provider.state.data).toEqual([{ id: 1 }]);
});

test("a reset takes a write's edits back, and its success still cleans what it names", async () => {
  const server = served(0);
  shown(server.provider);
  await flush();
  const pending = begin({
    optimistic: (edit) => edit(server.provider, increment),
    cleans: [server.provider],
  });
  providers.reset();
  await flush();
  expect(server.provider.state.data).toBe(0);
  server.data = 7;
  await pending.succeed();
  expect(server.provider.state.data).toBe(7);
});
