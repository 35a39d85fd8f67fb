import fc from "fast-check";
import { schedules } from "./schedules";
import { ListenerFault, simulate } from "./simulate";

const numRuns = Number(process.env.RUNS ?? 2000);
const seed = Number(process.env.SEED ?? 1);

test(
  "the guarantees hold over random graphs and schedules",
  async () => {
    jest.useFakeTimers({ doNotFake: ["setImmediate"] });
    const unexpected = [];
    globalThis.reportError = (error) => error instanceof ListenerFault || unexpected.push(error);
    const property = fc.asyncProperty(schedules, async (schedule) => {
      unexpected.length = 0;
      await simulate(schedule);
      if (unexpected.length) throw unexpected[0];
      // A weak reference pins its scope until the task ends.
      await new Promise(setImmediate);
    });
    await fc.assert(property, { seed, numRuns, includeErrorInReport: true });
  },
  60_000 + numRuns * 20,
);
