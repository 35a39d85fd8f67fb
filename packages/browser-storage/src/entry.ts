import type { StorageArea } from "./storage-area";

/** Where a root provider and all its children keep their JSON. */
export interface Entry {
  readonly area: StorageArea;
  readonly key: string;
}

/** The stored value, or `{}` if there is none. Throws what the storage or `JSON.parse` throws. */
export function readEntry({ area, key }: Entry): unknown {
  // `trim` also drops a byte order mark, which `JSON.parse` refuses.
  const text = area.getItem(key)?.trim();
  // Storing `JSON.stringify(undefined)` leaves this word, as Data Provider's `update()` did.
  return text && text !== "undefined" ? JSON.parse(text) : {};
}

/** Stores `value` in one call, so that a failure leaves the old entry whole. */
export function writeEntry({ area, key }: Entry, value: unknown): void {
  area.setItem(key, JSON.stringify(value) ?? "{}");
}
