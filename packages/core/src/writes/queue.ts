/** For each queue, a promise that its last write has settled. */
export type Queues = Map<string, Promise<void>>;

/** Takes the last place in a queue. `previous` resolves once all before it have left. */
export function joinQueue(
  queues: Queues,
  name: string,
): { previous: Promise<void> | undefined; leave: () => void } {
  const previous = queues.get(name);
  let leave!: () => void;
  // One that is aborted while it waits must not let the next overtake those before it.
  const settled = new Promise<void>((resolve) => (leave = resolve)).then(() => previous);
  queues.set(name, settled);
  void settled.then(() => queues.get(name) === settled && queues.delete(name));
  return { previous, leave };
}

/** Waits for the write before this one in a queue, unless `signal` aborts first. */
export function turn(previous: Promise<void>, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    if (signal.aborted) reject(signal.reason);
    void previous.then(resolve);
  });
}
