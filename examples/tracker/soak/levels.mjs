import { createHook } from "node:async_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { getHeapCodeStatistics, getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { providers } from "@headwater/core";

/** How far the lowest sample may rise, from the middle third of the rounds to the last. */
const ALLOWED = { heap: 400, sockets: 3, timers: 3, providers: 5 };

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

// `process.getActiveResourcesInfo` leaves out timers that don't keep Node alive, as most of ours.
const timers = new Set();
createHook({
  init: (id, type) => void (type === "Timeout" && timers.add(id)),
  destroy: (id) => void timers.delete(id),
}).enable();

/** Measures the app with nothing on show. The heap is in kB, without compiled code. */
export async function takeSample({ storage }, backend) {
  // Each wait is past `gcTime`. A selector's sources go only after it has been collected.
  for (let before = Infinity; providers.size < before;) {
    before = providers.size;
    await sleep(150);
    // Here the saved cache is in memory. In a browser it is on disk.
    for (const key of await storage.keys("headwater/cache/")) await storage.delete(key);
    // As a server would in a few seconds. How many the pool has opened is a matter of chance.
    await backend.call("closeIdleSockets");
    for (let pass = 0; pass < 2; pass++) {
      collectGarbage();
      await sleep(1);
    }
  }
  // V8 goes on optimising for minutes, and keeps what it knows of each function in the same heap.
  const code = getHeapCodeStatistics();
  const compiled = code.code_and_metadata_size + code.bytecode_and_metadata_size;
  return {
    heap: Math.round((getHeapStatistics().used_heap_size - compiled) / 1024),
    sockets: await backend.call("sockets"),
    timers: timers.size,
    providers: providers.size,
  };
}

/** The first third is left to warm up. A release may be late, so the lowest samples are compared. */
export function judgeLevels(samples) {
  const third = Math.floor(samples.length / 3);
  const verdicts = Object.entries(ALLOWED).map(([name, allowed]) => {
    const lowest = (part) => Math.min(...part.map((sample) => sample[name]));
    const [before, after] = [samples.slice(third, -third), samples.slice(-third)].map(lowest);
    const isLevel = after - before <= allowed;
    return { isLevel, line: `${name}: ${before} to ${after}, ${isLevel ? "level" : "GROWING"}` };
  });
  return {
    lines: verdicts.map(({ line }) => line),
    isLevel: verdicts.every((each) => each.isLevel),
  };
}
