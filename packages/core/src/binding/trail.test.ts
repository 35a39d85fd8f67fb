import { derive, origin, paginate, select } from "@headwater/core";
import { isSubscribed } from "@headwater/core/addon";
import { createReader, createStatusReader } from "@headwater/core/binding";
import { begin } from "../../test/support/begin-write";
import { flush, isolateTests, manual, served } from "../../test/support/manual";

isolateTests();

const options = { keepPrevious: true };

function mount(provider, trail, given = options) {
  const reader = createStatusReader("test", {}, provider, trail);
  const onChange = jest.fn();
  const stop = reader.subscribe(onChange, given);
  onChange.mockClear();
  return { onChange, stop, data: () => reader.get(given).data };
}

/** The trail of a component that has shown this provider's data, and has just left it. */
async function trailFrom(provider) {
  const trail = {};
  const { stop } = mount(provider, trail);
  await flush();
  stop();
  return trail;
}

const kinds = {
  "an origin": (source) => source,
  "a derive": (source) => derive(({ get }) => get(source)),
  "a feed": (source) => paginate(source, { next: () => undefined }),
  "a select": (source) => select(({ get }) => get(source)),
  "a derive over a select": (source) => kinds["a derive"](kinds["a select"](source)),
};

describe("the data that keepPrevious keeps", () => {
  test.each(["an origin", "a derive", "a select", "a derive over a select"])(
    "shows an optimistic edit, if it is that of %s",
    async (kind) => {
      const { provider } = served("Emma");
      const { data, onChange } = mount(manual().provider, await trailFrom(kinds[kind](provider)));
      begin({ optimistic: (edit) => edit(provider, () => "Edited") });
      await flush();
      expect(onChange).toHaveBeenCalled();
      expect(data()).toBe("Edited");
    },
  );

  test.each(["an origin", "a derive", "a feed"])(
    "isn't fetched after a clean, if it is that of %s",
    async (kind) => {
      const server = served("Emma");
      mount(manual().provider, await trailFrom(kinds[kind](server.provider)));
      server.provider.cleanCache();
      await flush();
      expect(server.reads).toBe(1);
    },
  );

  test("isn't fetched for being out of date already, and counts no subscriber", async () => {
    const server = served("Emma");
    const trail = await trailFrom(server.provider);
    server.provider.cleanCache();
    mount(manual().provider, trail);
    await flush();
    expect([server.reads, server.provider.meta.subscribers]).toEqual([1, 0]);
  });

  test("is let go of once the new provider has loaded", async () => {
    const [previous, next] = [served("Emma").provider, manual()];
    mount(next.provider, await trailFrom(previous));
    expect(isSubscribed(previous)).toBe(true);
    await next.answer(0, "Persuasion");
    expect(isSubscribed(previous)).toBe(false);
  });
});

test("without keepPrevious, a component hears no more of its previous provider", async () => {
  const { provider } = served("Emma");
  const { onChange } = mount(manual().provider, await trailFrom(provider), {});
  provider.setData("Persuasion");
  expect(onChange).not.toHaveBeenCalled();
});

test("with keepPrevious, a provider that has loaded tells of each change once", async () => {
  const { provider } = served("Emma");
  const { onChange } = mount(provider, await trailFrom(provider));
  provider.setData("Persuasion");
  expect(onChange).toHaveBeenCalledTimes(1);
});

test.each([
  ["createReader", (provider, trail) => createReader("test", provider, trail)],
  ["createStatusReader", (provider, trail) => createStatusReader("test", {}, provider, trail)],
])("%s warns of a misspelt option once for each component", (_, readerOf) => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  const [trail, misspelt] = [{}, { keepPrevios: true }];
  const first = readerOf(
    origin(() => 1),
    trail,
  );
  first.get(misspelt);
  expect(warn.mock.calls).toEqual([
    ['@headwater/core: useRead has no option "keepPrevios". Did you mean "keepPrevious"?'],
  ]);
  first.get(misspelt);
  first.subscribe(() => {})();
  readerOf(
    origin(() => 2),
    trail,
  ).get(misspelt);
  expect(warn).toHaveBeenCalledTimes(1);
});
