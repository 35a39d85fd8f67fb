// A row that joins a list brings along the changes of earlier writes, which may yet be refused.
import { providers } from "@headwater/core";
import { nextTask, shop } from "./shop";

afterEach(() => providers.clear());

const REFUSED = new Error("Refused");

/** A shop with some lists loaded. `begin` starts an optimistic write that the test ends. */
async function withLists(...filters) {
  const { items, hold } = shop();
  const lists = filters.map((where) => items.find({ where }));
  await Promise.all([items.find(), ...lists].map((list) => list.read()));
  async function begin(method, given) {
    const held = hold(method);
    const done = items[method](given, { optimistic: true }).catch(() => {});
    await nextTask();
    return { refuse: () => (held.fail(REFUSED), done), accept: () => (held.release(), done) };
  }
  const rowsOf = (list) => list.state.data.map(({ name, quantity }) => `${quantity} ${name}`);
  return { items, lists, begin, shown: () => lists.map(rowsOf) };
}

test("a refused change leaves a list that a later write has moved the row into", async () => {
  const { begin, shown } = await withLists({ quantity: 77 });
  const rename = await begin("update", { id: 2, name: "Pin" });
  await begin("update", { id: 2, quantity: 77 });
  expect(shown()).toEqual([["77 Pin"]]);
  await rename.refuse();
  expect(shown()).toEqual([["77 Nut"]]);
});

test("a row leaves the list that a refused write moved it into, whatever came after", async () => {
  const { begin, shown } = await withLists({ quantity: 77 });
  const move = await begin("update", { id: 2, quantity: 77 });
  await begin("update", { id: 2, name: "Pin" });
  await begin("update", { id: 2, fragile: true });
  expect(shown()).toEqual([["77 Pin"]]);
  await move.refuse();
  expect(shown()).toEqual([[]]);
});

test("the changes before and after a refused one stay, until they are refused too", async () => {
  const { begin, shown, lists } = await withLists({ quantity: 77 });
  const rename = await begin("update", { id: 2, name: "Pin" });
  const again = await begin("update", { id: 2, name: "Peg" });
  await begin("update", { id: 2, fragile: true });
  await begin("update", { id: 2, quantity: 77 });
  await again.refuse();
  expect(lists[0].state.data).toMatchObject([{ name: "Pin", fragile: true }]);
  await rename.refuse();
  expect(shown()).toEqual([["77 Nut"]]);
});

test("a change that has been accepted stays when a later one is refused", async () => {
  const { begin, shown } = await withLists({ quantity: 77 });
  const rename = await begin("update", { id: 2, name: "Pin" });
  const again = await begin("update", { id: 2, name: "Peg" });
  await begin("update", { id: 2, quantity: 77 });
  await rename.accept();
  await again.refuse();
  expect(shown()).toEqual([["77 Pin"]]);
});

test("a record whose create is refused goes, though an update of it is pending", async () => {
  const { begin, shown } = await withLists({ quantity: 77 });
  const create = await begin("create", { id: 9, name: "Pin", quantity: 77 });
  await begin("update", { id: 9, name: "Peg" });
  expect(shown()).toEqual([["77 Peg"]]);
  await create.refuse();
  expect(shown()).toEqual([[]]);
});

test("a refused change is taken back in all lists at once, and other rows stay", async () => {
  const { items, begin, shown, lists } = await withLists({ quantity: 77 });
  const rename = await begin("update", { id: 2, name: "Pin" });
  await begin("update", { id: 2, quantity: 77 });
  await begin("update", { id: 1, name: "Peg", quantity: 77 });
  const frames = [];
  const pins = (list) => list.state.data.filter(({ name }) => name === "Pin").length;
  for (const list of [items.find(), lists[0]]) {
    list.subscribe(() => frames.push(pins(items.find()) + pins(lists[0])));
  }
  expect(frames.splice(0)).toEqual([2, 2]);
  await rename.refuse();
  expect([shown(), frames]).toEqual([[["77 Nut", "77 Peg"]], [0, 0]]);
});

test("a row that a later write deletes stays away when an earlier change is refused", async () => {
  const { begin, shown } = await withLists({ quantity: 77 });
  const rename = await begin("update", { id: 2, name: "Pin" });
  await begin("update", { id: 2, quantity: 77 });
  await begin("delete", 2);
  await begin("update", { id: 2, quantity: 77, fragile: true });
  await rename.refuse();
  expect(shown()).toEqual([[]]);
});

test("a record that is made again under its id takes nothing from a refused delete", async () => {
  const { begin, lists } = await withLists({ quantity: 77 });
  await begin("update", { id: 2, fragile: true });
  const remove = await begin("delete", 2);
  await begin("create", { id: 2, name: "Pin", quantity: 77 });
  await remove.refuse();
  expect(lists[0].state.data).toEqual([{ id: 2, name: "Pin", quantity: 77 }]);
});

test("a write that is refused after a logout leaves the next user's changes alone", async () => {
  const { items, begin, shown, lists } = await withLists({ quantity: 77 });
  const old = await begin("create", { id: 2, name: "Old", quantity: 1 });
  providers.reset();
  await Promise.all([items.find().read(), lists[0].read()]);
  await begin("update", { id: 2, quantity: 77 });
  await old.refuse();
  expect(shown()).toEqual([["77 Nut"]]);
});
