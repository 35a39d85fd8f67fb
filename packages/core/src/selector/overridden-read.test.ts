import { Provider, Selector, write } from "@headwater/core";
import { deferred, flush, isolateTests, manual, served, shown } from "../../test/support/manual";

isolateTests();

const all = (_query, ...results) => results;

/** Gives each reader a promise of its own. */
const overridingRead = (Base) =>
  class extends Base {
    promises = [];

    read() {
      const promise = super.read().then((data) => data);
      jest.spyOn(promise, "then");
      this.promises.push(promise);
      return promise;
    }
  };

class Addon extends overridingRead(Provider) {
  calls = [];

  readMethod() {
    this.calls.push({ ...deferred(), signal: this.signal });
    return this.calls.at(-1).promise;
  }
}

test("an override's promise is handled, though the selector takes the data on show", async () => {
  const reloading = new Addon();
  const edited = served("old").provider;
  reloading.setData("shown");
  const seen = shown(new Selector([reloading, edited], (_query, results) => results));
  await flush();
  reloading.cleanCache();
  await flush();
  reloading.promises.length = 0;
  void write(() => deferred().promise, { optimistic: (edit) => edit(edited, () => "new") });
  await flush();
  expect(seen.at(-1)).toEqual(["shown", "new"]);
  const handled = reloading.promises.map(({ then }) => then.mock.calls.some((call) => call[1]));
  expect(new Set(handled)).toEqual(new Set([true]));
});

test("a selector that waits on an override is cancelled with it, even after a setData", async () => {
  const source = new Addon();
  const selector = new Selector(source, all);
  const read = selector.read();
  await flush();
  source.setData("set");
  source.cancel();
  await expect(read).rejects.toMatchObject({ name: "AbortError" });
  expect(selector.state).toMatchObject({ loading: false, error: null });
});

test("a selector that waits on an override is cancelled with it, even after a preview", async () => {
  const { provider, answer } = manual();
  const inner = new (overridingRead(Selector))(provider, all);
  const outer = new Selector(inner, all);
  shown(outer);
  provider.cleanCache();
  provider.cleanCache();
  await answer(0, "overtaken");
  expect(inner.state).toMatchObject({ loading: true, data: ["overtaken"] });
  provider.cancel();
  await flush();
  expect(outer.state).toMatchObject({ loading: false, error: null });
});

test("an override's data isn't joined with older data, though a newer run has failed", async () => {
  const source = new Addon();
  source.setData("old");
  const { provider: slow, answer } = manual();
  const seen = shown(new Selector(source, slow, source, all));
  await flush();
  // After two cleans, the attempt that has taken the old data is left to finish, for a preview.
  source.cleanCache();
  source.cleanCache();
  await answer(0, "slow");
  source.cleanCache();
  void source.read().catch(() => {});
  source.calls[1].reject(new Error("refused"));
  await flush();
  source.calls[0].resolve("new");
  await flush();
  expect(seen).not.toContainEqual(["old", "slow", "new"]);
});
