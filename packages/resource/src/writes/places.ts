import type { RecordPlace } from "@headwater/core/addon";
import { type Member, listsOf, ownListsOf, recordsOf, requestOf } from "../family";
import type { Id } from "../model/fields";
import type { Row } from "../model/model";
import { type Change, changeRecord, indexOfId } from "./change";
import { ListPlace } from "./list-place";

type Place = RecordPlace<Change>;

/** A provider that may hold a record, and how it does. */
export type Holder = [Member, Place];

const asList = (data: unknown): Row[] => (Array.isArray(data) ? data : data ? [data as Row] : []);

/** The place of data that is one record or `null`, where a replay costs no more than a shortcut. */
const single = (apply: Place["apply"]): Place => ({ apply, redo: () => undefined });

function createPlace(root: Member, member: Member): Place | undefined {
  let request: ReturnType<typeof requestOf>;
  try {
    request = requestOf(root, member);
  } catch {
    // Its data came from a mock or `setData`, under a query that we can't judge.
    return undefined;
  }
  if (typeof request !== "object") {
    return single((row, changes) => changes.reduce(changeRecord, row as Row | null));
  }
  const list = new ListPlace(request);
  if (member.queryValue.$view !== "first") return list;
  return single((row, changes) => list.apply(asList(row), changes)[0] ?? null);
}

const places = new WeakMap<Member, Place | undefined>();

/** The loaded lists of a resource, and the provider of this one record, each with its place. */
export function placesOf(root: Member, id: Id | undefined): Holder[] {
  const records = id === undefined ? [] : recordsOf(root, id);
  const members = [listsOf(root), ...ownListsOf(root), ...records];
  for (const member of members) for (const child of member.children) members.push(child);
  return [root, ...members].flatMap((member): Holder[] => {
    if (!member.state.loaded) return [];
    if (!places.has(member)) places.set(member, createPlace(root, member));
    const place = places.get(member);
    return place ? [[member, place]] : [];
  });
}

/** A cached copy of a record, a fresh one if there is any. */
export function cachedRecord(holders: readonly Holder[], id: Id): Row | undefined {
  let found: Row | undefined;
  for (const [{ state, meta }] of holders) {
    const rows = asList(state.data);
    const row = rows[indexOfId(rows, id)];
    if (row && !meta.stale) return row;
    found ??= row;
  }
  return found;
}
