import { createScope, derive, entity, origin, select, write } from "@headwater/core";
import { manualOrigin, settle } from "./page";
import { logged, stageFor, wait } from "./stage";

export function testReading(framework) {
  const { start, show } = stageFor(framework);

  describe("reading", () => {
    test("shows a load, its data, and a reload after a clean", async () => {
      const { provider, requests } = manualOrigin();
      const { state } = await show({ provider });
      expect(state()).toEqual({ loading: true, loaded: false, error: null });
      await requests[0].resolve("one");
      expect(state()).toEqual({ data: "one", loading: false, loaded: true, error: null });
      await settle(() => provider.cleanCache());
      expect(state()).toMatchObject({ data: "one", loading: true });
      await requests[1].resolve("two");
      expect(state()).toMatchObject({ data: "two", loading: false });
      expect(requests).toHaveLength(2);
    });

    test("two components share one request, and its failure is logged once", async () => {
      const { provider, requests } = manualOrigin();
      const app = await start({ parts: [{ provider }, { provider }] });
      await requests[0].reject(new Error("Down"));
      expect(app.shown().map(({ error }) => error)).toEqual(["Down", "Down"]);
      expect(requests).toHaveLength(1);
      expect(logged.splice(0)).toEqual([
        `@headwater/${framework}: Error "Down" in provider "${provider.id}"`,
      ]);
    });

    test("a component that is added later has cached data in its first render", async () => {
      const provider = origin(() => "cached");
      await provider.read();
      const app = await start({ parts: [] });
      const renders = [];
      await app.update({ parts: [{ provider, onRender: (state) => renders.push(state) }] });
      expect(renders[0]).toMatchObject({ data: "cached", loaded: true });
    });

    test("follows a selector's source", async () => {
      const source = origin(() => 1);
      const { state } = await show({
        provider: select(async ({ get }) => (await get(source)) * 2),
      });
      await settle(() => source.setData(5));
      expect(state().data).toBe(10);
    });

    test.each([null, false, 0, ""])(
      "a provider of %p gives that value until it is a provider",
      async (falsy) => {
        const { state, change } = await show({ provider: falsy });
        expect(state()).toEqual({ data: falsy, loading: falsy, loaded: falsy, error: falsy });
        const provider = origin(() => "here");
        await change({ provider });
        expect(state().data).toBe("here");
        await change({ provider: falsy });
        expect([state().data, provider.meta.subscribers]).toEqual([falsy, 0]);
      },
    );

    test("a changed provider never shows the last one's data, nor its late answer", async () => {
      const { provider, requests } = manualOrigin();
      const { state, change } = await show({ provider: provider.query({ id: 1 }) });
      await requests[0].resolve("one");
      await settle(() => provider.cleanCache());
      const renders = [];
      await change({
        provider: provider.query({ id: 2 }),
        onRender: ({ data }) => renders.push(data),
      });
      await requests[2].resolve("two");
      await requests[1].resolve("late");
      expect([...new Set(renders)]).toEqual([undefined, "two"]);
      expect(state().data).toBe("two");
    });

    test("the request is aborted once the last component has gone", async () => {
      const { provider, requests } = manualOrigin();
      const app = await start({ parts: [{ provider }, { provider }] });
      await app.update({ parts: [{ provider }] });
      await wait(10);
      expect(requests[0].signal.aborted).toBe(false);
      await app.update({ parts: [] });
      await wait(10);
      expect([requests[0].signal.aborted, provider.meta.subscribers]).toEqual([true, 0]);
    });
  });

  describe("options", () => {
    test("an equal selection causes no render, and another `select` applies at once", async () => {
      const provider = origin(() => ({ title: "Emma", year: 1815 }));
      const onRender = jest.fn();
      const { state, change } = await show({
        provider,
        onRender,
        options: { select: ({ title }) => [title] },
      });
      expect(state().data).toEqual(["Emma"]);
      onRender.mockClear();
      await settle(() => provider.setData({ title: "Emma", year: 1816 }));
      expect(onRender).not.toHaveBeenCalled();
      await change({ options: { select: ({ year }) => year } });
      expect(state().data).toBe(1816);
    });

    test("`equals` keeps the old data while it returns true", async () => {
      const provider = origin(() => 10);
      const { state } = await show({
        provider,
        options: { equals: (a, b) => Math.abs(a - b) < 5 },
      });
      await settle(() => provider.setData(12));
      expect(state().data).toBe(10);
      await settle(() => provider.setData(20));
      expect(state().data).toBe(20);
    });

    test("`keepPrevious` shows the last data until the new has loaded", async () => {
      const { provider, requests } = manualOrigin();
      const { state, change } = await show({
        provider: provider.query({ page: 1 }),
        options: { keepPrevious: true },
      });
      await requests[0].resolve("one");
      await change({ provider: provider.query({ page: 2 }) });
      await change({ provider: provider.query({ page: 3 }) });
      expect(state()).toMatchObject({ data: "one", loading: true, loaded: false });
      await requests[2].resolve("three");
      expect(state()).toMatchObject({ data: "three", loaded: true });
    });

    test.each([
      ["an origin", (source) => source],
      ["a select", (source) => select(({ get, query }) => get(source.query(query)))],
      ["a derive", (source) => derive(({ get, query }) => get(source.query(query)))],
    ])(
      "rows that are kept from %s show an edit and its rollback, with no request",
      async (_, over) => {
        const { provider, requests } = manualOrigin();
        const row = entity({ key: ({ id }) => id, in: [provider] });
        const list = over(provider);
        const { state, change } = await show({
          provider: list.query({ page: 1 }),
          options: { keepPrevious: true },
        });
        await requests[0].resolve([{ id: 1, stars: 0 }]);
        await change({ provider: list.query({ page: 2 }) });
        let refuse;
        const action = () => new Promise((_, reject) => (refuse = reject));
        const optimistic = (edit) => edit(row.byId(1), (old) => ({ ...old, stars: 1 }));
        await settle(() => write(action, { optimistic }).catch(() => {}));
        expect(state().data).toEqual([{ id: 1, stars: 1 }]);
        await settle(() => refuse(new Error("Refused")));
        expect(state().data).toEqual([{ id: 1, stars: 0 }]);
        await settle(() => row.byId(1).setData({ id: 1, stars: 5 }));
        expect(state().data).toEqual([{ id: 1, stars: 5 }]);
        await requests[1].resolve([]);
        await settle(() => provider.query({ page: 1 }).cleanCache());
        expect([state().data, requests.length]).toEqual([[], 2]);
      },
    );

    test("`debounce` reads the first provider at once, then only one that stays", async () => {
      const { provider, requests } = manualOrigin();
      const { change } = await show({
        provider: provider.query({ text: "" }),
        options: { debounce: 200 },
      });
      for (const text of ["m", "mo", "moby"]) {
        await change({ provider: provider.query({ text }) });
        await wait(150);
      }
      expect(requests).toHaveLength(1);
      await wait(50);
      expect(requests.map(({ query }) => query.text)).toEqual(["", "moby"]);
    });

    test("a logout empties the screen, whatever the options, and reads again", async () => {
      const scope = createScope();
      const { provider, requests } = manualOrigin();
      const options = { keepPrevious: true, equals: (old) => old !== undefined };
      const { state, change } = await show(
        { provider: provider.query({ page: 1 }), options },
        { scope },
      );
      await requests[0].resolve("A's first");
      await change({ provider: provider.query({ page: 2 }) });
      await settle(() => scope.reset());
      await requests[1].resolve("A's second");
      expect(state().data).toBeUndefined();
      await requests[2].resolve("B's");
      expect(state().data).toBe("B's");
    });
  });

  test("each scope's components show its own data, and get its twins", async () => {
    const provider = origin(({ context }) => context.user);
    const scopes = ["user-1", "user-2"].map((user) => createScope({ context: { user } }));
    const part = { provider };
    const shown = [
      await show(part, { scope: scopes[0] }),
      await show({ provider }, { scope: scopes[1] }),
    ];
    expect(shown.map(({ state }) => state().data)).toEqual(["user-1", "user-2"]);
    expect(part.twin).toBe(scopes[0].get(provider));
    expect(provider.state.loaded).toBe(false);
  });

  // The newer bindings have only the `poll` option.
  if (["solid", "angular"].includes(framework)) return;
  test("usePolling shares one timer, follows its interval, and ends with its components", async () => {
    let reads = 0;
    const provider = origin(() => ++reads);
    const polling = (...intervals) => ({
      parts: intervals.map((interval) => ({ provider, interval })),
    });
    const app = await start(polling(100, 100));
    const before = reads;
    await wait(100);
    await wait(100);
    expect(app.data()).toEqual([before + 2, before + 2]);
    await app.update(polling(500));
    await wait(400);
    const slowed = reads;
    await wait(100);
    expect(reads).toBe(slowed + 1);
    await app.update(polling(undefined));
    await wait(5000);
    expect(reads).toBe(slowed + 1);
  });
}
