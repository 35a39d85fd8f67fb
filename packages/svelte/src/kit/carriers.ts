// The two ways in which a snapshot reaches the browser. That of a server `load` is part of its
// result. A universal `load` runs again in the browser, so its snapshot is an element of the page.
import { serialize, type Snapshot } from "@headwater/core";
import { openSnapshotOnce, type Parcel } from "@headwater/core/binding";

const PREFIX = "headwater:";
const ELEMENT_ID = "headwater-data";

/**
 * A snapshot as the result of a `load`. SvelteKit merges a page's results by key, and they may come
 * from different requests, so each has a key of its own.
 */
export const toLoadData = (snapshot: Snapshot): Record<string, Parcel> => ({
  [PREFIX + Math.random().toString(36).slice(2)]: [serialize(snapshot)],
});

/** The entries of a `load`'s result that carry snapshots. */
export const parcelsIn = (data: object | null | undefined): [key: string, parcel: Parcel][] =>
  Object.entries(data ?? {}).filter(([key]) => key.startsWith(PREFIX));

/** With `immediate`, those that are new have come straight from the server, and not from a preload. */
export const snapshotsIn = (data: object | null | undefined, immediate = false): Snapshot[] =>
  parcelsIn(data).map(([, parcel]) => openSnapshotOnce(parcel, parcel[0], { immediate }));

/** Adds a snapshot to a page. It goes in the head, so it is parsed before SvelteKit can start. */
export function withElement(html: string, snapshot: Snapshot): string {
  if (!snapshot.entries.length) return html;
  const found = html.search(/<\/head\s*>|<body[\s>]/i);
  const at = found < 0 ? html.length : found;
  const element = `<script type="application/json" id="${ELEMENT_ID}">${serialize(snapshot)}</script>`;
  return html.slice(0, at) + element + html.slice(at);
}

/** In the browser: the snapshot that `withElement` added. */
export function elementSnapshot(): Snapshot | undefined {
  const element = document.querySelector(`script#${ELEMENT_ID}`);
  return element ? openSnapshotOnce(element, element.textContent, { immediate: false }) : undefined;
}
