import type { Id } from "../model/fields";
import type { Row } from "../model/model";
import type { AdapterQuery } from "../query/find-query";
import { comparator, matcher } from "../query/run-query";

/** What happened, or is expected to happen, to one record. */
export interface Change {
  id: Id;
  /** The fields that changed, or `null` if it was deleted. */
  values: Row | null;
  /** The whole record, if that is known: only then can it join a list. */
  whole: Row | undefined;
}

/** One record after the change. */
export const changeRecord = (row: Row | null | undefined, { values, whole }: Change): Row | null =>
  values && (row ? { ...row, ...values } : (whole ?? null));

/**
 * A list after the change, as far as it can be known without the server: the same array if it is
 * not touched. A page that loses a row stays short until it is read again.
 */
export function changeList(rows: Row[], query: AdapterQuery, change: Change): Row[] {
  const { where, sort, limit = Infinity, offset } = query;
  const at = rows.findIndex(({ id }) => `${id}` === `${change.id}`);
  const row = changeRecord(rows[at], change);
  if (!row || !matcher(where)(row)) return at < 0 ? rows : rows.filter((_, index) => index !== at);
  // It may belong on an earlier page.
  if (at < 0 && offset) return rows;
  const next = at < 0 ? [...rows, row] : rows.map((each, index) => (index === at ? row : each));
  const page = (sort ? next.sort(comparator(sort)) : next).slice(0, limit);
  return page.includes(row) ? page : rows;
}
