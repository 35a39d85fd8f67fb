import { entity, write } from "@headwater/core";
import { deferred, isolateTests, served } from "../../test/support/manual";

isolateTests();

const key = ({ id }) => id;
const retitle = (title) => (book) => ({ ...book, title });

async function loaded(data, ...paths) {
  const server = served(data, { id: "shelf" });
  const { provider } = server;
  const books = entity({ key, in: paths.map((path) => [provider, path]) });
  await provider.read();
  return { server, provider, books };
}

function begin(optimistic) {
  const { promise, resolve, reject } = deferred();
  const done = write(() => promise, { optimistic }).catch(() => {});
  return { succeed: () => (resolve(), done), fail: () => (reject(new Error("no")), done) };
}

describe("the warning of a path that leads nowhere", () => {
  let warn;
  beforeEach(() => (warn = jest.spyOn(console, "warn").mockImplementation(() => {})));

  test("names every path, and the provider", async () => {
    await loaded({ page: [{ items: [] }] }, "page.item", "top");
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/at "page.item" or "top" in "shelf", whose.*entity's in option/)],
    ]);
  });

  test.each([
    [{ page: null }, ["page.items"]],
    [{ page: [] }, ["page.items"]],
    [{ page: [[]] }, ["page.10"]],
    [{ page: [{ items: [] }] }, ["page.0.items"]],
    [{ items: [] }, ["items", "top"]],
    [[{ v1: [] }], ["v1"]],
    [[{ "1st": [] }], ["1st"]],
  ])("isn't given for %j at %j", async (data, paths) => {
    await loaded(data, ...paths);
    expect(warn).not.toHaveBeenCalled();
  });

  test.each(["v1", "1st"])("is given for the name %s, which is no index", async (name) => {
    await loaded([{ items: [] }], name);
    expect(warn).toHaveBeenCalledTimes(1);
  });

  test("is given for a wrong name after an index of two digits", async () => {
    await loaded(Array(11).fill({ items: [] }), "10.item");
    expect(warn).toHaveBeenCalledTimes(1);
  });

  test("isn't given in production", async () => {
    jest.replaceProperty(process, "env", { NODE_ENV: "production" });
    await loaded({ items: [] }, "item");
    expect(warn).not.toHaveBeenCalled();
  });

  test.each([
    [{ page: { items: [] } }, 0],
    [{ page: null }, 1],
  ])("is spared only once the path has led somewhere: after %j, %i", async (first, count) => {
    const { provider } = await loaded(first, "page.items");
    provider.setData({ page: {} });
    expect(warn).toHaveBeenCalledTimes(count);
  });
});

test("a record within another keeps its edit when the outer one's is taken back", async () => {
  const data = [{ id: 1, title: "Emma", sequel: { id: 2, title: "Jane" } }];
  const { provider, books } = await loaded(data, "", "sequel");
  const inner = begin((edit) => edit(books.byId(2), retitle("Jane II")));
  const outer = begin((edit) => edit(books.byId(1), retitle("Emma II")));
  const titles = () => provider.state.data.flatMap(({ title, sequel }) => [title, sequel.title]);
  expect(titles()).toEqual(["Emma II", "Jane II"]);
  await outer.fail();
  expect(titles()).toEqual(["Emma", "Jane II"]);
  await inner.fail();
  expect(provider.state.data).toEqual(data);
});

test("a record leaves every list of lists, and stays where it is a field", async () => {
  const rows = Array.from({ length: 12 }, () => Array.from({ length: 12 }, () => [{ id: 1 }]));
  const { provider, books } = await loaded({ rows, top: { id: 1 } }, "rows", "top");
  const removal = begin((edit) => edit.remove(books.byId(1)));
  expect([provider.state.data.rows.flat(2), provider.state.data.top]).toEqual([[], { id: 1 }]);
  await removal.fail();
  expect(provider.state.data.rows).toEqual(rows);
});

test("a list that loads during a removal lacks the row, until the removal fails", async () => {
  const [first, second] = [1, 2].map(() => served([{ id: 1 }, { id: 2 }]).provider);
  const books = entity({ key, in: [first, second] });
  await first.read();
  const removal = begin((edit) => edit.remove(books.byId(1)));
  await second.read();
  expect(second.state.data).toEqual([{ id: 2 }]);
  await removal.fail();
  expect(second.state.data).toEqual([{ id: 1 }, { id: 2 }]);
});

test("a record is forgotten once a write has removed its only place", async () => {
  const { provider, books } = await loaded({ id: 1, title: "Emma" }, "");
  expect(books.byId(1).state.data).toEqual({ id: 1, title: "Emma" });
  await write(() => {}, { removes: [provider] });
  expect(await books.byId(1).read()).toBeUndefined();
});
