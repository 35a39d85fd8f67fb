// A record that a write has deleted stays deleted: in the saved cache, and in other tabs.
import { ensure, origin, write } from "@headwater/core";
import { memoryStorage, persist, syncTabs } from "@headwater/persist";
import { readFileSync } from "node:fs";
import { pages, unique, until } from "../support";

const newPage = pages();
const GONE = new Error("404");

function server(id = unique("book")) {
  const it = { isDeleted: false, refusals: 0 };
  const fetch = ({ query }) => {
    if (!it.isDeleted) return { id: query };
    it.refusals++;
    throw GONE;
  };
  it.root = origin(fetch, { id });
  it.book = it.root.query(7);
  it.remove = (scope, options) =>
    write(() => void (it.isDeleted = true), { removes: [it.book], scope, ...options });
  return it;
}

describe.each(["eager", "lazy"])("with a saved cache that restores %sly", (restore) => {
  test.each([false, true])("it is gone at once and after a reload (edited: %s)", async (edits) => {
    const { book, remove } = server();
    const storage = memoryStorage();
    const open = (scope) => persist({ storage, scope, ...(restore === "lazy" && { restore }) });
    const first = newPage();
    const saved = open(first);
    await first.get(book).read();
    await saved.flush();

    await remove(first, edits && { optimistic: (edit) => edit(book, (old) => ({ ...old })) });
    await expect(ensure(first.get(book))).rejects.toBe(GONE);
    expect(first.get(book).state.data).toBeUndefined();
    await saved.stop();

    const second = newPage();
    await open(second).ready;
    await expect(ensure(second.get(book))).rejects.toBe(GONE);
    expect(second.get(book).state.data).toBeUndefined();
  });
});

test.each([false, true])(
  "another tab empties it, with no 404 (parent cleaned: %s)",
  async (too) => {
    const api = server();
    const channel = unique("tabs");
    const tabs = [newPage(), newPage()];
    for (const scope of tabs) {
      syncTabs({ channel, scope });
      scope.get(api.book).subscribe(() => {});
      await scope.settled();
    }
    await api.remove(tabs[0], too && { cleans: [api.root] });
    await until(() => expect(tabs[1].get(api.book).state.loaded).toBe(false));
    await tabs[1].settled();
    expect([tabs[1].get(api.book).state.error, api.refusals]).toEqual([null, 0]);
  },
);

test("a message of version 1 with the optional removed is understood", async () => {
  const path = `${__dirname}/../fixtures/tab-messages-v1-removed.json`;
  const { removal } = JSON.parse(readFileSync(path, "utf8"));
  const { book } = server("removed-book");
  const [channel, scope] = [unique("tabs"), newPage()];
  await scope.get(book).read();
  syncTabs({ channel, scope });
  const wire = new BroadcastChannel(`headwater/tabs/${channel}`);
  wire.postMessage(removal);
  wire.close();
  await until(() => expect(scope.get(book).state.loaded).toBe(false));
});
