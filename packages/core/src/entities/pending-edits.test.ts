import { entity } from "@headwater/core";
import { begin } from "../../test/support/begin-write";
import { isolateTests, served } from "../../test/support/manual";
import { forbidReports } from "../../test/support/reports";

isolateTests();

forbidReports();

const book = (id, likes = 0) => ({ id, likes });
const like = (old) => ({ ...old, likes: old.likes + 1 });

async function loaded(data, paths = [""], options = {}) {
  const { provider } = served(data, options);
  const key = jest.fn(({ id }) => id);
  const books = entity({ key, in: paths.map((path) => [provider, path]) });
  await provider.read();
  const editing = (id, update = like) =>
    begin({ optimistic: (edit) => edit(books.byId(id), update) });
  return { provider, books, key, editing };
}

describe("an edit's updater", () => {
  test("runs again only when the copy beneath it has changed", async () => {
    const { provider, editing } = await loaded([book(1)]);
    const update = jest.fn(like);
    editing(1, update);
    update.mockClear();
    provider.setData([book(1), book(2)]);
    expect(update).not.toHaveBeenCalled();
    provider.setData([book(1, 5)]);
    expect(provider.state.data).toEqual([book(1, 6)]);
  });

  test("that changes nothing lets the very data that was set show", async () => {
    const { provider, editing } = await loaded([book(1)], [""], { share: false });
    editing(1, (same) => same);
    const data = [book(1)];
    provider.setData(data);
    expect(provider.state.data).toBe(data);
  });
});

describe("among edits of other records, no other record is looked at", () => {
  test.each([
    ["a record's only edit fails", ({ editing }) => editing(1).fail(), 0],
    ["one of a record's two edits fails", ({ editing }) => (editing(1), editing(1).fail()), 1],
    ["a record is set", ({ books }) => books.byId(1).setData(book(1, 5)), 5],
  ])("when %s", async (_, change, likes) => {
    const data = { read: [book(1), book(2)], unread: [book(3)] };
    const shelf = await loaded(data, ["read", "unread"]);
    [2, 3].forEach((id) => shelf.editing(id));
    shelf.key.mockClear();
    await change(shelf);
    expect(shelf.key.mock.calls.filter(([{ id }]) => id !== 1)).toEqual([]);
    expect(shelf.provider.state.data).toEqual({
      read: [book(1, likes), book(2, 1)],
      unread: [book(3, 1)],
    });
  });
});

describe("taking an edit back", () => {
  test("keeps the edit of a record that lies within it, under a named path", async () => {
    const data = { top: { ...book(1), sequel: book(2) } };
    const { provider, editing } = await loaded(data, ["top", "top.sequel"]);
    editing(2);
    await editing(1).fail();
    expect(provider.state.data).toEqual({ top: { ...book(1), sequel: book(2, 1) } });
  });

  test("changes nothing in a list that has lost the record", async () => {
    const { provider, editing } = await loaded([book(1), book(2)]);
    const [first] = [editing(1), editing(2)];
    provider.setData([book(2)]);
    await first.fail();
    expect(provider.state.data).toEqual([book(2, 1)]);
  });

  test("keeps the record's other edit and its removal, where it is a field and a row", async () => {
    const data = { top: book(1), rows: [book(1), book(2)] };
    const { provider, books, editing } = await loaded(data, ["top", "rows"]);
    const [first] = [editing(1), editing(1)];
    begin({ optimistic: (edit) => edit.remove(books.byId(1)) });
    await first.fail();
    expect(provider.state.data).toEqual({ top: book(1, 1), rows: [book(2)] });
  });

  test("finds the row that another record's removal has moved", async () => {
    const { provider, books, editing } = await loaded([book(1), book(2), book(3)]);
    begin({ optimistic: (edit) => edit.remove(books.byId(1)) });
    await editing(2).fail();
    expect(provider.state.data).toEqual([book(2), book(3)]);
  });
});
