// A seeded random sample of each package's mutants, for when there is no time to try them all.
import { createHash } from "node:crypto";
import { keyOf, packageOf } from "./mutant.mjs";

/** At most `size` mutants of each package. The same seed and sources give the same ones. */
export function drawSample(mutants, size, seed) {
  const lotOf = (mutant) =>
    createHash("sha1")
      .update(`${seed} ${keyOf(mutant)}`)
      .digest("hex");
  const counts = {};
  return mutants
    .map((mutant) => [lotOf(mutant), mutant])
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, mutant]) => mutant)
    .filter((mutant) => {
      const name = packageOf(mutant);
      counts[name] = (counts[name] ?? 0) + 1;
      return counts[name] <= size;
    });
}

/** The 95% Wilson interval, in percent, of a score that was measured on `tried` mutants. */
export function intervalOf(killed, tried) {
  const z = 1.96;
  const middle = killed + z ** 2 / 2;
  const spread = z * Math.sqrt((killed * (tried - killed)) / tried + z ** 2 / 4);
  return [middle - spread, middle + spread].map((end) => (100 * end) / (tried + z ** 2));
}
