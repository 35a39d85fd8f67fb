import { LocalStorage } from "@headwater/browser-storage";
import { createScope, defaultScope, derive, origin, paginate, providers } from "@headwater/core";
import { elementOf, manualOrigin, settle, shownIn } from "./page";
import { levelsOver, newId, snapshotOf, stageFor, wait } from "./stage";

export function testServerRendering(framework) {
  const { start, render, show, roundTrip } = stageFor(framework);

  describe("server rendering", () => {
    test("the HTML holds the snapshot's data as text, and the browser asks for none of it", async () => {
      const { provider, requests } = manualOrigin({ id: newId() });
      const text = "</script><!--\u2028<b>";
      const app = await roundTrip([{ provider }], snapshotOf(provider, text));
      expect(app.firsts).toEqual([{ data: text, loading: false, loaded: true, error: null }]);
      expect([app.data(), requests]).toEqual([[text], []]);
      await settle(() => provider.cleanCache());
      await requests[0].resolve("fresh");
      expect(app.data()).toEqual(["fresh"]);
    });

    test("a derive is worked out from the snapshot on both sides, with no request", async () => {
      const { provider, requests } = manualOrigin({ id: newId() });
      const app = await roundTrip([levelsOver(provider)], snapshotOf(provider, 1));
      expect(app.firsts).toEqual([{ data: [1, 2, 4], loading: false }]);
      expect([app.data(), requests]).toEqual([[[1, 2, 4]], []]);
      await settle(() => provider.setData(2));
      expect(app.data()).toEqual([[2, 4, 8]]);
    });

    test("a derive matches the HTML, though the browser has newer data and its own storage", async () => {
      const provider = origin(() => "newer", { id: newId() });
      const id = newId();
      localStorage.setItem(id, '{"theme":"dark"}');
      const settings = new LocalStorage({ id });
      const joined = derive(({ get }) => `${get(provider)}, ${get(settings).theme ?? "light"}`);
      const app = await roundTrip(
        [{ provider: joined }],
        snapshotOf(provider, "older"),
        async () => {
          await wait(1000);
          await joined.read();
        },
      );
      expect([app.firsts[0].data, app.data()]).toEqual(["older, light", ["newer, dark"]]);
    });

    test("a derive whose source isn't in the snapshot loads it after hydration", async () => {
      const { provider, requests } = manualOrigin({ id: newId() });
      const app = await roundTrip([levelsOver(provider)]);
      expect(app.firsts).toEqual([{ data: [null, null, null], loading: false }]);
      await requests[0].resolve(1);
      expect([app.data(), requests.length]).toEqual([[[1, 2, 4]], 1]);
    });

    test("a server reads, polls and subscribes to nothing", async () => {
      const scope = createScope();
      const { provider, requests } = manualOrigin();
      const html = await render({
        scope,
        parts: [{ provider, interval: 100 }, { kind: "write" }, { provider: null }],
      });
      await wait(1000);
      expect(shownIn(elementOf(html))).toMatchObject([
        { loading: false, loaded: false },
        { pending: false },
        { data: null },
      ]);
      expect([requests, scope.get(provider).meta.subscribers]).toEqual([[], 0]);
    });

    test("data that came before hydration follows a first render that matches the HTML", async () => {
      const provider = origin(() => "early", { id: newId() });
      const app = await roundTrip([{ provider }], undefined, () => provider.read());
      expect([app.firsts[0].data, app.data()]).toEqual([undefined, ["early"]]);
    });

    test("data that is newer than the snapshot follows it", async () => {
      const provider = origin(() => "newer", { id: newId() });
      const app = await roundTrip([{ provider }], snapshotOf(provider, "older"), async () => {
        await wait(1000);
        await provider.read();
      });
      expect([app.firsts[0].data, app.data()]).toEqual(["older", ["newer"]]);
    });

    test("what localStorage holds follows the first render", async () => {
      const id = newId();
      localStorage.setItem(id, '{"theme":"dark"}');
      const app = await roundTrip([
        { provider: new LocalStorage({ id }).query({ prop: "theme" }) },
      ]);
      expect([app.firsts[0].data, app.data()]).toEqual([undefined, ["dark"]]);
    });

    test("a hydrated feed goes on from the server's pages", async () => {
      const source = origin(({ query }) => (query.after ?? 0) + 1, { id: newId() });
      const feed = paginate(source, { id: newId(), next: (after) => ({ after }) });
      const scope = createScope();
      await scope.get(feed).read();
      const app = await roundTrip([{ kind: "pages", provider: feed }], scope.dehydrate());
      expect(app.firsts).toMatchObject([{ data: [1], hasMore: false }]);
      expect(app.shown()).toMatchObject([{ data: [1], hasMore: true }]);
    });

    test("20 renders at once each hold only their own user's data", async () => {
      const provider = origin(({ context }) => context.user, { id: newId() });
      const users = Array.from({ length: 20 }, (_, at) => `user-${at}`);
      const pages = users.map(async (user) => {
        const scope = createScope({ context: { user } });
        await scope.get(provider).read();
        return render({ scope, snapshot: scope.dehydrate(), parts: [{ provider }] });
      });
      expect((await Promise.all(pages)).map((html) => shownIn(elementOf(html))[0].data)).toEqual(
        users,
      );
    });

    test("with no scope, a server shows a snapshot but keeps nothing of it", async () => {
      const { provider } = manualOrigin({ id: newId() });
      const html = await render({
        snapshot: snapshotOf(provider, "private"),
        parts: [{ provider }],
      });
      expect([shownIn(elementOf(html))[0].data, provider.state.data]).toEqual([
        "private",
        undefined,
      ]);
    });

    test("a navigation's snapshot spares the next page its request", async () => {
      const { provider, requests } = manualOrigin({ id: newId() });
      const pageOf = (id) => ({
        snapshot: snapshotOf(provider.query({ id }), id),
        parts: [{ provider: provider.query({ id }) }],
      });
      const app = await start(pageOf(1));
      await app.update(pageOf(2));
      expect([app.data(), requests]).toEqual([[2], []]);
    });

    test("a page that mounts again after a logout never shows its old snapshot", async () => {
      const { provider } = manualOrigin({ id: newId() });
      const props = { scope: defaultScope, snapshot: snapshotOf(provider, "A's") };
      await show({ provider }, props);
      await settle(() => providers.reset());
      const renders = [];
      await show({ provider, onRender: ({ data }) => renders.push(data) }, props);
      expect([...new Set(renders)]).toEqual([undefined]);
    });
  });
}
