/** A timer that keeps Node alive only if a caller waits on it. Returns a function that stops it. */
export function later(ms: number, callback: () => void, isAwaited = false): () => void {
  // Past this, about 25 days, `setTimeout` would fire at once.
  const timer = setTimeout(callback, Math.min(ms, 2 ** 31 - 1));
  if (!isAwaited) (timer as { unref?(): void }).unref?.();
  return () => clearTimeout(timer);
}
