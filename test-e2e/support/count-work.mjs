// Prints the work of querying, reading, setting and cleaning that many children of one provider.
// Time would vary from run to run, so it counts the blocks of code run and the bytes allocated.
import { Session } from "node:inspector/promises";
import { GCProfiler, getHeapStatistics } from "node:v8";

const session = new Session();
session.connect();
await session.post("Profiler.enable");
await session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
const { origin } = await import("@headwater/core");
const books = origin(({ query }) => ({ id: query.id }));
await session.post("Profiler.takePreciseCoverage");

const profiler = new GCProfiler();
profiler.start();
const before = getHeapStatistics().used_heap_size;
for (let id = 0; id < Number(process.argv[2]); id++) {
  const book = books.query({ id });
  await book.read();
  book.setData({ id, read: true });
  book.cleanCache();
}
books.cleanCache();
let bytes = getHeapStatistics().used_heap_size - before;
for (const { beforeGC, afterGC } of profiler.stop().statistics) {
  bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
}

const { result } = await session.post("Profiler.takePreciseCoverage");
const blocks = result
  .filter(({ url }) => url.includes("/core/"))
  .flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges))
  .reduce((sum, { count }) => sum + count, 0);
console.log(JSON.stringify({ blocks, bytes }));
