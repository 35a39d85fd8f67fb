import { addPlugin, createScope, origin, write } from "@headwater/core";
import { abortWrite, addRequestGuard, confirmedBy, runRequestGuards } from "@headwater/core/addon";

test("a guard that was added twice runs until both have been removed", () => {
  const guard = jest.fn();
  const removers = [addRequestGuard(guard), addRequestGuard(guard)];
  for (const remove of removers) {
    remove();
    runRequestGuards();
  }
  expect(guard).toHaveBeenCalledTimes(1);
});

test.each([
  ["pending", "Another user"],
  ["succeeded", undefined],
])(
  "aborting a write whose status is %s leaves its signal with the reason %p",
  async (status, reason) => {
    const scope = createScope();
    const wrote = (record) => record.status === status && abortWrite(record, "Another user");
    addPlugin({ wrote }, scope);
    const signal = await write((args) => args.signal, { scope });
    expect(signal.reason).toBe(reason);
  },
);

test("a plugin learns which providers took a write's answer", async () => {
  const scope = createScope();
  const title = scope.get(origin(() => "old", { id: "title" }));
  await title.read();
  const heard = [];
  addPlugin({ wrote: (record) => heard.push(confirmedBy(record).map(({ id }) => id)) }, scope);
  await write(() => "new", { scope, confirm: (edit, answer) => edit(title, () => answer) });
  expect(heard).toEqual([[], ["title"]]);
});
