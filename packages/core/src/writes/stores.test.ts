// Writes to providers that hold their own data, as an addon's stores do.
import { confirmedDataOf, Provider } from "@headwater/core";
import { hold } from "@headwater/core/addon";
import { begin } from "../../test/support/begin-write";
import { isolateTests } from "../../test/support/manual";

isolateTests();

/** A store of `{ count }`, and a child that mirrors that field. */
function counter() {
  const store = new Provider();
  const count = store.query({ field: "count" });
  const mirror = hold(count, {
    editParent: (update) => (data) => ({ count: update(data.count) }),
  });
  hold(store, { onData: () => mirror.show(store.state.data.count) });
  store.setData({ count: 0 });
  return { store, count };
}

test("an edit of a mirror, and then its answer, are made in the store", async () => {
  const { store, count } = counter();
  const pending = begin({
    optimistic: (edit) => edit(count, (n) => n + 1),
    confirm: (edit, answer) => edit(count, (n) => n + answer),
  });
  expect([store.state.data, confirmedDataOf(store)]).toEqual([{ count: 1 }, { count: 0 }]);
  await pending.succeed(10);
  expect([count.state.data, confirmedDataOf(store)]).toEqual([10, { count: 10 }]);
});

test("edit.each edits only the store, and its mirrors follow", async () => {
  const { store, count } = counter();
  const pending = begin({
    optimistic: (edit) => edit.each(store, (data) => ({ count: data.count + 1 })),
  });
  expect(count.state.data).toBe(1);
  await pending.succeed();
  expect([count.state.data, confirmedDataOf(store)]).toEqual([1, { count: 1 }]);
});
