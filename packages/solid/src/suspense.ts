import { createComputed, createResource, createRoot, getListener, onCleanup } from "solid-js";
import { isServer } from "solid-js/web";

/** Gives a function that makes the caller's `<Suspense>` wait for as long as `isWaiting` is true. */
export function createSuspender(isWaiting: () => boolean): () => void {
  // The next fetch ends the wait, so the promise needn't. In a browser the source is never false,
  // since Solid would then leave the promise in a transition, which would never end.
  const [wait] = createResource(
    () => !isServer && Number(isWaiting()),
    (waits) => (waits ? new Promise<void>(() => {}) : undefined),
  );
  return () => {
    const reader = getListener();
    if (!reader || reader.user) return;
    // The resource is read beside the reader, and not in it. Otherwise a transition would run the
    // reader early, and the old screen would lose its data.
    onCleanup(createRoot((dispose) => (createComputed(wait), dispose), reader.owner));
  };
}
