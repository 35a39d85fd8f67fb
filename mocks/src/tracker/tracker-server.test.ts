import { startTrackerServer, type TrackerServer } from "@headwater/mocks";

let server: TrackerServer;

async function call(method: string, path: string, body?: unknown, headers = {}) {
  const response = await fetch(server.url + path, {
    method,
    headers: { "content-type": "application/json", ...headers },
    body: JSON.stringify(body),
  });
  return { status: response.status, json: await response.json() };
}

async function logIn(name = "Jane Austen") {
  const { json } = await call("POST", "/api/login", { name });
  return { authorization: `Bearer ${json.token}` };
}

beforeAll(async () => void (server = await startTrackerServer()));
beforeEach(() => server.reset());
afterAll(() => server.close());

test("its pages hold each of 10,000 issues once, newest first", async () => {
  const auth = await logIn();
  const ids = [];
  for (let before = 10_001; before;) {
    const { json } = await call("GET", `/api/issues?limit=500&before=${before}`, undefined, auth);
    ids.push(...json.items.map(({ id }) => id));
    before = json.next;
  }
  expect(ids).toEqual(Array.from({ length: 10_000 }, (_, at) => 10_000 - at));
});

test("a repeat of an edit doesn't undo a later one, and its key fits no other edit", async () => {
  const auth = await logIn();
  const rename = (title, key) =>
    call("PATCH", "/api/issues/1", { title }, { ...auth, "idempotency-key": key });
  await rename("First", "a");
  await rename("Second", "b");
  expect(await rename("First", "a")).toMatchObject({ status: 200, json: { title: "Second" } });
  expect((await rename("Third", "a")).status).toBe(422);
  expect(server.applied).toHaveLength(2);
});

test("a star is seen only by the user who set it", async () => {
  const [jane, mary] = [await logIn(), await logIn("Mary Shelley")];
  await call("PATCH", "/api/issues/7", { starred: true }, jane);
  const starred = async (auth) =>
    (await call("GET", "/api/issues?starred=true", undefined, auth)).json.total;
  expect([await starred(jane), await starred(mary)]).toEqual([1, 0]);
});

test.each([
  [{ title: " " }, "needs a title"],
  [{ status: "in-progress", assigneeId: null }, "needs an assignee"],
  [{ id: 2 }, "can't be edited"],
  [[], "must be an object"],
])("the edit %j is refused with the reason", async (changes, reason) => {
  const answer = await call("PATCH", "/api/issues/1", changes, await logIn());
  expect(answer).toMatchObject({ status: 422, json: { message: expect.stringContaining(reason) } });
  expect(server.applied).toEqual([]);
});

test("conditions out of range are refused", async () => {
  expect((await call("PATCH", "/conditions", { failureRate: 2 })).status).toBe(400);
  expect((await call("GET", "/conditions")).json.failureRate).toBe(0);
});
