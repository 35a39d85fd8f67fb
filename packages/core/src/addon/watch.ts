import { cellOf } from "../engine/cell";
import type { Source } from "../engine/source";
import type { State } from "../engine/state";
import { addWatcher } from "../engine/watch";

export interface WatchOptions<Data = unknown> {
  /** Called at each change of state, and not at once. */
  onChange?(state: State<Data>): void;
  /** Given the promise of each read made for this subscriber. Its failure is handled already. */
  onRead?(read: Promise<Data>): void;
  /** Follow the state, but read nothing. */
  passive?: boolean;
  /**
   * The `tick()` at which the app asked for the provider, if that was earlier than this call. After
   * a logout with no refetch since then, nothing is read.
   */
  askedAt?: number | null | undefined;
}

/**
 * Subscribes as `provider.subscribe` does, even where a subclass has taken that name: it calls the
 * provider's `read()` now and after each clean. Returns a function that unsubscribes.
 */
export const watch = <Data>(provider: Source<Data>, options: WatchOptions<Data>): (() => void) =>
  addWatcher(cellOf(provider), { ...(options as WatchOptions) });
