import { abortReason } from "../values/abort";
import { Deferred, soon } from "../values/deferred";

/** For each queue, the turns of its writes, oldest first. */
export type Queues = Map<string, Set<Deferred<void>>>;

/** Takes the last place in a queue. `previous` resolves once all before it have left. */
export function joinQueue(
  queues: Queues,
  name: string,
): { previous: Promise<void> | undefined; leave: () => void } {
  const turns = queues.get(name) ?? new Set();
  const own = new Deferred<void>();
  const previous = turns.size ? own.promise : undefined;
  queues.set(name, turns.add(own));
  const leave = (): void => {
    turns.delete(own);
    const [first] = turns;
    if (first) first.resolve();
    else if (queues.get(name) === turns) queues.delete(name);
  };
  // A write that a listener begins while this one settles still comes after it.
  return { previous, leave: () => soon(leave) };
}

/** Waits for the write before this one in a queue, unless `signal` aborts first. */
export function turn(previous: Promise<void>, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.addEventListener("abort", () => reject(abortReason(signal)));
    if (signal.aborted) reject(abortReason(signal));
    void previous.then(resolve);
  });
}
