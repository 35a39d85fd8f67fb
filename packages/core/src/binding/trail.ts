// A component's subscription, and what it remembers from one provider to the next.
import { cellOf } from "../engine/cell";
import { stateOf } from "../engine/commit";
import type { Cell, Watcher } from "../engine/model";
import { withSources } from "../engine/reach";
import { tick } from "../engine/shared";
import type { Source } from "../engine/source";
import { after } from "../engine/timers";
import { addWatcher } from "../engine/watch";
import { noop } from "../values/errors";
import { logFailures } from "./log-failures";

/** What one component's successive readers hand on. Start with `{}`. */
export interface Trail {
  /** The provider that was last subscribed to, or `null` if that was none. */
  followed?: Source | null;
  /** The last of them to have loaded. Its state is read afresh, so a logout empties it too. */
  loaded?: Source | undefined;
  /** The provider that is being read for the component. There is none during a `debounce`. */
  reading?: Source | undefined;
  /** The `tick()` at which the component was put on show, for a framework that subscribes later. */
  shownAt?: number | null;
}

/** How a component moves from one provider to the next. */
export interface TrailOptions {
  /** When the provider changes, shows the previous provider's data until the new one has loaded. */
  keepPrevious?: boolean | undefined;
  /** When the provider changes, waits this many ms before reading it, as for a search box. */
  debounce?: number | undefined;
}

/** The cell whose data `keepPrevious` shows while this one has none. */
export function keptFor({ scope }: Cell, { loaded }: Trail): Cell | undefined {
  const kept = loaded && cellOf(loaded);
  return kept?.scope === scope && stateOf(kept).loaded ? kept : undefined;
}

/** An origin, a `derive` and a feed show an edit by themselves. Any other selector must run again. */
const runsForEdits = ({ derivation }: Cell): unknown =>
  derivation && !derivation.view && !derivation.present;

/** Follows the data that is kept on show, so that its edits show too. This fetches nothing now. */
function followKept(kept: Cell, onChange: () => void): () => void {
  const watcher: Watcher = { passive: true, isIndirect: true, onChange };
  const stop = addWatcher(kept, watcher);
  watcher.passive = ![...withSources([kept])].some(runsForEdits);
  kept.derivation?.view?.subscribersChanged();
  return stop;
}

/** Subscribes a component to a cell, or to none. Failures are logged under `name`. */
export function subscribeAlong(
  trail: Trail,
  name: string,
  cell: Cell | undefined,
  onChange: () => void,
  { debounce, keepPrevious }: TrailOptions,
): () => void {
  const provider = cell?.provider;
  const waits = debounce! > 0 && trail.followed !== undefined && trail.followed !== provider;
  trail.followed = provider ?? null;
  if (!cell) {
    trail.loaded = undefined;
    return noop;
  }
  const note = (): unknown => stateOf(cell).loaded && (trail.loaded = provider);
  note();
  const kept = keepPrevious && trail.loaded !== provider && keptFor(cell, trail);
  let stopKept = noop;
  const changed = (): void => {
    note();
    if (kept && keptFor(cell, trail) !== kept) stopKept();
    onChange();
  };
  if (kept) stopKept = followKept(kept, changed);

  // The component asked for the provider when it was shown. Neither a late effect nor the end of a
  // wait may wake a provider that a logout has left idle since.
  const askedAt = trail.shownAt ?? tick();
  cell.scope.idle?.ask(cell, askedAt);
  const follow = (passive?: boolean): (() => void) => {
    const onRead = logFailures(name, provider!);
    trail.reading = passive ? undefined : provider;
    return addWatcher(cell, { passive, askedAt, onChange: changed, onRead });
  };
  let stop = follow(waits);
  // The read may change no state, as when a failing provider is resting, and yet the wait is over.
  const endWait = (): void => (stop(), (stop = follow()), onChange());
  const cancel = waits ? after(cell.scope, debounce!, endWait) : noop;
  return () => {
    trail.reading = undefined;
    cancel();
    stop();
    stopKept();
  };
}
