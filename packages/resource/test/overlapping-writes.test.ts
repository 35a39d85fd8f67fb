import { providers } from "@headwater/core";
import { memoryAdapter, resource } from "@headwater/resource";
import { idsIn } from "./shop";

afterEach(() => providers.clear());

/** Tasks 1 to 5, ranked 10 to 50, whose optimistic writes wait until the test refuses them. */
async function board(query) {
  const rows = [1, 2, 3, 4, 5].map((id) => ({ id, rank: id * 10, open: true }));
  let refuse;
  const wait = () => new Promise((_, reject) => (refuse = reject));
  const tasks = resource("tasks", {
    fields: { id: Number, rank: Number, open: Boolean },
    adapter: { ...memoryAdapter(rows), create: wait, update: wait, delete: wait },
  });
  const list = tasks.find(query);
  await list.read();
  async function begin([method, given]) {
    refuse = undefined;
    const write = tasks[method](given, { optimistic: true }).catch(() => {});
    for (let turn = 0; !refuse && turn < 100; turn++) await Promise.resolve();
    const reject = refuse;
    return () => (reject(new Error("refused")), write);
  }
  return { list, begin };
}

const remove = (id) => ["delete", id];
const rank = (id, rank) => ["update", { id, rank }];
const close = (id) => ["update", { id, open: false }];
const add = (id, rank) => ["create", { id, rank, open: true }];

const sorted = { sort: "rank" };
const page = { sort: "rank", limit: 3 };
const open = { sort: "rank", where: { open: true } };

test.each([
  ["a deleted row returns to the top", sorted, [remove(1), remove(4)], [1, 2, 3, 5]],
  ["a deleted row returns to the end", sorted, [remove(5), remove(1)], [2, 3, 4, 5]],
  ["a row returns though its neighbour is gone", sorted, [remove(4), remove(3)], [1, 2, 4, 5]],
  [
    "a row returns though its neighbour is gone, unsorted",
    {},
    [remove(4), remove(3)],
    [1, 2, 4, 5],
  ],
  ["a row that is deleted twice stays away", sorted, [remove(2), remove(2)], [1, 3, 4, 5]],
  [
    "a row that was moved while hidden returns moved",
    open,
    [close(2), rank(2, 45)],
    [1, 3, 4, 2, 5],
  ],
  ["a row returns to its place with no sort", {}, [remove(3), remove(5)], [1, 2, 3, 4]],
  ["a row doesn't follow a neighbour down", sorted, [remove(3), rank(2, 99)], [1, 3, 4, 5, 2]],
  ["a row doesn't follow a neighbour up", sorted, [remove(4), rank(3, 1)], [3, 1, 2, 4, 5]],
  ["a row returns after one that passed it", sorted, [remove(1), rank(5, 1)], [5, 1, 2, 3, 4]],
  ["a row returns after a new one", sorted, [remove(3), add(6, 25)], [1, 2, 6, 3, 4, 5]],
  ["a row returns before a new equal", sorted, [remove(3), add(6, 30)], [1, 2, 3, 6, 4, 5]],
  ["a moved row moves back", sorted, [rank(1, 99), remove(3)], [1, 2, 4, 5]],
  ["a row takes its later move", sorted, [rank(1, 99), rank(1, 35)], [2, 3, 1, 4, 5]],
  ["a new row leaves", sorted, [add(6, 25), remove(5)], [1, 2, 3, 4]],
  ["a row meets the filter again", open, [close(2), remove(5)], [1, 2, 3, 4]],
  ["a page gets back the row that was pushed off", page, [add(6, 1), rank(1, 11)], [1, 2, 3]],
  ["a page doesn't grow past its limit", page, [remove(2), add(6, 1)], [6, 1, 2]],
  ["a page keeps two other new rows", page, [remove(1), add(6, 2), add(7, 1)], [7, 6, 1]],
  [
    "a new row that was moved shows once",
    sorted,
    [rank(1, 99), add(6, 25), rank(6, 45)],
    [1, 2, 3, 4, 6, 5],
  ],
  [
    "a new row that was deleted stays away",
    sorted,
    [rank(1, 99), add(6, 25), remove(6)],
    [1, 2, 3, 4, 5],
  ],
  ["several moves stay sorted", sorted, [rank(3, 0), rank(1, 99), rank(5, 1)], [5, 2, 3, 4, 1]],
])("when the first of several writes fails, %s", async (_, query, writes, ids) => {
  const { list, begin } = await board(query);
  const before = list.state.data;
  const refusals = [];
  for (const write of writes) refusals.push(await begin(write));
  await refusals.shift()();
  expect(idsIn(list.state.data)).toEqual(ids);
  for (const refuse of refusals) await refuse();
  expect(list.state.data).toEqual(before);
});

test.each([
  ["a deleted row returns", sorted, [rank(5, 1), remove(3)], [5, 1, 2, 3, 4]],
  ["a row returns with its earlier move", sorted, [rank(1, 35), remove(1)], [2, 3, 1, 4, 5]],
  ["a new row that was deleted returns", sorted, [add(6, 25), remove(6)], [1, 2, 6, 3, 4, 5]],
  ["a page keeps the earlier new row", page, [add(6, 1), add(7, 2)], [6, 1, 2]],
])("when the later of two writes fails, %s", async (_, query, [first, second], ids) => {
  const { list, begin } = await board(query);
  await begin(first);
  const refuse = await begin(second);
  await refuse();
  expect(idsIn(list.state.data)).toEqual(ids);
});
