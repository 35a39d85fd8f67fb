// A derive that waits for a list passes over the arrivals that change nothing. These all matter.
import { createScope, derive, together, write } from "@headwater/core";
import { deferred, flush, isolateTests, manual, shown } from "../../test/support/manual";

isolateTests();

const DOWN = new Error("down");

/** A derive that joins some origins, in a scope of its own. */
function listOf(length) {
  const scope = createScope();
  const sources = Array.from({ length }, () => manual());
  const list = scope.get(derive(({ get }) => get(sources.map(({ provider }) => provider)).join()));
  return {
    list,
    sources: sources.map((each) => ({ ...each, provider: scope.get(each.provider) })),
  };
}

describe.each([
  ["first", (pair) => pair],
  ["second", (pair) => pair.reverse()],
])("the arrival of the %s of two sources", (_, arrange) => {
  function pair() {
    const { list, sources } = listOf(2);
    const [arriving, other] = arrange(sources);
    return { list, arriving, other };
  }

  test("gives a result if the other has data and is reloading", async () => {
    const { list, arriving, other } = pair();
    other.provider.setData("same");
    other.provider.cleanCache();
    shown(list);
    await arriving.answer(0, "same");
    expect(list.state).toMatchObject({ loading: true, data: "same,same" });
  });

  test("ends the loading if the other was cancelled", async () => {
    const { list, arriving, other } = pair();
    shown(list);
    other.provider.cancel();
    await arriving.answer(0, "data");
    expect(list.state).toMatchObject({ loaded: false, loading: false });
  });

  test("shows the failure of the other, which is being tried again", async () => {
    const { list, arriving, other } = pair();
    shown(list);
    other.calls[0].reject(DOWN);
    await flush();
    other.provider.read();
    await arriving.answer(0, "data");
    expect(list.state).toMatchObject({ loading: true, error: DOWN });
  });
});

describe.each([1, 2])("while a list is held back, and source %i is yet to answer", (at) => {
  async function heldBack() {
    const { list, sources } = listOf(3);
    for (const { provider } of sources) provider.setData("old");
    shown(list);
    together(() => sources.forEach(({ provider }) => provider.cleanCache()));
    await sources[0].answer(0, "new");
    return { list, source: sources[at] };
  }

  test("its failure shows at once", async () => {
    const { list, source } = await heldBack();
    source.calls[0].reject(DOWN);
    await flush();
    expect(list.state).toMatchObject({ loading: true, error: DOWN, data: "old,old,old" });
  });

  test("an optimistic edit of it shows at once", async () => {
    const { list, source } = await heldBack();
    write(() => deferred().promise, {
      optimistic: (edit) => edit(source.provider, () => "edited"),
    });
    expect(list.state.data.split(",")[at]).toBe("edited");
  });
});
