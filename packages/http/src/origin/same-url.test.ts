import { providers } from "@headwater/core";
import { Fetch } from "@headwater/http";

afterEach(() => {
  providers.clear();
});

function make(options = {}) {
  let count = 0;
  return new Fetch({
    url: "/books/:id",
    fetch: () => Response.json({ count: ++count }),
    ...options,
  });
}
const at = (book, id) => book.query({ urlParams: { id } });
/** For each reader, whether a write by `writer` makes it load again. */
async function cleanedBy(writer, readers) {
  const readAll = () => Promise.all(readers.map((reader) => reader.read()));
  const before = await readAll();
  await writer.update({});
  return (await readAll()).map(({ count }, index) => count !== before[index].count);
}

test.each([
  [undefined, true],
  [false, false],
])(
  "with cleanSameUrl %s, a write cleans another child at its URL: %s",
  async (cleanSameUrl, is) => {
    const book = make({ cleanSameUrl });
    expect(await cleanedBy(at(book, 7), [at(book, "7"), at(book, 8)])).toEqual([is, false]);
  },
);

test("a write reaches a grandchild at its URL, but not its own parent", async () => {
  const book = make({ url: "/books" });
  const [parent, other] = [at(book, 1), at(book, 2).query({ queryString: {} })];
  expect(await cleanedBy(parent.query({ queryString: {} }), [book, parent, other])).toEqual([
    false,
    false,
    true,
  ]);
});

test("a child is found though it came after the first write, and many came after it", async () => {
  const book = make();
  await at(book, 0).update({});
  const readers = Array.from({ length: 80 }, (_, id) => at(book, `${id}`));
  expect(await cleanedBy(at(book, 1), [readers[1], readers[79]])).toEqual([true, false]);
  expect(await cleanedBy(at(book, 79), [readers[1], readers[79]])).toEqual([false, true]);
});

test("a child that is configured with another URL goes by the new one", async () => {
  const book = make();
  const [leaves, joins] = [at(book, "7"), at(book, 8)];
  await at(book, 7).update({});
  leaves.config({ url: "/films/:id" });
  joins.config({ url: "/books/7" });
  expect(await cleanedBy(at(book, 7), [leaves, joins])).toEqual([false, true]);
});

test.each([
  ["data", (q) => ({ q })],
  ["URLSearchParams", (q) => new URLSearchParams({ q })],
])("searches at one URL are the same only if their bodies of %s are", async (_, bodyFor) => {
  const book = make({ readVerb: "post" });
  const search = (id, words) => book.query({ urlParams: { id }, body: bodyFor(words) });
  expect(await cleanedBy(search(7, "a"), [search("7", "a"), search("7", "b")])).toEqual([
    true,
    false,
  ]);
});

test("an optimistic update shows in the other child at its URL", async () => {
  const book = make();
  await at(book, "7").read();
  const saving = at(book, 7).update({ title: "Emma" }, { optimistic: true });
  expect(at(book, "7").state.data).toEqual({ count: 1, title: "Emma" });
  await saving;
});

test("a write reloads another child at its URL whose first read is under way", async () => {
  let answerLate;
  const fetch = jest
    .fn(async () => Response.json("new"))
    .mockReturnValueOnce(new Promise((resolve) => (answerLate = resolve)));
  const book = make({ fetch });
  const reading = at(book, "7").read();
  await at(book, 7).update({});
  answerLate(Response.json("old"));
  await reading;
  expect(await at(book, "7").read()).toBe("new");
});

test("a write reloads a subscribed child at its URL whose read had failed", async () => {
  const fetch = jest
    .fn(async () => Response.json("made"))
    .mockResolvedValueOnce(new Response(null, { status: 404 }));
  const book = make({ fetch });
  const stop = at(book, "7").subscribe(() => {});
  await expect(at(book, "7").read()).rejects.toMatchObject({ status: 404 });
  await at(book, 7).create({}, { waitForReload: true });
  expect(at(book, "7").state.data).toBe("made");
  stop();
});

test("a write isn't held up by a child that has only part of a URL", async () => {
  const book = make({ url: "/shelves/:shelf/books/:id" });
  const shelf = book.query({ urlParams: { shelf: 1 } });
  expect(await cleanedBy(at(shelf, 7), [at(shelf, "7"), at(shelf, 8)])).toEqual([true, false]);
});

describe("another child at a write's URL, whose data is stale,", () => {
  let book;
  beforeEach(async () => {
    book = make();
    await at(book, "7").read();
    at(book, "7").cleanCache();
  });

  test("is emptied by removes", async () => {
    await at(book, 7).delete(undefined, { removes: [at(book, 7)] });
    expect(at(book, "7").state.data).toBeUndefined();
  });

  test("shows an optimistic update", async () => {
    const saving = at(book, 7).update({ title: "Emma" }, { optimistic: true });
    expect(at(book, "7").state.data).toEqual({ count: 1, title: "Emma" });
    await saving;
  });
});

test("a write doesn't clean a child at its URL that was never read", async () => {
  const book = make();
  const onClean = jest.fn();
  at(book, "7").on("cleanCache", onClean);
  await at(book, 7).update({});
  expect(onClean).not.toHaveBeenCalled();
});
