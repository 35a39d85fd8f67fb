// A version of a store is its data, with a stamp for each path that says when that last changed.
// Merging two takes the later change of each path, so tabs that have seen the same changes agree,
// in whatever order they came. Paths go through plain objects and lists. Any other value is one whole.
import { serialize } from "@headwater/core";
import { share } from "@headwater/core/addon";
import { stampAfter } from "../common/stamps";
import { isRecord } from "./list-diff";
import {
  canMergeItems,
  isCollection,
  kindOf,
  type List,
  listAfter,
  mergeLists,
  type Merger,
  stampList,
} from "./lists";
import { mergeReceipts, type Receipts } from "./receipts";
import { latestOf, MAX_DELETED, MAX_DEPTH, type Part, type Stamps, wholeAt } from "./stamp-tree";

export interface Version {
  readonly data: unknown;
  readonly stamps: Stamps;
  /** The date of its last change in epoch ms, or 0. It orders nothing. */
  readonly updatedAt: number;
  readonly receipts?: Receipts | undefined;
}

type Dictionary = Record<string, unknown>;

const MISSING = /* @__PURE__ */ Symbol();

const canEnter = (value: unknown, above: readonly unknown[]): boolean =>
  above.length < MAX_DEPTH && !above.includes(value);

/** Whether paths go on into a value, given the objects that lead to it. */
const hasPaths = (value: unknown, above: readonly unknown[]): value is Dictionary =>
  isRecord(value) && canEnter(value, above);

const hasItems = (value: unknown, above: readonly unknown[]): value is List =>
  !!kindOf(value) && canEnter(value, above);

const valueAt = (object: Dictionary, key: string): unknown =>
  Object.hasOwn(object, key) ? object[key] : MISSING;

const stampsAt = ({ set, gone, parts }: Stamps, key: string): Stamps =>
  parts?.get(key) ?? { set, gone };

const stampOf = (value: unknown, { set, gone }: Stamps): number => (value === MISSING ? gone : set);

/** An object's stamps. Its oldest deletions give way to a later `gone`, which keeps those keys out. */
function withParts({ set, gone }: Stamps, parts: Map<string, Stamps>, object: Dictionary): Stamps {
  if (parts.size > MAX_DELETED) {
    const deleted = [...parts].filter(([key]) => !Object.hasOwn(object, key));
    deleted.sort(([a, m], [b, n]) => n.gone - m.gone || (a < b ? -1 : 1));
    for (const [key, part] of deleted.slice(MAX_DELETED)) {
      parts.delete(key);
      gone = Math.max(gone, Math.min(part.gone, stampAfter(part.set)));
    }
  }
  return { set, gone, ...(parts.size && { parts }) };
}

/** The stamps after a change made at `at`. They are the same object if no path differs. */
export function stampChange(
  before: unknown,
  after: unknown,
  stamps: Stamps,
  at: number,
  above: readonly unknown[] = [],
): Stamps {
  if (hasItems(before, above) && hasItems(after, above) && kindOf(before) === kindOf(after)) {
    const path = [...above, after];
    return stampList([before, stamps], after, at, (...change) => stampChange(...change, path));
  }
  if (!hasPaths(before, above) || !hasPaths(after, above)) {
    if (Object.is(share(before, after), before)) return stamps;
    const set = Math.max(at, stampAfter(latestOf(stamps)));
    // A deleted key keeps the stamp of what it held. That of the initial state is 1 once it is saved.
    if (after === MISSING) return { set: stamps.set || 1, gone: set };
    // Two tabs that each make this object or list, with different contents, have changed different paths.
    const hasParts = hasPaths(after, above) || hasItems(after, above);
    return { set, gone: hasParts ? stampOf(before, stamps) : set };
  }
  const path = [...above, after];
  let parts: Map<string, Stamps> | undefined;
  for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
    const [from, to] = [valueAt(before, key), valueAt(after, key)];
    if (Object.is(from, to)) continue;
    const old = stampsAt(stamps, key);
    const next = stampChange(from, to, old, at, path);
    if (next !== old) (parts ??= new Map(stamps.parts)).set(key, next);
  }
  return parts ? withParts(stamps, parts, after) : stamps;
}

