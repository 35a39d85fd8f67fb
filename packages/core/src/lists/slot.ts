import type { Cell } from "../engine/model";
import type { Tick } from "../engine/time";
import { UNSEEN } from "../selector/edges";
import type { ShownPage } from "./shown-page";

/** A page of a feed: the source's child, and what was seen there last time. */
export interface Slot {
  cell: Cell;
  /** Its `order` is the cell's `resultOrder` then, or 0 if the page isn't from that cell's data. */
  seen?: { page: unknown; order: Tick; next: Cell | undefined; refetched?: boolean };
  shown?: ShownPage;
}

/** After hydration, a feed's edges are all that says which cells its pages came from. */
export function restoredSlots(feed: Cell, pages: readonly unknown[]): Slot[] {
  const { sources } = feed.derivation!;
  if (sources.size < pages.length) return [];
  return [...sources].map(([cell, { askedBy }], at, all) => {
    const hasChanged = askedBy === UNSEEN || cell.updatedAtMs > feed.updatedAtMs;
    const order = hasChanged ? 0 : cell.resultOrder;
    return { cell, seen: { page: pages[at], order, next: all[at + 1]?.[0] } };
  });
}

/** A page on show without its edits, which must neither give a cursor nor make it look like the last. */
export function confirmedPage(slot: Slot | undefined, page: unknown): unknown {
  if (!slot?.cell.overlay) return page;
  // A page from a snapshot has no edits, and its cell may hold another fetch.
  return slot.shown?.confirmed ?? (slot.seen!.order ? slot.cell.overlay.confirmed : page);
}
