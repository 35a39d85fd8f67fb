import { activity, createScope, entity, onError, write } from "@headwater/core";
import { Fetch } from "@headwater/http";
import { startRestServer } from "@headwater/mocks";

let server, scope;
beforeEach(async () => {
  server = await startRestServer();
  scope = createScope();
});
afterEach(() => (scope.dispose(), server.close()));

/** A list and one of its records, both subscribed. `sent` gives the requests since they loaded. */
async function app() {
  const books = new Fetch({ url: `${server.url}/books` });
  const book = new Fetch({ url: `${server.url}/books/:id`, retries: 0 });
  const bookEntity = entity({ key: ({ id }) => id, in: [books, book] });
  const byId = (id) => scope.get(book).query({ urlParams: { id } });
  const list = scope.get(books);
  for (const each of [list, byId(1)]) each.subscribe(() => {});
  await scope.settled();
  const { length } = server.requests;
  const sent = async () => {
    await scope.settled();
    return server.requests.slice(length).map(({ method, path }) => `${method} ${path}`);
  };
  return { book, list, byId, record: bookEntity.byId(1), sent };
}

test.each([
  ["on the write itself", (send, options) => send(options)],
  ["on a write around it", (send, options) => write(() => send(), { ...options, scope })],
  [
    "on a write that awaits it",
    (send, options) => write(async () => await send(), { ...options, scope }),
  ],
])("with confirm %s, a change costs one request in all", async (_, run) => {
  const { list, byId, record, sent } = await app();
  await run((options) => byId(1).update({ title: "Saved" }, options), {
    optimistic: (edit) => edit(record, (book) => ({ ...book, title: "Draft" })),
    confirm: (edit, answer) => edit(record, () => answer),
  });
  expect(await sent()).toEqual(["PATCH /books/1"]);
  expect([list.state.data[0].title, byId(1).state.data.title]).toEqual(["Saved", "Saved"]);
});

test("a clean that was left to an outer write is made, though that fails", async () => {
  const { byId, record } = await app();
  const action = async () => JSON.parse(await byId(1).update({ title: "Saved" }));
  const options = { scope, optimistic: (edit) => edit(record, (book) => book), confirm() {} };
  await expect(write(action, options)).rejects.toThrow("JSON");
  expect((await byId(1).read()).title).toBe("Saved");
});

test("confirm goes with optimistic: true, and spares neither cleans nor the same URL's other child", async () => {
  const { list, byId, sent } = await app();
  byId("1").subscribe(() => {});
  await scope.settled();
  await byId(1).update(
    { title: "Saved" },
    { optimistic: true, confirm: (edit, answer) => edit(byId(1), () => answer), cleans: [list] },
  );
  expect((await sent()).slice(2).sort()).toEqual(["GET /books", "GET /books/1"]);
  expect([byId(1).state.data.title, byId("1").state.data.title]).toEqual(["Saved", "Saved"]);
});

test.each([
  ["on the write itself", (send, options) => send(options)],
  [
    "on a write that awaits it",
    (send, options) => write(async () => await send(), { ...options, scope }),
  ],
])("with removes %s, a delete brings no 404", async (_, run) => {
  const { book, list, byId, record, sent } = await app();
  byId("1").subscribe(() => {});
  await scope.settled();
  await run((options) => byId(1).delete(undefined, options), {
    optimistic: (edit) => edit.remove(record),
    removes: [byId(1)],
    cleans: [book],
    waitForReload: true,
  });
  expect(list.meta.stale).toBe(false);
  expect((await sent()).slice(1)).toEqual(["DELETE /books/1", "GET /books"]);
  expect([byId(1).state.data, byId("1").state.data]).toEqual([undefined, undefined]);
});

test("activity and onError give its body, its meta and its origin", async () => {
  const { byId } = await app();
  const failures = [];
  onError((failure) => failures.push(failure), { scope });
  server.fail(422, { match: "PATCH" });
  const saving = byId(1).update({ title: "" }, { meta: "form" });
  const [record] = scope.get(activity).state.data.writes;
  expect(record).toMatchObject({ name: "update", input: { title: "" }, meta: "form" });
  await saving.catch(() => {});
  expect(failures.map(({ provider, write }) => [provider.id, write === record])).toEqual([
    [byId(1).id, true],
  ]);
});
