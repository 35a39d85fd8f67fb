import { autoRefresh, createScope, derive, paginate, select, Selector } from "@headwater/core";
import { firstLoad, poll } from "@headwater/core/binding";
import { flush, isolateTests, served } from "../../test/support/manual";
import { cellOf } from "./cell";
import { isIdle, leaveIdle } from "./idle";

isolateTests();

const idle = (provider) => isIdle(cellOf(provider));
const EMPTY = { data: undefined, loaded: false, loading: false, error: null };

const kinds = {
  "an origin": (source) => source,
  "a select": (source) => select(({ get }) => get(source)),
  "a Selector": (source) => new Selector(source, (_query, data) => data),
  "a derive": (source) => derive(({ get }) => get(source)),
  "a feed": (source) => paginate(source, { next: () => undefined, first: { page: 1 } }),
  "a derive of a select": (source) => kinds["a derive"](kinds["a select"](source)),
  "a select of a derive": (source) => kinds["a select"](kinds["a derive"](source)),
  "a select of a select": (source) => kinds["a select"](kinds["a select"](source)),
};

describe.each(Object.keys(kinds))("after a logout with no refetch, %s", (kind) => {
  async function loggedOut(options) {
    jest.useFakeTimers();
    const scope = createScope();
    const server = served("mail", options);
    const provider = scope.get(kinds[kind](server.provider));
    const told = [];
    provider.subscribe(() => told.push(idle(provider)));
    await flush();
    const source = scope.get(server.provider);
    source.cleanCache();
    source.cleanCache();
    await flush();
    scope.reset({ refetch: false });
    await flush();
    server.reads = 0;
    return { scope, server, provider, source, told };
  }

  test("is empty and idle, and no timer, poll or autoRefresh wakes it", async () => {
    const options = { cleanCacheInterval: 100, cleanCacheThrottle: 250 };
    const { scope, server, provider, told } = await loggedOut(options);
    poll(provider, 70);
    autoRefresh({ scope, trigger: (refresh) => refresh() });
    await jest.advanceTimersByTimeAsync(2000);
    expect([server.reads, provider.state, told.at(-1)]).toEqual([0, EMPTY, true]);
  });

  test.each([
    ["a new subscriber", ({ provider }) => provider.subscribe(() => {})],
    ["a read", ({ provider }) => provider.read()],
    ["a clean of everything", ({ scope }) => scope.providers.cleanCache()],
    ["a clean of its origin", ({ source }) => source.cleanCache()],
    ["a plain reset", ({ scope }) => scope.reset()],
  ])("is woken by %s", async (_, wake) => {
    const app = await loggedOut();
    wake(app);
    await jest.advanceTimersByTimeAsync(10);
    expect([app.server.reads, [app.provider.state.data].flat()]).toEqual([1, ["mail"]]);
    expect(app.told.at(-1)).toBe(false);
  });

  test("stays suspended with no read until it is woken", async () => {
    const { scope, server, provider } = await loggedOut();
    const { promise } = firstLoad(provider);
    await jest.advanceTimersByTimeAsync(1000);
    expect([server.reads, firstLoad(provider).status]).toEqual([0, "pending"]);
    scope.providers.cleanCache();
    expect([await promise, server.reads]).toEqual([true, 1]);
  });

  test("follows its origin once something else has read that", async () => {
    const { source, provider, server } = await loggedOut();
    await (kind === "a feed" ? source.query({ page: 1 }) : source).read();
    await flush();
    expect([server.reads, [provider.state.data].flat()]).toEqual([1, ["mail"]]);
  });
});

test.each([select, derive])(
  "an old selector fetches no new query after the logout",
  async (make) => {
    const scope = createScope();
    const [filter, mail] = [served("all"), served(({ folder }) => folder)];
    const folderOf = (folder) => mail.provider.query({ folder });
    const list = scope.get(
      make === select
        ? select(async ({ get }) => get(folderOf(await get(filter.provider))))
        : derive(({ get }) => get(folderOf(get(filter.provider)))),
    );
    list.subscribe(() => {});
    await flush();
    scope.reset({ refetch: false });
    scope.get(filter.provider).setData("sent");
    await flush();
    expect([mail.reads, list.state, idle(list)]).toEqual([1, EMPTY, true]);

    list.subscribe(() => {});
    await flush();
    scope.get(filter.provider).setData("drafts");
    await flush();
    expect(list.state.data).toBe("drafts");
  },
);

test("a selector that fetches by itself doesn't run after the logout", async () => {
  const scope = createScope();
  const fetches = jest.fn(() => "mail");
  scope.get(kinds["a derive"](select(fetches))).subscribe(() => {});
  await flush();
  scope.reset({ refetch: false });
  await flush();
  expect(fetches).toHaveBeenCalledTimes(1);
});

test("a listener that passes the logout's clean on wakes nothing", async () => {
  const scope = createScope();
  const [user, mail] = [served("Ann"), served("mail")];
  scope.get(user.provider).on("cleanCache", () => scope.get(mail.provider).cleanCache());
  scope.get(mail.provider).subscribe(() => {});
  await flush();
  scope.reset({ refetch: false });
  await flush();
  expect(mail.reads).toBe(1);
});

test("a provider with no subscriber isn't idle, since its first one will load it", async () => {
  const scope = createScope();
  const mail = scope.get(served("mail").provider);
  await mail.read();
  scope.reset({ refetch: false });
  expect(idle(mail)).toBe(false);
});

describe("one provider that is left idle", () => {
  test.each(Object.keys(kinds).filter((kind) => kind !== "a feed"))(
    "leaves %s idle, even after a clean in the same step",
    async (kind) => {
      const server = served("issue");
      const provider = kinds[kind](server.provider);
      const told = [];
      provider.subscribe(() => told.push(idle(provider)));
      await flush();
      server.provider.cleanCache();
      leaveIdle(cellOf(server.provider));
      await flush();
      expect([server.reads, provider.state, told.at(-1)]).toEqual([1, EMPTY, true]);
      await provider.read();
      expect([server.reads, idle(provider)]).toEqual([2, false]);
    },
  );

  test("stops a selector only for as long as that asks for it", async () => {
    const [ids, issue] = [served([1, 2]), served(({ id }) => id)];
    const all = select(async ({ get }) =>
      Promise.all((await get(ids.provider)).map((id) => get(issue.provider.query({ id })))),
    );
    all.subscribe(() => {});
    await flush();
    leaveIdle(cellOf(issue.provider.query({ id: 1 })));
    await flush();
    expect(idle(all)).toBe(true);
    ids.data = [2, 3];
    ids.provider.cleanCache();
    await flush();
    expect([all.state.data, issue.reads]).toEqual([[2, 3], 3]);
  });
});
