// An optimistic change alters which related records a list needs, and so the query for them. It
// should show at once, so a query that is cached already is kept for as long as it will do.
import { fieldOf } from "./model/convert";
import type { Row } from "./model/model";
import type { Relation } from "./model/relations";

// By row, since an edit leaves the other rows as they are, and no row belongs to two scopes.
const lastKeys = new WeakMap<Row, Map<Relation, Set<unknown>>>();
const unsaved = new WeakSet<Row>();

/** Notes that the server doesn't have this record yet, so nothing there refers to it. */
export function markUnsaved(row: Row): void {
  unsaved.add(row);
}

/** The values of `field` to look a relation up by: those of these rows, and perhaps more. */
export function keysFor(rows: readonly Row[], relation: Relation, field: string): unknown[] {
  const needed = rows
    .filter((row) => !(relation.many && unsaved.has(row)))
    .map((row) => fieldOf(row, field))
    .filter((key) => key != null && key !== "");
  if (!needed.length) return [];
  const earlier = new Set(rows.flatMap((row) => lastKeys.get(row)?.get(relation) ?? []));
  const keys = [...earlier].find((set) => needed.every((key) => set.has(key))) ?? new Set(needed);
  for (const row of rows) lastKeys.set(row, (lastKeys.get(row) ?? new Map()).set(relation, keys));
  // Sorted, so that the same rows in another order share the query.
  return [...keys].sort();
}
