import { addPlugin, createScope, Provider, providers, write } from "@headwater/core";
import { collect, deferred, isolateTests, nextTask, served } from "../../test/support/manual";

isolateTests();

const increment = (n) => n + 1;

/** Starts a write that edits these children, once they have loaded, and waits out a sweep. */
async function editing(children, options) {
  await Promise.all(children.map((child) => child.read()));
  const answer = deferred();
  const done = write(() => answer.promise, {
    optimistic: (edit) => children.splice(0).forEach((child) => edit(child, increment)),
    ...options,
  });
  await nextTask();
  return { succeed: () => (answer.resolve(), done) };
}

test("a child that a write was editing is released after a reset", async () => {
  const scope = createScope();
  const root = scope.get(served(1, { gcTime: 0 }).provider);
  const { succeed } = await editing([root.query({ n: 1 })], { scope });
  await collect();
  expect(root.children).toHaveLength(1);
  scope.reset();
  await succeed();
  await collect();
  expect(root.children).toHaveLength(0);
});

test("the layer of a write that has succeeded keeps no other child alive", async () => {
  const root = served(1, { gcTime: 0 }).provider;
  const kept = root.query({ n: 1 });
  const { succeed } = await editing([kept, root.query({ n: 2 })]);
  await succeed();
  await collect();
  expect(root.children.map(({ queryValue }) => queryValue)).toEqual([{ n: 1 }]);
  expect(kept.state.data).toBe(2);
});

test("a write's tag doesn't tell plugins of the children that a reset has forgotten", async () => {
  class Searches extends Provider {
    createChildMethod(options, query) {
      return new Provider({ ...options, tags: ["search"] }, query);
    }
  }
  const searches = new Searches();
  const lastUsers = searches.query({ text: "private" });
  lastUsers.setData([]);
  providers.reset();
  const current = searches.query({ text: "public" });
  current.setData([]);
  const cleaned = [];
  const remove = addPlugin({ cleaned: ({ id }) => cleaned.push(id) });
  await write(() => {}, { cleans: ["search"] });
  remove();
  expect(cleaned).toEqual([current.id]);
  expect(lastUsers.state.loaded).toBe(false);
});
