// A write whose action awaits another write.
import { activity, addPlugin, entity, onError, providers, write } from "@headwater/core";
import { actWithin } from "@headwater/core/addon";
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

test("a clean that is left to an outer write which fails wakes a removed provider", async () => {
  const list = await watchedList();
  await write(() => {}, { removes: [list.provider] });
  const { inner, outer } = nest(
    { removes: [list.provider] },
    { "~changes": () => [list.provider] },
  );
  list.data = ["restored"];
  await inner.succeed();
  await outer.fail();
  expect(list.provider.state.data).toEqual(["restored"]);
});

test("writes that settle together clean what they name, and report no error", async () => {
  const reported = jest.spyOn(console, "error").mockImplementation(() => {});
  const [inner, outer] = [await watchedList(), await watchedList()];
  await write(() => write(() => {}, { cleans: [inner.provider] }), { cleans: [outer.provider] });
  await flush();
  expect([inner.reads, outer.reads, reported.mock.calls]).toEqual([2, 2, []]);
});

test("a removal that is confirmed costs no fetch, and reports no error", async () => {
  const reported = jest.spyOn(console, "error").mockImplementation(() => {});
  const list = served([{ id: 1 }]);
  const books = entity({ key: ({ id }) => id, in: [list.provider] });
  shown(list.provider);
  await flush();
  const removing = (edit) => edit.remove(books.byId(1));
  await begin({ optimistic: removing, confirm: removing }).succeed();
  expect([list.provider.state.data, list.reads, reported.mock.calls]).toEqual([[], 1, []]);
});

describe("a write counts as part of an action", () => {
  const pendingNames = () => activity.state.data.writes.map(({ name }) => name);

  test("that begins it after an await, with the action's signal", async () => {
    const seen = shown(activity);
    let inner;
    async function action({ signal }) {
      await null;
      await (inner = begin({ name: "inner", signal })).done;
    }
    void write(action, { name: "outer" });
    await flush();
    expect(pendingNames()).toEqual(["outer"]);
    await inner.succeed();
    seen.stop();
  });

  test("that returns its promise, though it had begun before", async () => {
    const failed = [];
    const stop = onError(({ write: record }) => failed.push(record.name));
    const inner = begin({ name: "inner" });
    write(() => inner.done, { name: "outer" }).catch(() => {});
    await inner.fail();
    stop();
    expect(failed).toEqual(["outer"]);
  });
});

describe("a write that an addon keeps open, and acts within later,", () => {
  async function keptOpen() {
    const list = await watchedList();
    let record;
    const remove = addPlugin({ wrote: (each) => (record = each) });
    const outer = begin({ confirm: add(list.provider, "saved") });
    remove();
    return {
      list,
      outer,
      record,
      send: () => write(() => {}, { "~changes": () => [list.provider] }),
    };
  }

  test("stores its answer with no fetch if the action is just another write", async () => {
    const { list, outer, record, send } = await keptOpen();
    await actWithin(record, undefined, send);
    await outer.succeed();
    expect([list.provider.state.data, list.reads]).toEqual([["saved"], 1]);
  });

  test("lets an action that goes on after its write read that write's change", async () => {
    const { list, record, send } = await keptOpen();
    list.data = ["sent"];
    const action = async () => (await send(), list.provider.read());
    expect(await actWithin(record, undefined, action)).toEqual(["sent"]);
  });
});
