import { createScope, derive, entity, origin, select, setAppState } from "@headwater/core";
import { manualOrigin, settle } from "./page";
import { logged, newId, snapshotOf, stageFor, wait } from "./stage";

export function testStatus(framework) {
  const { start, render, show, roundTrip } = stageFor(framework);

  const fields = ["status", "data", "error"];
  const down = new Error("Down");

  /** Mounts a part, and gives the statuses that it has rendered since it was last asked. */
  async function showStatus(part, props?) {
    const renders = [];
    const onRender = ({ status }) => status === renders.at(-1) || renders.push(status);
    part = { fields, onRender, ...part };
    return { ...(await show(part, props)), part, statuses: () => renders.splice(0) };
  }

  describe("status", () => {
    afterEach(() =>
      logged.splice(0, Infinity, ...logged.filter((line) => !line.includes('"Down"'))),
    );

    test("is pending from the first render, and stays a success beside a later error", async () => {
      const { provider, requests } = manualOrigin();
      const { state, statuses } = await showStatus({ provider });
      await requests[0].resolve("one");
      await settle(() => provider.cleanCache());
      await requests[1].reject(down);
      expect(statuses()).toEqual(["pending", "success"]);
      expect(state()).toEqual({ status: "success", data: "one", error: "Down" });
    });

    test("is an error after a failed first read, and pending while `refresh` tries again", async () => {
      const { provider, requests } = manualOrigin();
      const { part, statuses } = await showStatus({ provider });
      await requests[0].reject(down);
      await settle(() => part.handle.refresh());
      await requests[1].resolve("one");
      expect(statuses()).toEqual(["pending", "error", "pending", "success"]);
    });

    test.each([
      ["an origin", (source) => source],
      ["a select", (source) => select(({ get }) => get(source))],
      ["a derive", (source) => derive(({ get }) => get(source))],
    ])(
      "of %s that failed earlier shows no error while its next read is about to start",
      async (_, over) => {
        const { provider, requests } = manualOrigin();
        const shown = over(provider);
        await settle(() => shown.read().catch(() => {}));
        await requests[0].reject(down);
        const { statuses } = await showStatus({ provider: shown });
        expect(statuses()).toEqual(["pending"]);
        await requests[1].reject(down);
        expect(statuses()).toEqual(["error"]);
      },
    );

    test("is an error at once for a provider that is resting after its failures", async () => {
      const { provider, requests } = manualOrigin();
      for (let turn = 0; turn < 3; turn++) {
        await show({ provider });
        await requests[turn].reject(down);
      }
      const app = await start({ parts: [] });
      const statuses = new Set();
      const onRender = ({ status }) => statuses.add(status);
      await app.update({ parts: [{ provider, fields, onRender }] });
      expect([[...statuses], requests.length]).toEqual([["error"], 3]);
    });

    test("is pending during a debounce", async () => {
      const { provider, requests } = manualOrigin();
      await settle(() => provider.read().catch(() => {}));
      await requests[0].reject(down);
      const { change, statuses } = await showStatus({ provider: null, options: { debounce: 100 } });
      await change({ provider });
      await wait(99);
      expect([statuses(), requests.length]).toEqual([["idle", "pending"], 1]);
    });

    test("is idle after a logout with no refetch, until a new component wakes the provider", async () => {
      const scope = createScope();
      const { provider, requests } = manualOrigin();
      const doubled = derive(({ get }) => get(provider) * 2);
      const apps = [
        await showStatus({ provider }, { scope }),
        await showStatus({ provider: doubled }, { scope }),
      ];
      await requests[0].resolve(1);
      await settle(() => scope.reset({ refetch: false }));
      expect(apps.map(({ statuses }) => statuses())).toEqual(
        Array(2).fill(["pending", "success", "idle"]),
      );
      expect(requests).toHaveLength(1);
      const later = await showStatus({ provider }, { scope });
      expect([later.statuses(), apps[0].statuses(), requests.length]).toEqual([
        ["pending"],
        ["pending"],
        2,
      ]);
    });

    test("gives way to a state key of the app's own", async () => {
      const { provider } = manualOrigin({ initialState: { status: "draft" } });
      expect((await showStatus({ provider })).statuses()).toEqual(["draft"]);
    });

    test("costs no render to a component that doesn't use it", async () => {
      const { provider, requests } = manualOrigin();
      const onRender = jest.fn();
      await show({ provider, onRender, fields: ["data"] });
      onRender.mockClear();
      await requests[0].reject(down);
      await settle(() => provider.cleanCache());
      expect(onRender).not.toHaveBeenCalled();
    });

    test("is the same on a server and in the first render", async () => {
      const sent = manualOrigin({ id: newId() }).provider;
      const unsent = origin(() => Promise.reject(down));
      const parts = [sent, unsent, null].map((provider) => ({ provider, fields: ["status"] }));
      const app = await roundTrip(parts, snapshotOf(sent, 1), () => unsent.read().catch(() => {}));
      expect(app.firsts.map(({ status }) => status)).toEqual(["success", "pending", "idle"]);
      expect(app.shown().map(({ status }) => status)).toEqual(["success", "error", "idle"]);
    });

    test("`refresh` fetches the origin behind a selector, in its scope, and resolves after a failure", async () => {
      const { provider, requests } = manualOrigin();
      const doubled = select(async ({ get }) => (await get(provider)) * 2);
      const scope = createScope({ context: { user: "user-1" } });
      const { part, state } = await showStatus({ provider: doubled }, { scope });
      await requests[0].resolve(1);
      const ended = jest.fn();
      await settle(() => part.handle.refresh(new Event("click")).then(ended));
      expect([ended.mock.calls, requests[1].context]).toEqual([[], { user: "user-1" }]);
      await requests[1].reject(down);
      expect([ended.mock.calls.length, state()]).toEqual([
        1,
        { status: "success", data: 2, error: "Down" },
      ]);
    });

    test("`refresh` follows a changed provider, and does nothing for a falsy one", async () => {
      const { provider, requests } = manualOrigin();
      const handles = [];
      const { change } = await show({ provider: null, onHandle: (handle) => handles.push(handle) });
      await handles.at(-1).refresh();
      await change({ provider });
      await requests[0].resolve(1);
      await settle(() => handles.at(-1).refresh());
      expect(requests).toHaveLength(2);
    });
  });

  describe("placeholder", () => {
    test("a value shows only while pending, is selected from, and is never cached", async () => {
      const { provider, requests } = manualOrigin();
      const options = { placeholder: { n: 0 }, select: ({ n }) => n, equals: () => true };
      const { state } = await showStatus({ provider, options });
      expect([state(), provider.state.data]).toEqual([
        { status: "pending", data: 0, error: null },
        undefined,
      ]);
      await requests[0].reject(down);
      expect([state(), logged.splice(0).length]).toEqual([{ status: "error", error: "Down" }, 1]);
      await settle(() => provider.cleanCache());
      expect(state().data).toBe(0);
      await requests[1].resolve({ n: 1 });
      expect(state().data).toBe(1);
    });

    test("a record shows from its row, with its edits, until a logout", async () => {
      const scope = createScope();
      const list = origin(() => [{ id: 1, title: "Emma" }]);
      const book = entity({ key: ({ id }) => id, in: [list] });
      await scope.get(list).read();
      const { provider } = manualOrigin();
      const renders = [];
      const onRender = ({ data }) => renders.push(data?.title);
      await show({ provider, onRender, options: { placeholder: book.byId(1) } }, { scope });
      await settle(() => scope.get(book.byId(1)).setData({ id: 1, title: "Persuasion" }));
      await settle(() => scope.reset());
      expect([...new Set(renders)]).toEqual(["Emma", "Persuasion", undefined]);
    });

    test("a provider is never fetched, and can be changed with no new request", async () => {
      const [main, first, second] = [manualOrigin(), manualOrigin(), manualOrigin()];
      const { state, change } = await show({
        provider: main.provider,
        options: { placeholder: first.provider },
      });
      await change({ options: { placeholder: second.provider } });
      await settle(() => second.provider.setData("second"));
      await settle(() => [first.provider.setData("first"), second.provider.cleanCache()]);
      expect(state().data).toBe("second");
      expect([main, first, second].map(({ requests }) => requests.length)).toEqual([1, 0, 0]);
    });

    test("on a server and in the first render, a provider gives the snapshot's data", async () => {
      const { provider } = manualOrigin();
      const row = origin(() => "newer", { id: newId() });
      const app = await roundTrip(
        [{ provider, options: { placeholder: row } }],
        snapshotOf(row, "older"),
        async () => {
          await wait(1000);
          await row.read();
        },
      );
      expect([app.firsts[0].data, app.data()]).toEqual(["older", ["newer"]]);
    });
  });

  describe("poll", () => {
    function counter() {
      const fetcher = jest.fn(() => fetcher.mock.calls.length);
      return { provider: origin(fetcher), reads: () => fetcher.mock.calls.length };
    }

    test("counts from the last fetch, follows its option, and ends with the component", async () => {
      const { provider, reads } = counter();
      await provider.read();
      await wait(400);
      const { change, update, state } = await show({ provider, options: { poll: 1000 } });
      await wait(599);
      expect(reads()).toBe(1);
      await wait(1);
      expect(state().data).toBe(2);
      await change({ options: { poll: false } });
      await wait(2000);
      expect(reads()).toBe(2);
      await change({ options: { poll: 3000 } });
      await wait(1000);
      expect(reads()).toBe(3);
      await update({ parts: [] });
      await wait(10_000);
      expect(reads()).toBe(3);
    });

    test("a function of the state ends it, and another function starts it again", async () => {
      const { provider, reads } = counter();
      const until = (last) => ({
        poll: ({ status, data }) => status === "success" && data < last && 100,
      });
      const { change } = await show({ provider, options: until(3), fields: ["error"] });
      for (let turn = 0; turn < 5; turn++) await wait(100);
      expect(reads()).toBe(3);
      await change({ options: until(4) });
      for (let turn = 0; turn < 3; turn++) await wait(100);
      expect(reads()).toBe(4);
    });

    test.each(["visible", "online"])("rests while the app isn't %s", async (key) => {
      const { provider, reads } = counter();
      await show({ provider, options: { poll: 100 } });
      setAppState({ [key]: false });
      await wait(1000);
      const resting = reads();
      setAppState({ [key]: true });
      await wait(1);
      expect([resting, reads()]).toEqual([1, 2]);
    });

    test("a server polls nothing", async () => {
      const { provider, reads } = counter();
      await render({ scope: createScope(), parts: [{ provider, options: { poll: 100 } }] });
      await wait(1000);
      expect(reads()).toBe(0);
    });
  });
}