/** Orders two values that have one stamp, in the same way in every tab. */
function breakTie(ours: unknown, theirs: unknown): number {
  if (Object.is(share(ours, theirs), ours)) return 0;
  if (ours === MISSING || theirs === MISSING) return ours === MISSING ? -1 : 1;
  // An object's text depends on how much of it a tab has seen.
  if (hasPaths(ours, []) !== hasPaths(theirs, [])) return hasPaths(ours, []) ? -1 : 1;
  try {
    const [a, b] = [serialize(ours), serialize(theirs)];
    return a === b ? 0 : a > b ? 1 : -1;
  } catch {
    // Ours can't be written out, so no other tab has it.
    return 1;
  }
}

class Merge implements Merger {
  tookOurs = false;
  tookTheirs = false;

  part(ours: Part, theirs: Part, above: readonly unknown[]): Part {
    const [[a, aStamps], [b, bStamps]] = [ours, theirs];
    if (hasPaths(a, above) && hasPaths(b, above)) {
      return this.#objects(a, aStamps, b, bStamps, [...above, a]);
    }
    const areLists = hasItems(a, above) && hasItems(b, above);
    if (areLists && canMergeItems([a, aStamps], [b, bStamps])) {
      return mergeLists([a, aStamps], [b, bStamps], this, [...above, a]);
    }
    const lead =
      stampOf(a, aStamps) - stampOf(b, bStamps) ||
      // A tab that takes lists whole saves them again without their items' stamps.
      (areLists && Number(!!aStamps.list) - Number(!!bStamps.list)) ||
      breakTie(a, b);
    this.tookOurs ||= lead > 0;
    this.tookTheirs ||= lead < 0;
    const [value, stamps] = lead < 0 ? [share(a, b), bStamps] : ours;
    const lostAt = lead < 0 ? stampOf(a, aStamps) : stampOf(b, bStamps);
    // The object or list was made again after a deletion, which still took all that was older.
    let pruned: Part = [value, stamps];
    if (hasPaths(value, above) && lostAt > stamps.gone) {
      pruned = new Merge().#objects(value, stamps, {}, wholeAt(lostAt), [...above, value]);
    } else if (hasItems(value, above) && !isCollection(lead < 0 ? a : b)) {
      pruned = listAfter([value, stamps], lostAt, new Merge());
    }
    if (!Object.is(pruned[0], value)) this.tookOurs = this.tookTheirs = true;
    return pruned;
  }

  #objects(a: Dictionary, aStamps: Stamps, b: Dictionary, bStamps: Stamps, path: unknown[]): Part {
    const set = Math.max(aStamps.set, bStamps.set);
    const gone = Math.max(aStamps.gone, bStamps.gone);
    const parts = new Map<string, Stamps>();
    const entries: [string, unknown][] = [];
    const stamped = [aStamps, bStamps].flatMap((each) => [...(each.parts?.keys() ?? [])]);
    let isSame = true;
    for (const key of new Set([...Object.keys(a), ...Object.keys(b), ...stamped])) {
      const ours: Part = [valueAt(a, key), stampsAt(aStamps, key)];
      const [value, stamps] = this.part(ours, [valueAt(b, key), stampsAt(bStamps, key)], path);
      isSame &&= Object.is(value, ours[0]);
      if (value !== MISSING) entries.push([key, value]);
      if (stamps.parts || stamps.set !== set || stamps.gone !== gone) parts.set(key, stamps);
    }
    const object = isSame ? a : Object.fromEntries(entries);
    return [object, withParts({ set, gone }, parts, object)];
  }
}

/** Both versions' changes. It is `ours` itself if `theirs` has no change that it lacks. */
export function mergeVersions(ours: Version | undefined, theirs: Version): Version {
  if (!ours) return theirs;
  const merge = new Merge();
  const [data, stamps] = merge.part([ours.data, ours.stamps], [theirs.data, theirs.stamps], []);
  const receipts = mergeReceipts(ours.receipts, theirs.receipts);
  if (!merge.tookTheirs) return receipts === ours.receipts ? ours : { ...ours, receipts };
  // A saved selector knows its source's data by the date, so a mix needs one of its own.
  const isMix = merge.tookOurs && ours.updatedAt > 0;
  const updatedAt = isMix ? Math.max(ours.updatedAt, theirs.updatedAt) + 1 : theirs.updatedAt;
  return { data, stamps, updatedAt, receipts };
}
