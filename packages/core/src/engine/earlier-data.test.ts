import { derive, together } from "@headwater/core";
import { begin } from "../../test/support/begin-write";
import { isolateTests, manual, shown } from "../../test/support/manual";
import { EarlierData } from "./earlier-data";
import { tick } from "./shared";

isolateTests();

/** An edit that adds a title to a list. Its write is pending. */
const adding = (title, options?) => ({
  writer: { succeededAt: Infinity },
  update: (titles) => [...titles, title],
  ...options,
});

function succeed(edit) {
  edit.writer.succeededAt = tick();
  return edit;
}

/** The earlier data `["Emma"]` of a cell that has these edits, and the set that holds them. */
function earlierWith(edits, isSettled?) {
  const layers = new Set(edits);
  return { layers, earlier: new EarlierData({ overlay: { layers } }, ["Emma"], isSettled) };
}

test("an edit stays once its write has succeeded, though its layer has gone", () => {
  const edit = adding("Sanditon");
  const { layers, earlier } = earlierWith([edit]);
  layers.delete(succeed(edit));
  expect(earlier.withEdits()).toEqual(["Emma", "Sanditon"]);
});

test.each([
  ["isn't applied again", undefined, false, ["Emma"]],
  ["isn't applied again to settled data", true, false, ["Emma"]],
  ["of a record isn't applied again", undefined, true, ["Emma"]],
  ["of a record is added to settled data, which lacks it", true, true, ["Emma", "Sanditon"]],
])("an edit that had succeeded already %s", (_, isSettled, sticky, expected) => {
  const { earlier } = earlierWith([succeed(adding("Sanditon", { sticky }))], isSettled);
  expect(earlier.withEdits()).toEqual(expected);
});

test.each([
  [0, "Persuasion"],
  [1, "Sanditon"],
])("when edit %d of two is taken back, the other stays", (at, kept) => {
  const edits = [adding("Sanditon"), adding("Persuasion")];
  const { layers, earlier } = earlierWith(edits);
  expect(earlier.withEdits()).toEqual(["Emma", "Sanditon", "Persuasion"]);
  layers.delete(edits[at]);
  expect(earlier.withEdits()).toEqual(["Emma", kept]);
});

test("the result keeps its identity while the edits are the same", () => {
  const { earlier } = earlierWith([adding("Sanditon")]);
  expect(earlier.withEdits()).toBe(earlier.withEdits());
});

test("a derive that holds back new data shows an edit in the old, until its write fails", async () => {
  const [books, owner] = [manual(), manual()];
  const shelf = derive(({ get }) => `${get(owner.provider)}: ${get(books.provider)}`);
  shown(shelf);
  await owner.answer(0, "Ann");
  await books.answer(0, ["Emma"]);
  together(() => [books, owner].forEach(({ provider }) => provider.cleanCache()));
  await books.answer(1, ["Persuasion"]);
  const saving = begin({ optimistic: (edit) => edit(books.provider, adding("Sanditon").update) });
  expect(shelf.state.data).toBe("Ann: Emma,Sanditon");
  await saving.fail();
  expect(shelf.state.data).toBe("Ann: Emma");
});
