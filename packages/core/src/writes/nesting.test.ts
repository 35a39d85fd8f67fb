// A write whose action awaits another write.
import { providers, write } from "@headwater/core";
import { begin } from "../../test/support/begin-write";
import { deferred, flush, isolateTests, served, shown } from "../../test/support/manual";

isolateTests();

const add = (provider, row) => (edit) => edit(provider, (rows) => [...rows, row]);

async function watchedList() {
  const server = served([]);
  shown(server.provider);
  await flush();
  return server;
}

/** Begins two writes, one within the other's action. The test settles each. */
function nest(outerOptions, innerOptions) {
  const rest = deferred();
  let inner;
  async function action() {
    await (inner = begin(innerOptions)).done;
    await rest.promise;
  }
  write(action, outerOptions).catch(() => {});
  const outer = {
    succeed: () => (rest.resolve(), flush()),
    fail: () => (rest.reject(new Error("refused")), flush()),
  };
  return { inner, outer };
}

test.each([
  ["succeed", ["saved"], 1],
  ["fail", ["inner"], 2],
])(
  "what the outer write both edits and confirms is left to it, and it is to %s",
  async (end, data, reads) => {
    const list = await watchedList();
    const { inner, outer } = nest(
      { optimistic: add(list.provider, "draft"), confirm: add(list.provider, "saved") },
      { "~changes": () => [list.provider] },
    );
    list.data = ["inner"];
    await inner.succeed();
    await outer[end]();
    expect([list.provider.state.data, list.reads]).toEqual([data, reads]);
  },
);

test("what the outer write only confirms is fetched at once, since its action may read it", async () => {
  const list = await watchedList();
  const { inner } = nest(
    { confirm: add(list.provider, "saved") },
    { optimistic: add(list.provider, "draft") },
  );
  list.data = ["inner"];
  await inner.succeed();
  expect(list.provider.state.data).toEqual(["inner"]);
});

test.each([
  ["isn't fetched for the inner one", () => {}, 0],
  ["is fetched for the inner one after a reset", () => providers.reset(), 1],
])("what the outer write removes %s", async (_, meanwhile, reads) => {
  const list = await watchedList();
  const { inner } = nest({ removes: [list.provider] }, { "~changes": () => [list.provider] });
  meanwhile();
  await flush();
  list.reads = 0;
  await inner.succeed();
  expect(list.reads).toBe(reads);
});

test("a clean between the starts of two writes that settle together is honoured", async () => {
  const { provider } = served("fetched");
  function action() {
    provider.cleanCache();
    return write(() => {}, { confirm: (edit) => edit(provider, () => "saved") });
  }
  await write(action);
  expect([provider.state.data, provider.meta.stale]).toEqual(["saved", true]);
});
