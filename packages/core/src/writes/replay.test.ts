import { collectOnce } from "../../test/support/manual";
import { Replay } from "./replay";

/** Layers that each append their number to a list. `results` refers weakly to all that they made. */
function numbered(length) {
  const results = [];
  const layers = Array.from({ length }, (_, at) => ({
    update(list) {
      const result = [...list, at];
      results.push(new WeakRef(result));
      return result;
    },
  }));
  return { layers, results, replay: new Replay(), base: [] };
}

test("a change of the base, or of a layer in the middle, reaches the result", () => {
  const { layers, replay, base } = numbered(4);
  expect(replay.run(base, layers)).toEqual([0, 1, 2, 3]);
  expect(replay.run(base, layers.toSpliced(1, 1))).toEqual([0, 2, 3]);
  expect(replay.run([9], layers.toSpliced(1, 1))).toEqual([9, 0, 2, 3]);
});

test("layers that are added one by one each run once", () => {
  const { layers, results, replay, base } = numbered(20);
  for (let count = 1; count <= 20; count++) replay.run(base, layers.slice(0, count));
  expect(results).toHaveLength(20);
});

test("layers that are taken off one by one cost about n log n runs in all", () => {
  const { layers, results, replay, base } = numbered(64);
  for (let count = 64; count > 0; count--) {
    expect(replay.run(base, layers.slice(0, count))).toHaveLength(count);
  }
  expect(results.length).toBeLessThanOrEqual(64 * 4);
});

test.each([
  ["all at once", 63],
  ["one by one", 1],
])("of 63 layers that come %s, only log n results stay in memory", async (_, first) => {
  const { layers, results, replay, base } = numbered(63);
  for (let count = first; count <= 63; count++) replay.run(base, layers.slice(0, count));
  await collectOnce();
  expect(results.filter((result) => result.deref()).length).toBeLessThanOrEqual(6);
  expect(replay.run(base, layers)).toHaveLength(63);
});
