import { activity, entity, onError, origin, write } from "@headwater/core";
import { outbox } from "@headwater/persist";
import { deferred, pages, settle, testStorage, unique, until } from "../../test/support";

const newPage = pages();
const refusal = (status) => Object.assign(new Error(`Status ${status}`), { status });
const add = (row) => (rows) => [...rows, row];

/** A page with a subscribed list and a subscribed record, and an outbox with one handler. */
async function open(define) {
  const app = { rows: [{ id: 1 }], reads: [], failures: [], scope: newPage() };
  const { scope } = app;
  const source = origin(async ({ query: { id } }) => {
    app.reads.push(id ?? "all");
    await app.gate;
    return id ? app.rows.find((row) => row.id === id) : [...app.rows];
  });
  const [list, detail] = [{ all: true }, { id: 1 }].map((query) => source.query(query));
  const handlers = { run: define({ app, source, list, detail }) };
  const send = outbox({
    name: unique("edits"),
    storage: testStorage(),
    scope,
    retryDelay: 0,
    handlers,
  });
  for (const each of [list, detail]) scope.get(each).subscribe(() => {});
  onError((failure) => app.failures.push(failure), { scope });
  await Promise.all([scope.settled(), send.ready]);
  app.reads.length = 0;
  const drained = async () => (await until(() => !send.pending.state.data.length), settle());
  return Object.assign(app, { send, drained, list: scope.get(list), detail: scope.get(detail) });
}

test("confirm stores the answer, and spares what the action's own write would clean", async () => {
  const app = await open(({ app: { scope }, list }) => ({
    action: (title) =>
      write(async () => ({ id: 2, title }), { scope, "~changes": () => [scope.get(list)] }),
    optimistic: (edit, title) => edit(list, add({ title })),
    confirm: (edit, answer, title) => edit(list, add({ ...answer, sent: title })),
  }));
  await app.send.run("a");
  await app.drained();
  expect([app.list.state.data[1], app.reads]).toEqual([{ id: 2, title: "a", sent: "a" }, []]);
});

test("edit.remove and removes delete a record without fetching it again", async () => {
  const app = await open(({ app, source }) => {
    const rows = entity({ key: ({ id }) => id, in: [source] });
    return {
      action: () => void (app.rows = []),
      optimistic: (edit, id) => edit.remove(rows.byId(id)),
      removes: (id) => [source.query({ id })],
      cleans: [source],
    };
  });
  const sent = app.send.run(1);
  expect(app.list.state.data).toEqual([]);
  await sent;
  await app.drained();
  expect([app.detail.state.loaded, app.reads]).toEqual([false, ["all"]]);
});

test("with waitForReload the call waits for the reload, and the queue goes on", async () => {
  const app = await open(({ app, list }) => ({
    action: (row) => void app.rows.push(row),
    optimistic: (edit, row) => edit.each(list, add(row)),
    waitForReload: true,
  }));
  const gate = deferred();
  app.gate = gate.promise;
  const ended = jest.fn(() => app.list.meta.stale);
  const calls = [2, 3].map((id) => app.send.run({ id }).then(ended));
  await until(() => app.rows.length === 3);
  await app.drained();
  expect(ended).not.toHaveBeenCalled();
  gate.resolve();
  expect(await Promise.all(calls)).toEqual([false, false]);
});

test("an entry is one write in activity, and only its refusal reaches onError", async () => {
  const errors = [refusal(503), refusal(422)];
  const seen = [];
  const app = await open(({ app: { scope } }) => ({
    action: (_, { signal }) =>
      write(
        async () => {
          seen.push(scope.get(activity).state.data.writes.map(({ input }) => input));
          throw errors[seen.length - 1];
        },
        { scope, signal },
      ),
    meta: "comment",
    waitForReload: true,
  }));
  await app.send.run("a");
  await settle();
  expect(seen).toEqual([["a"], ["a"]]);
  expect(app.failures).toMatchObject([{ error: errors[1], write: { meta: "comment" } }]);
});

test("an entry that is discarded is no failure", async () => {
  const app = await open(() => ({ action: () => new Promise(() => {}) }));
  await app.send.discard(await app.send.run("a"));
  await app.drained();
  expect([app.failures, app.scope.get(activity).state.data.writes]).toEqual([[], []]);
});

test("a handler's mistyped option gets a warning", async () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  await open(() => ({ action() {}, optimisitc() {} }));
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/handler "run".*"optimistic"/)]]);
  warn.mockRestore();
});
