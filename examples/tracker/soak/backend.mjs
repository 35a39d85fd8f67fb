// The mock API, on a thread of its own, so that its heap and timers aren't counted as the app's.
import { once } from "node:events";
import { setImmediate } from "node:timers/promises";
import { promisify } from "node:util";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { startTrackerServer } from "@headwater/mocks";

export const ISSUES = 400;
export const USER = { id: 1, name: "Jane Austen" };

/** Gives its `url`, and `call(name, argument)` for the controls below, one call at a time. */
export async function startBackend(seed) {
  const worker = new Worker(new URL(import.meta.url), { workerData: seed });
  const answer = async () => (await once(worker, "message"))[0];
  return {
    url: await answer(),
    call: (name, argument) => (worker.postMessage([name, argument]), answer()),
    close: () => worker.terminate(),
  };
}

async function serve(seed) {
  const server = await startTrackerServer({ issues: ISSUES });
  const faults = server.misbehave({ rate: 0, seed });
  let applied = 0;
  const controls = {
    setFaultRate: (rate) => void (faults.rate = rate),
    editAsColleague: (edit) => server.edit({ userId: USER.id + 1, ...edit }),
    cutStream() {
      server.setConditions({ reachable: false });
      server.setConditions({ reachable: true });
    },
    truth: () => ({
      users: server.users,
      issues: Array.from({ length: ISSUES }, (_, at) => server.issue(ISSUES - at, USER.id)),
    }),
    takeApplied() {
      const own = server.applied.splice(0).filter(({ userId }) => userId === USER.id);
      applied += own.length;
      return own.map(({ id, changes }) => ({ id, changes }));
    },
    /** The requests that are neither answered nor given up. It forgets the others. */
    async unfinished() {
      const ended = ({ closed }) => Promise.race([closed.then(() => true), setImmediate(false)]);
      const requests = server.requests.splice(0);
      const haveEnded = await Promise.all(requests.map(ended));
      server.requests.push(...requests.filter((_, at) => !haveEnded[at]));
      return server.requests.map(({ method, path }) => `${method} ${path}`);
    },
    closeIdleSockets: () => server.http.closeIdleConnections(),
    sockets: () => promisify(server.http.getConnections).call(server.http),
    totals: () => ({ faults: faults.counts, applied }),
  };
  parentPort.on("message", async ([name, argument]) => {
    parentPort.postMessage(await controls[name](argument));
  });
  parentPort.postMessage(server.url);
}

if (!isMainThread) await serve(workerData);
