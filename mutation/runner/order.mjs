// Puts first the tests that are likeliest to kill a mutant for the time that they take.
import { dirname } from "node:path";

const LOAD_MS = 5;
const SLOW_MS = 100;
const ROUNDS = [1, 4, 16, 64, Infinity];

const packageOf = (file) => file.split("/")[1];
const stemOf = (file) => file.replace(/(\.test)?\.tsx?$/, "");

/** Tells a mutant from most others in its file, even after lines have been added above it. */
export const markOf = (column, replacement) => `${column} ${replacement}`;

/** @param kills Earlier kills in the mutant's file: each has a `line`, `mark` and `killer`'s name. */
export function rank(tests, { id, file, line, mark }, kills) {
  const nearness = new Map();
  for (const kill of kills) {
    const distance = 1 + Math.abs(kill.line - line);
    const weight = kill.mark === mark ? 1e6 / distance : 1000 / distance ** 2 + 3;
    nearness.set(kill.killer, Math.max(nearness.get(kill.killer) ?? 0, weight));
  }
  const following = Array.from({ length: 20 }, (_, at) => +id + at + 1);
  const promise = (test) => {
    let odds = 1 + (nearness.get(test.name) ?? 0);
    if (packageOf(test.file) === packageOf(file)) odds *= 4;
    // In core, 19 kills of 20 are by a test in the mutant's own folder.
    if (dirname(test.file) === dirname(file)) odds *= 20;
    if (stemOf(test.file) === stemOf(file)) odds *= 10;
    if (test.edited) odds *= 20;
    // A mutant that runs as its module loads is likeliest to show in the code that follows it.
    odds *= test.hits[id] ? 100 : 1 + 5 * following.filter((next) => test.hits[next]).length;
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
