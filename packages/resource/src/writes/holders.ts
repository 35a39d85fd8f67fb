import { type Member, requestOf } from "../family";
import type { Id } from "../model/fields";
import type { Row } from "../model/model";
import { type Change, changeList, changeRecord } from "./apply-change";

/** A loaded provider that does or might hold a record. */
export interface Holder {
  provider: Member;
  rows: Row[];
  /** Its data after a change: the same value if that doesn't touch it. */
  apply(data: unknown, change: Change): unknown;
}

const asList = (data: unknown): Row[] => (data ? [data as Row].flat() : []);

function holderOf(root: Member, provider: Member, id: Id): Holder | undefined {
  const { loaded, data } = provider.state;
  if (!loaded) return undefined;
  let request: ReturnType<typeof requestOf>;
  try {
    request = requestOf(root, provider);
  } catch {
    // Its data came from a mock or `setData`, under a query that we can't judge.
    return undefined;
  }
  const holder = (apply: Holder["apply"]): Holder => ({ provider, rows: asList(data), apply });
  if (typeof request !== "object") {
    if (`${request}` !== `${id}`) return undefined;
    return holder((row, change) => changeRecord(row as Row | null, change));
  }
  const query = request;
  return provider.queryValue.$view === "first"
    ? holder((row, change) => changeList(asList(row), query, change)[0] ?? null)
    : holder((rows, change) => changeList(rows as Row[], query, change));
}

/** The loaded lists of a resource, and the provider of this one record. */
export function holdersOf(root: Member, id: Id): Holder[] {
  const members = [root];
  for (const member of members) for (const child of member.children) members.push(child);
  return members.flatMap((member) => holderOf(root, member, id) ?? []);
}

/** A cached copy of a record, a fresh one if there is any. */
export function cachedRecord(holders: readonly Holder[], id: Id): Row | undefined {
  let found: Row | undefined;
  for (const { provider, rows } of holders) {
    const row = rows.find((each) => `${each.id}` === `${id}`);
    if (row && !provider.meta.stale) return row;
    found ??= row;
  }
  return found;
}
