import { entity, origin, paginate, write } from "@headwater/core";
import { deferred, flush, isolateTests, served, shown } from "../../test/support/manual";

isolateTests();

test("a confirmed edit of a row on a feed's first page fetches no other page", async () => {
  const pages = served(({ at = 1 }) => ({ rows: [{ id: at, stars: 0 }], next: at + 1 }));
  const feed = paginate(pages.provider, { next: ({ next }) => ({ at: next }) });
  const record = entity({ key: ({ id }) => id, in: [[feed, "rows"]] }).byId(1);
  shown(feed);
  await feed.read();
  await feed.readMore();
  await feed.readMore();
  await write(() => ({ id: 1, stars: 5 }), {
    optimistic: (edit) => edit(record, (row) => ({ ...row, stars: 1 })),
    confirm: (edit, saved) => edit(record, () => saved),
  });
  await flush();
  expect([feed.state.data.map(({ rows }) => rows[0].stars), pages.reads]).toEqual([[5, 0, 0], 3]);
});

describe("the provider of a record that has left its lists", () => {
  async function shelf() {
    const server = served([{ id: 1 }, { id: 2 }]);
    const detail = origin(({ query }) => ({ id: query, text: "whole" }));
    const record = entity({ key: ({ id }) => id, in: [server.provider, detail] }).byId(1);
    await server.provider.read();
    shown(record);
    const remove = (options, action = () => void server.data.shift()) =>
      write(action, { optimistic: (edit) => edit.remove(record), ...options });
    return { server, detail: detail.query(1), record, remove };
  }

  test.each([false, true])("is empty after the delete (detail loaded: %s)", async (isLoaded) => {
    const { detail, record, remove } = await shelf();
    if (isLoaded) await detail.read();
    await remove({ removes: [detail] });
    await flush();
    expect(record.state.data).toBeUndefined();
  });

  test("keeps it while another place holds it", async () => {
    const { detail, record, remove } = await shelf();
    await detail.read();
    await remove();
    expect(record.state.data).toEqual({ id: 1, text: "whole" });
  });

  test("keeps it if the write fails", async () => {
    const { detail, record, remove } = await shelf();
    const refused = remove({ removes: [detail] }, () => Promise.reject(new Error("no")));
    await expect(refused).rejects.toThrow("no");
    expect(record.state.data).toEqual({ id: 1 });
  });

  test("has it again when a place does", async () => {
    const { server, record, remove } = await shelf();
    await remove();
    server.data.push({ id: 1, text: "restored" });
    await server.provider.read();
    expect(record.state.data).toEqual({ id: 1, text: "restored" });
  });
});

test("an answer for a record that another write has deleted meanwhile fetches no list", async () => {
  const server = served([
    { id: 1, stars: 0 },
    { id: 2, stars: 0 },
  ]);
  const record = entity({ key: ({ id }) => id, in: [server.provider] }).byId(1);
  shown(server.provider);
  await flush();
  const answer = deferred();
  const star = (edit) => edit(record, (row) => ({ ...row, stars: 1 }));
  const remove = (edit) => edit.remove(record);
  const starring = write(() => answer.promise, { optimistic: star, confirm: star });
  await write(() => {}, { optimistic: remove, confirm: remove });
  answer.resolve();
  await starring.then(flush);
  expect([server.provider.state.data, server.reads]).toEqual([[{ id: 2, stars: 0 }], 1]);
});
