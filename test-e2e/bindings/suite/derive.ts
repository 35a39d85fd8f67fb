import { createScope, derive, origin, write } from "@headwater/core";
import { Memory } from "@headwater/memory";
import { manualOrigin, settle } from "./page";
import { levelsOver, logged, stageFor, wait } from "./stage";

export function testDerive(framework) {
  const { start, show } = stageFor(framework);

  describe("derive", () => {
    /** Mounts a source and two levels over it in one component, and records its later renders. */
    async function showLevels(source, props?) {
      const renders = [];
      const app = await show(
        { ...levelsOver(source), onRender: (state) => renders.push(state) },
        props,
      );
      return { ...app, takeRenders: () => renders.splice(0) };
    }

    test("a source and two levels over it render once for each change, and agree", async () => {
      const { provider, requests } = manualOrigin();
      const { takeRenders } = await showLevels(provider);
      takeRenders();
      await requests[0].resolve(1);
      expect(takeRenders()).toEqual([{ data: [1, 2, 4], loading: false }]);
      await settle(() => provider.setData(2));
      expect(takeRenders()).toEqual([{ data: [2, 4, 8], loading: false }]);
      await settle(() => provider.cleanCache());
      expect(takeRenders()).toEqual([{ data: [2, 4, 8], loading: true }]);
      await requests[1].resolve(3);
      expect(takeRenders()).toEqual([{ data: [3, 6, 12], loading: false }]);
      expect(requests).toHaveLength(2);
    });

    test("an optimistic edit and its rollback are one render each", async () => {
      const source = origin(() => 1);
      const { takeRenders } = await showLevels(source);
      takeRenders();
      let refuse;
      const action = () => new Promise((_, reject) => (refuse = reject));
      await settle(() =>
        write(action, { optimistic: (edit) => edit(source, () => 5) }).catch(() => {}),
      );
      expect(takeRenders()).toEqual([{ data: [5, 10, 20], loading: false }]);
      await settle(() => refuse(new Error("Refused")));
      expect(takeRenders()).toEqual([{ data: [1, 2, 4], loading: false }]);
    });

    test("over Memory, no render shows the levels disagreeing", async () => {
      const count = new Memory({ initialState: { data: { count: 1 } } }).query({ prop: "count" });
      const { takeRenders } = await showLevels(count);
      takeRenders();
      await settle(() => count.update(2));
      expect([...new Set(takeRenders().map(({ data }) => data.join()))]).toEqual(["2,4,8"]);
    });

    test("a new query over cached sources has its data in the first render", async () => {
      const { provider, requests } = manualOrigin();
      const titled = derive(({ get, query }) =>
        get(provider).filter((title) => title.includes(query.text)),
      );
      const { change } = await show({ provider: titled.query({ text: "" }) });
      await requests[0].resolve(["Emma", "Persuasion"]);
      const renders = [];
      await change({
        provider: titled.query({ text: "Em" }),
        onRender: (state) => renders.push(state),
      });
      expect(renders[0]).toEqual({ data: ["Emma"], loading: false, loaded: true, error: null });
      expect(renders.filter(({ loading }) => loading)).toEqual([]);
      expect(requests).toHaveLength(1);
    });

    test("a new query keeps the request that the last one started", async () => {
      const { provider, requests } = manualOrigin();
      const times = derive(({ get, query }) => get(provider) * query.by);
      const { change, state } = await show({ provider: times.query({ by: 2 }) });
      await change({ provider: times.query({ by: 3 }) });
      await wait(10);
      await requests[0].resolve(5);
      expect([state().data, requests.length]).toEqual([15, 1]);
    });

    test("a source's failure shows, and is logged once, under the source's id", async () => {
      const { provider, requests } = manualOrigin();
      const doubled = derive(({ get }) => get(provider) * 2);
      const app = await start({ parts: [{ provider: doubled }, { provider: doubled }] });
      await requests[0].reject(new Error("Down"));
      expect(app.shown().map(({ error }) => error)).toEqual(["Down", "Down"]);
      expect(logged.splice(0)).toEqual([
        `@headwater/${framework}: Error "Down" in provider "${provider.id}"`,
      ]);
    });

    test("in a scope it follows that scope's sources, and a logout empties every level at once", async () => {
      const { provider, requests } = manualOrigin();
      const scopes = [createScope(), createScope()];
      const part = levelsOver(provider);
      const other = await show(part, { scope: scopes[1] });
      const renders = [];
      const own = await show(
        { ...part, onRender: ({ data }) => renders.push(data) },
        { scope: scopes[0] },
      );
      await requests[0].resolve(10);
      await requests[1].resolve(1);
      expect([own.state().data, other.state().data]).toEqual([
        [1, 2, 4],
        [10, 20, 40],
      ]);
      expect(part.providers[2].state.loaded).toBe(false);
      renders.length = 0;
      await settle(() => scopes[0].reset());
      await requests[2].resolve(3);
      expect([...new Set(renders.map(String))]).toEqual([",,", "3,6,12"]);
      expect(other.state().data).toEqual([10, 20, 40]);
    });
  });
}
