import { batch, createSignal } from "solid-js";

const queued = /* @__PURE__ */ new Set<() => void>();

/** Tells Solid of all the changes so far. */
export function flush(): void {
  const work = [...queued];
  queued.clear();
  batch(() => work.forEach((each) => each()));
}

/**
 * Solid updates at once, so a source and a selector over it would be seen to disagree if each told
 * it separately. Changes are gathered for a microtask, and told in one batch.
 */
export function queue(work: () => void): void {
  if (!queued.size) queueMicrotask(flush);
  queued.add(work);
}

/** A dependency with no value. */
export const createTrigger = (): [track: () => void, trigger: () => void] =>
  createSignal(undefined, { equals: false });
