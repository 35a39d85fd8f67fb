/** Lets go of a lock. The browser does the same when the tab closes or crashes. */
export type Release = () => void;

const NO_LOCK: Release = () => {};

/**
 * Takes a Web Lock. It gives `undefined` if `signal` aborts first, or if `ifAvailable` finds the
 * lock held. Where there are no locks, or the page is refused them, this tab is taken to be alone.
 */
export function takeLock(name: string, options: LockOptions): Promise<Release | undefined> {
  const locks = globalThis.navigator?.locks;
  if (!locks) return Promise.resolve(NO_LOCK);
  return new Promise((resolve) => {
    locks
      .request(name, options, (lock) =>
        lock ? new Promise<void>((release) => resolve(release)) : resolve(undefined),
      )
      .catch(() => resolve(options.signal?.aborted ? undefined : NO_LOCK));
  });
}
