import { createScope, entity, origin, select } from "@headwater/core";
import { memoryStorage, outbox } from "@headwater/persist";
import { survey } from "./entries";
import { fold, lineage } from "./families";
import { familyLabel } from "./label";

/** The families of a graph, given as what each provider reads. */
async function familiesOf(graph) {
  const scope = createScope();
  const made = {};
  for (const [id, sources] of Object.entries(graph)) {
    const read = ({ get }) => get(sources.map((source) => made[source]));
    made[id] = sources.length ? select(read, { id }) : origin(() => 0, { id });
    await scope.get(made[id]).read();
  }
  return fold(survey(scope));
}

test("a lineage has all that is above and below, nearest first, and no siblings", async () => {
  const families = await familiesOf({
    spring: [],
    side: [],
    brook: ["spring", "side"],
    other: ["spring"],
    river: ["brook"],
    sea: ["river"],
  });
  expect([...lineage(families, ["river"])]).toEqual(["river", "brook", "sea", "spring", "side"]);
  expect([...lineage(families, ["spring", "sea"])].sort()).toEqual([...families.keys()].sort());
});

test("an entity has an edge from each place that its scope uses, and is named after them", async () => {
  const scope = createScope();
  const [list, detail, unused] = ["list", "detail", "unused"].map((id) =>
    origin(() => ({ id: 1 }), { id }),
  );
  const records = entity({ key: ({ id }) => id, in: [list, detail.query({ id: 1 }), unused] });
  await Promise.all([scope.get(list).read(), scope.get(detail.query({ id: 1 })).read()]);
  const { id } = scope.get(records.byId(1)).parent;
  const families = fold(survey(scope));
  expect([...families.get(id).sources]).toEqual(["list", "detail"]);
  expect([...families.get("list").dependents]).toEqual([id]);
  expect(familyLabel(id)).toBe("entity in list, detail, unused");
  expect(survey(scope).map((entry) => entry.id)).not.toContain("unused");
});

test("an outbox's lists are named after it", async () => {
  const scope = createScope();
  const edits = outbox({ name: "edits", scope, storage: memoryStorage(), handlers: {} });
  await edits.ready;
  expect(survey(scope).map(({ id }) => familyLabel(id))).toEqual(["edits.pending", "edits.failed"]);
  edits.stop();
});
