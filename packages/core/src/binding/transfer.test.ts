import { createScope, derive, origin, select } from "@headwater/core";
import {
  createTransfer,
  firstStateIn,
  isReadOnServer,
  scopeEnvironment,
} from "@headwater/core/binding";
import { isolateTests } from "../../test/support/manual";

isolateTests();

const { wanted, load, receive } = createTransfer("ui");
const side = (scope = createScope()) => ({ scope, environment: scopeEnvironment("test", scope) });

test("a selector travels with its sources and nothing else, and the browser fetches none of it", async () => {
  const fetcher = jest.fn(() => new Date(0));
  const date = origin(fetcher, { id: "date" });
  const year = select(async ({ get }) => (await get(date)).getUTCFullYear(), { id: "year" });
  const next = derive(({ get }) => get(year) + 1);
  const [server, browser] = [side(), side()];
  await server.scope.get(origin(() => "private", { id: "other" })).read();
  const text = JSON.stringify(await load(wanted(server.environment, next)));
  expect(text).not.toContain("private");

  const environment = receive(browser.environment, JSON.parse(text), false);
  expect(firstStateIn(environment, browser.scope.get(next)).data).toBe(1971);
  expect([await browser.scope.get(next).read(), fetcher.mock.calls.length]).toEqual([1971, 1]);
  expect(wanted(environment, next)).toBeUndefined();
});

test("reads of one source share its parcel, until its data changes", async () => {
  const { scope } = side();
  const source = scope.get(origin(() => 1, { id: "source" }));
  const [[first], [second]] = await Promise.all([
    load(source),
    load(scope.get(derive(({ get }) => get(source)))),
  ]);
  expect(second).toBe(first);
  source.setData(2);
  expect((await load(source))[0]).not.toEqual(first);
});

test("nothing is wanted in the default scope, against the option, or from a device", () => {
  const provider = origin(() => 1, { id: "p" });
  const stored = origin(() => 1, { id: "stored", tags: ["browser-storage"] });
  const { scope, environment } = side();
  expect(wanted(environment, provider)).toBe(scope.get(provider));
  expect([
    wanted({}, provider),
    wanted(environment, provider, { server: false }),
    wanted(environment, stored),
    wanted(environment, null),
  ]).toEqual(Array(4).fill(undefined));
});

test("a provider with no id isn't read, and gets a warning", async () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  const fetcher = jest.fn();
  expect(await load(createScope().get(origin(fetcher)))).toEqual([]);
  expect([fetcher.mock.calls, warn.mock.calls]).toEqual([[], [[expect.stringContaining("no id")]]]);
});

test("a failure, and data that can't be serialised, are logged and aren't sent", async () => {
  const log = jest.spyOn(console, "error").mockImplementation(() => {});
  const { scope } = side();
  const failing = origin(() => Promise.reject(new Error("Down")), { id: "failing" });
  const odd = origin(() => ({ method() {} }), { id: "odd" });
  expect([await load(scope.get(failing)), await load(scope.get(odd))]).toEqual([[], []]);
  expect(log.mock.calls.map(String)).toEqual([
    'ui: Error "Down" in provider "failing"',
    expect.stringContaining("odd"),
  ]);
});

test("parcels that come after a logout fill nothing", async () => {
  const provider = origin(() => "A's", { id: "p" });
  const parcels = await load(createScope().get(provider));
  const browser = side();
  browser.scope.reset();
  receive(browser.environment, parcels, false);
  expect(browser.scope.get(provider).state.loaded).toBe(false);
});

test("parcels of version 1 still open", () => {
  const provider = origin(() => "fetched", { id: "books" });
  const { scope, environment } = side();
  receive(environment, require("./fixtures/parcels-v1.json"), false);
  expect(scope.get(provider).state.data).toEqual(["Emma"]);
});

test.each([
  [true, "has an id", { id: "p" }],
  [false, "has no id", {}],
  [false, "belongs to the device", { id: "p", tags: ["browser-storage"] }],
])("isReadOnServer is %p for a provider that %s", (isRead, _, options) => {
  jest.spyOn(console, "warn").mockImplementation(() => {});
  expect(isReadOnServer(createScope().get(origin(() => 1, options)))).toBe(isRead);
});

test.each([
  ["development", undefined, [[expect.stringContaining("or give the read { server: false }.")]]],
  ["development", "initial data", []],
  ["production", undefined, []],
])(
  "the advice to give an id is for an empty provider in development (%s, %s)",
  (NODE_ENV, data, warnings) => {
    jest.replaceProperty(process, "env", { ...process.env, NODE_ENV });
    const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
    isReadOnServer(createScope().get(origin(() => 1, { initialState: { data } })));
    expect(warn.mock.calls).toEqual(warnings);
  },
);
