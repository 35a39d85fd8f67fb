// Loaded into the server by measure.mjs. Answers each message with the size of the live heap.
import { setImmediate as nextTask } from "node:timers/promises";

process.on("message", async () => {
  // What weak references and finalisers hold takes more than one collection to go.
  for (let round = 0; round < 3; round++) {
    await nextTask();
    globalThis.gc();
  }
  process.send(process.memoryUsage().heapUsed);
});
process.on("disconnect", () => process.exit());
