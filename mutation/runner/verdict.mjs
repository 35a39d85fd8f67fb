// A failure kills a mutant only if the same tests pass without it, and then fail with it again.
// So neither a flaky test, nor one that needs another before it, nor an earlier mutant's leftovers
// can count as a kill.
import { resolve } from "node:path";
import { discardEnvironment } from "./environment.mjs";
import { runFile } from "./run-file.mjs";

/** Resolves to the confirmed failure, if any. `distrust` is told of a test that fails unmutated. */
export async function tryToKill(mutant, tests, distrust) {
  if (!tests.length) return undefined;
  const file = resolve(tests[0].file);
  const { failure } = await runFile(file, { only: tests, mutant });
  if (!failure) return undefined;

  const last = failure.test?.index ?? Infinity;
  const only = tests.filter(({ index }) => index <= last);
  let control = await runFile(file, { only });
  if (control.failure) {
    discardEnvironment(file);
    control = await runFile(file, { only, patience: 10 });
  }
  const named = ({ test }) => only.find(({ index }) => index === test?.index) ?? only[0];
  if (control.failure) {
    const unsound = named(control.failure);
    discardEnvironment(file);
    distrust(unsound, control.failure.error);
    return tryToKill(
      mutant,
      tests.filter((test) => test !== unsound),
      distrust,
    );
  }

  const again = await runFile(file, { only, mutant, patience: 3 });
  if (again.failure) return { ...again.failure, test: named(again.failure) };
  return tryToKill(
    mutant,
    tests.filter(({ index }) => index > last),
    distrust,
  );
}
