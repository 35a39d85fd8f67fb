/** Calls back after `ms`, without keeping Node alive. Returns a function that calls it off. */
export function later(ms: number, callback: () => void): () => void {
  const LONGEST = 2 ** 31 - 1;
  let stopRest: (() => void) | undefined;
  const next = ms > LONGEST ? () => (stopRest = later(ms - LONGEST, callback)) : callback;
  const timer = setTimeout(next, Math.min(ms, LONGEST)).unref();
  return () => {
    clearTimeout(timer);
    stopRest?.();
  };
}

/**
 * As `later`, for a deadline on the network. A busy event loop must not pass for a slow Redis: the
 * count starts once the client has written, and sockets are read once more before it is up.
 */
export function deadline(ms: number, callback: () => void): () => void {
  let stop: (() => void) | undefined;
  let step = setImmediate(() => (stop = later(ms, () => (step = setImmediate(callback)))));
  return () => {
    clearImmediate(step);
    stop?.();
  };
}
