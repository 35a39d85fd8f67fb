import { createHook } from "node:async_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { getHeapSpaceStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { providers } from "@headwater/core";

/** How far the lowest sample may rise, from the middle third of the rounds to the last. */
const ALLOWED = { heap: 512, sockets: 8, timers: 8, providers: 40 };

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

// `process.getActiveResourcesInfo` leaves out timers that don't keep Node alive, as most of ours.
const timers = new Set();
createHook({
  init: (id, type) => void (type === "Timeout" && timers.add(id)),
  destroy: (id) => void timers.delete(id),
}).enable();

/** Measures the app at rest. The heap is in kB, without compiled code. */
export async function takeSample({ storage }, backend) {
  // Past `gcTime` and the saver's batch.
  await sleep(150);
  // Here the saved cache is in memory. In a browser it is on disk.
  for (const key of await storage.keys("headwater/cache/")) await storage.delete(key);
  // A released selector holds its sources until it has been collected and finalised.
  for (let pass = 0; pass < 3; pass++) {
    collectGarbage();
    await sleep(1);
  }
  const spaces = getHeapSpaceStatistics().filter((space) => !space.space_name.includes("code"));
  return {
    heap: Math.round(spaces.reduce((sum, space) => sum + space.space_used_size, 0) / 1024),
    sockets: await backend.call("sockets"),
    timers: timers.size,
    providers: providers.size,
  };
}

/** The first third is left to warm up. What is on show varies, so the lowest samples are compared. */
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
