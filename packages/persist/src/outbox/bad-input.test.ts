import { serialize } from "@headwater/core";
import { outbox } from "@headwater/persist";
import { pages, settle, testStorage, unique } from "../../test/support";

const newPage = pages();
const never = () => new Promise(() => {});

async function open({ storage = testStorage(), action = never, ...options } = {}) {
  const errors = [];
  const send = outbox({
    name: unique("edits"),
    storage,
    scope: newPage(),
    handlers: { add: { action } },
    onError: (error) => errors.push(error),
    ...options,
  });
  await send.ready;
  return { send, storage, errors };
}

describe("a stored entry", () => {
  const FIELDS = { order: 1, createdAt: 1, handler: "add", payload: "a" };
  const entry = (fields) => `{"format":1}\n${serialize({ ...FIELDS, ...fields })}`;

  /** Stores an entry, puts `text` in its place, and opens the outbox again. */
  async function reopened(text) {
    const name = unique("edits");
    const { send, storage } = await open({ name });
    const id = await send.add("a");
    send.stop();
    const key = [...storage.texts.keys()].find((each) => each.endsWith(id));
    storage.texts.set(key, text);
    return { id, ...(await open({ name, storage })) };
  }

  test.each([
    ["it has no format", serialize(FIELDS)],
    ["it has no format", `x${entry()}`],
    ["it has no format", entry().replace('"format":1', '"format":0')],
    ["it has no format", { toString: entry }],
    ["bad fields", entry({ order: 2 ** 53 })],
    ["bad fields", entry({ createdAt: "today" })],
    ["bad fields", entry({ handler: 1 })],
    ["bad fields", entry({ failure: null })],
    ["bad fields", entry({ failure: { message: "No", status: "409" } })],
    ["bad fields", entry({ failure: { message: "No", code: 409 } })],
  ])("is listed as failed where %s (%#)", async (cause, text) => {
    const { id, send, errors } = await reopened(text);
    const message = expect.stringContaining(`outbox entry ${id} can't be read: ${cause}`);
    expect(errors).toMatchObject([{ code: "CORRUPT_ENTRY", message, cause: { message: cause } }]);
    expect(send.failed.state.data).toMatchObject([{ id, error: { message } }]);
    expect(send.pending.state.data).toEqual([]);
  });

  test.each([
    ["has format 10, which this release can't read", '{"format":10}\n'],
    ['is for "remove", which has no handler', entry({ handler: "remove" })],
  ])("is reported once where it %s", async (cause, text) => {
    const { id, send, errors } = await reopened(text);
    await send.refresh();
    expect(errors).toMatchObject([{ message: expect.stringContaining(`entry ${id} ${cause}`) }]);
  });

  test("that a storage gives as null has gone, and isn't damaged", async () => {
    const { id, send, storage, errors } = await reopened(entry({ failure: { message: "No" } }));
    expect(send.failed.state.data).toMatchObject([{ error: { message: "No" } }]);
    storage.get = () => null;
    await send.retry(id);
    expect([send.failed.state.data, send.pending.state.data, errors]).toEqual([[], [], []]);
  });
});

describe("what an action throws", () => {
  const ours = (code, more) => ({ message: "No", code, providerId: "books", ...more });

  async function after(thrown) {
    const action = jest.fn(() => Promise.reject(thrown));
    const { send } = await open({ action, retryDelay: 60_000 });
    await send.add("a");
    await settle();
    return { pending: send.pending.state.data, failed: send.failed.state.data };
  }

  test.each([
    ["offline", { message: "offline" }],
    [undefined, { message: "Failed" }],
    [{ message: 1, status: "400", code: 2 }, { message: "Failed" }],
    [
      { message: "No", status: 503, code: "BUSY", body: "secret" },
      { message: "No", status: 503, code: "BUSY" },
    ],
  ])("is kept, where it is %j, as %j", async (thrown, error) => {
    expect((await after(thrown)).pending[0].error).toStrictEqual(error);
  });

  test.each([
    ...`NETWORK_ERROR TIMEOUT RATE_LIMITED INVALID_RESPONSE CHANNEL_CLOSED REDIS_UNAVAILABLE
      STORAGE_FAILED SCOPE_DISPOSED OUTBOX_STOPPED NO_OWNER`
      .split(/\s+/)
      .map((code) => ours(code)),
    ours("OTHER", { cause: { code: "ERR_CANCELED" } }),
    { code: "ECONNRESET", message: "not INVALID_URL" },
    { code: 20, providerId: "books" },
    { status: 425 },
    { status: 400, headers: { other: "1", "Retry-After": 1 } },
    { status: 409, response: { headers: new Headers({ "retry-after": "1" }) } },
    { status: 401, refreshError: ours("TIMEOUT") },
  ])("is tried again where it is %j", async (thrown) => {
    expect(await after(thrown)).toMatchObject({ pending: [{ payload: "a" }], failed: [] });
  });

  test.each([
    ours("INVALID_DATA"),
    { code: "INVALID_URL", message: "INVALID_URL: no id" },
    { status: 304, headers: { "retry-after": "1" } },
    { status: 409, headers: { "retry-after": " ", other: "1" } },
    { status: 401, refreshError: new Error("signed out") },
    { status: 401, refreshError: ours("HTTP_ERROR", { status: 401 }) },
  ])("fails its entry where it is %j", async (thrown) => {
    expect(await after(thrown)).toMatchObject({ pending: [], failed: [{ payload: "a" }] });
  });
});

test.each([
  ["needs a name", { name: 7 }],
  ["needs handlers", { handlers: null }],
  ['needs an action for "add"', { handlers: { add: null } }],
  ["needs owner to be a function", { owner: null }],
  ["needs a timeout above 0 ms", { timeout: 0 }],
  ["needs a retryDelay of 0 ms or more", { retryDelay: -1 }],
  ...["pending", "failed", "ready", "retry", "discard", "refresh", "stop", "then"].map((name) => [
    `has a member "${name}", so no handler can have that name`,
    { handlers: { [name]: { action: never } } },
  ]),
])("an outbox %s", async (problem, options) => {
  await expect(open(options)).rejects.toThrow(`INVALID_OPTIONS: an outbox ${problem}`);
});

test("a mistyped option is warned of, but not in production", async () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  await open({ timeuot: 5 });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/outbox .*"timeuot".*"timeout"/)]]);
  jest.replaceProperty(process.env, "NODE_ENV", "production");
  await open({ retryDelya: 5, handlers: { add: { action: never, claens: [] } } });
  expect(warn).toHaveBeenCalledTimes(1);
});

test.each([
  [
    "no randomUUID, as on plain HTTP",
    { getRandomValues: (bytes) => bytes.fill(0xfe) },
    /^e{8}-e{4}-4eee-aeee-e{12}$/,
  ],
  ["no crypto", undefined, /^c{8}-c{4}-4ccc-8ccc-c{12}$/],
])("with %s, an entry's id is still a random UUID", async (_, value, pattern) => {
  const { send } = await open();
  const before = Object.getOwnPropertyDescriptor(globalThis, "crypto");
  jest.spyOn(Math, "random").mockReturnValue(0xfc / 256);
  Object.defineProperty(globalThis, "crypto", { value, configurable: true });
  try {
    expect(await send.add("a")).toMatch(pattern);
  } finally {
    Object.defineProperty(globalThis, "crypto", before);
  }
});
