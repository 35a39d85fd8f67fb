import { createScope, entity, origin, paginate } from "@headwater/core";
import { manualOrigin, settle } from "./page";
import { newId, stageFor } from "./stage";

export function testPages(framework) {
  const { show, roundTrip } = stageFor(framework);

  describe("usePages", () => {
    test("reads the next page once, and says when there is no more", async () => {
      const { provider, requests } = manualOrigin();
      const feed = paginate(provider, { next: (page) => (page < 2 ? { after: page } : undefined) });
      const part = { kind: "pages", provider: feed };
      const { state } = await show(part, { scope: createScope() });
      await requests[0].resolve(1);
      expect(state()).toMatchObject({ data: [1], hasMore: true, loadingMore: false });
      await settle(() => [part.handle.readMore(), part.handle.readMore()]);
      expect(state()).toMatchObject({ data: [1], loadingMore: true });
      await requests[1].resolve(2);
      expect(state()).toMatchObject({ data: [1, 2], hasMore: false, loadingMore: false });
      expect([requests.length, feed.state.loaded]).toEqual([2, false]);
    });

    const feedOver = (provider, options?) =>
      paginate(provider, {
        next: ({ rows }) => ({ after: rows.at(-1).id }),
        items: (page) => page.rows,
        key: (row) => row.id,
        ...options,
      });
    const pageOf = (...ids) => ({ rows: ids.map((id) => ({ id })) });
    const fields = ["status", "items"];

    test("`items` lists each row once, whatever is selected", async () => {
      const { provider, requests } = manualOrigin();
      const options = { select: (pages) => pages.length };
      const part = {
        kind: "pages",
        provider: feedOver(provider),
        options,
        fields: [...fields, "data"],
      };
      const { state } = await show(part, { scope: createScope() });
      expect(state()).toEqual({ status: "pending", items: [] });
      await requests[0].resolve(pageOf(1, 2));
      await settle(() => part.handle.readMore());
      await requests[1].resolve(pageOf(2, 3));
      expect(state()).toEqual({ status: "success", data: 2, items: pageOf(1, 2, 3).rows });
    });

    test("`items` are the placeholder's, and then those kept from the last filter, with their edits", async () => {
      const { provider, requests } = manualOrigin();
      const feed = feedOver(provider);
      const row = entity({ key: ({ id }) => id, in: [[feed, "rows"]] });
      const options = { keepPrevious: true, placeholder: [pageOf(0)] };
      const { state, change } = await show({
        kind: "pages",
        provider: feed.query({ open: true }),
        options,
        fields,
      });
      expect(state().items).toEqual([{ id: 0 }]);
      await requests[0].resolve(pageOf(1));
      await change({ provider: feed.query({ open: false }) });
      await settle(() => row.byId(1).setData({ id: 1, starred: true }));
      expect(state()).toEqual({ status: "pending", items: [{ id: 1, starred: true }] });
      expect(requests).toHaveLength(2);
    });

    test("`refresh` reloads the pages held", async () => {
      const { provider, requests } = manualOrigin();
      const part = { kind: "pages", provider: feedOver(provider), fields };
      const { state } = await show(part);
      await requests[0].resolve(pageOf(1));
      await settle(() => part.handle.refresh());
      await requests[1].resolve(pageOf(2));
      expect([state().items, requests.length]).toEqual([[{ id: 2 }], 2]);
    });

    test("`items` and the feed's own provider of them are in a server's HTML", async () => {
      const fetcher = jest.fn(() => pageOf(1, 1, 2));
      const feed = feedOver(origin(fetcher, { id: newId() }), { id: newId() }).query({
        open: true,
      });
      const scope = createScope();
      await scope.get(feed).read();
      const parts = [
        { kind: "pages", provider: feed, fields },
        { provider: feed.items, fields: ["data"] },
      ];
      const app = await roundTrip(parts, scope.dehydrate());
      const { rows } = pageOf(1, 2);
      expect(app.firsts).toEqual([{ status: "success", items: rows }, { data: rows }]);
      expect([app.shown(), fetcher.mock.calls.length]).toEqual([app.firsts, 1]);
    });
  });
}
