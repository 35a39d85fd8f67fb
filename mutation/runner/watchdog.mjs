// Ends the process when a mutant keeps its thread busy for ever. It counts CPU time, so a loaded
// machine doesn't set it off. Stryker then tries the mutant again, and the runner finds the note.
import { existsSync, writeFileSync } from "node:fs";
import { isMainThread, Worker, workerData } from "node:worker_threads";

const [DEADLINE, MUTANT] = [0, 1];
const noteFor = (mutant) => `endless-${mutant}`;
let shared;

export function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export const wasEndless = (mutant) => existsSync(noteFor(mutant));

/** Allows `ms` more of CPU time to a mutant, or any amount if there is none. */
export function allow(mutant, ms) {
  if (!shared) {
    shared = new Int32Array(new SharedArrayBuffer(8));
    new Worker(new URL(import.meta.url), { workerData: shared }).unref();
  }
  Atomics.store(shared, DEADLINE, mutant === undefined ? 0 : cpuTime() + ms);
  Atomics.store(shared, MUTANT, Number(mutant));
}

if (!isMainThread) {
  setInterval(() => {
    const deadline = Atomics.load(workerData, DEADLINE);
    if (!deadline || cpuTime() < deadline) return;
    writeFileSync(noteFor(Atomics.load(workerData, MUTANT)), "");
    process.kill(process.pid, "SIGKILL");
  }, 200);
}
