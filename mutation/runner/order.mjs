// Puts first the tests that are likeliest to kill a mutant for the time that they take.
import { dirname } from "node:path";

const LOAD_MS = 5;
const SLOW_MS = 100;
const ROUNDS = [1, 4, 16, 64, Infinity];

const packageOf = (file) => file.split("/")[1];

/** @param kills Earlier kills in the mutant's file, each with a `line` and its `killer`'s name. */
export function rank(tests, { id, file, line }, kills) {
  const nearness = new Map();
  for (const kill of kills) {
    const weight = 1000 / (1 + Math.abs(kill.line - line)) ** 2 + 3;
    nearness.set(kill.killer, Math.max(nearness.get(kill.killer) ?? 0, weight));
  }
  const promise = (test) => {
    let odds = 1 + (nearness.get(test.name) ?? 0);
    if (packageOf(test.file) === packageOf(file)) odds *= 4;
    if (dirname(test.file) === dirname(file)) odds *= 3;
    if (test.edited) odds *= 20;
    // A mutant that runs as its module loads is likeliest to show in the code that follows it.
    if (test.hits[id] || test.hits[+id + 1] || test.hits[+id + 2]) odds *= 100;
    return odds / (LOAD_MS + test.cpu + test.idle);
  };
  return tests
    .map((test) => [promise(test), test])
    .sort(([a], [b]) => b - a)
    .map(([, test]) => test);
}

/**
 * Splits ranked tests into rounds of growing size, and each round by file, to load it once. A slow
 * test runs alone, after the rest of its round.
 */
export function* batches(ranked) {
  let start = 0;
  for (const size of ROUNDS) {
    const byFile = new Map();
    const slow = [];
    for (const test of ranked.slice(start, (start += size))) {
      if (test.cpu + test.idle > SLOW_MS) slow.push([test]);
      else byFile.set(test.file, [...(byFile.get(test.file) ?? []), test]);
    }
    yield* [...byFile.values(), ...slow];
  }
}
