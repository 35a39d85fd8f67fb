import { createScope, origin, select } from "@headwater/core";
import { survey } from "./entries";
import { fold, lineage } from "./families";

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
