import fc from "fast-check";
import { arrange, NODE } from "./layout";

test("no two nodes overlap and all is inside the picture, whatever the edges", () => {
  const pairs = fc.uniqueArray(fc.tuple(fc.nat(11), fc.nat(11)), {
    selector: String,
    maxLength: 30,
  });
  const ids = ["__proto__", "constructor", ..."abcdefghij"];
  const check = (all) => {
    const edges = all.filter(([from, to]) => from !== to);
    const { corners, paths, width, height } = arrange({ ids, edges });
    for (const a of corners) {
      expect(
        corners.filter(
          (b) => Math.abs(a.x - b.x) < NODE.width && Math.abs(a.y - b.y) < NODE.height,
        ),
      ).toEqual([a]);
      expect(
        Math.min(a.x, a.y, width - a.x - NODE.width, height - a.y - NODE.height),
      ).toBeGreaterThan(0);
    }
    expect(paths.filter((path) => /^M[-\d. Ce]+$/.test(path))).toHaveLength(edges.length);
  };
  fc.assert(fc.property(pairs, check), { seed: 8, numRuns: 60 });
});

test("a source stands to the left of what reads it", () => {
  const { corners } = arrange({ ids: ["shelf", "books"], edges: [[1, 0]] });
  expect(corners[1].x + NODE.width).toBeLessThan(corners[0].x);
});
