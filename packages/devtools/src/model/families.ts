import { type Counts, countStatuses, type Entry, rootOf, type Status, STATUSES } from "./entries";
import { observedSources } from "./observed";

/** A root provider with its children folded into it: one node of the graph. */
export interface Family {
  readonly root: Entry;
  readonly members: Entry[];
  /** The ids of the families that its members read, and of those that read them. */
  readonly sources: Set<string>;
  readonly dependents: Set<string>;
}

export type Families = ReadonlyMap<string, Family>;

/** Past this, dagre takes long enough to be felt, and the picture can't be read anyway. */
export const MAX_NODES = 60;

export function fold(entries: readonly Entry[]): Families {
  const families = new Map<string, Family>();
  for (const entry of entries) {
    const family = families.get(entry.family);
    if (family) family.members.push(entry);
    else {
      const made = { root: entry, members: [entry] };
      families.set(entry.family, { ...made, sources: new Set(), dependents: new Set() });
    }
  }
  for (const { id: member, kind, ref, family } of entries) {
    // An entity's root stands for all its records.
    const provider =
      (kind === "selector" || (kind === "entity" && member === family)) && ref.deref();
    for (const source of provider ? observedSources(provider) : []) {
      const { id } = rootOf(source);
      if (id === family || !families.has(id)) continue;
      families.get(family)!.sources.add(id);
      families.get(id)!.dependents.add(family);
    }
  }
  return families;
}

/** The counts of a family's members, and the status that stands for them all. */
export function healthOf({ root, members }: Family): { status: Status; counts: Counts } {
  const counts = countStatuses(members);
  // A root that only serves to make children says nothing of their health.
  if (members.length > 1 && root.status === "idle") counts.idle--;
  const status = STATUSES.find((each) => counts[each])!;
  // Children that are no longer on screen go stale all the time, and that is no alarm.
  return { counts, status: status === "stale" && counts.fresh >= counts.stale ? "fresh" : status };
}

const WAYS = ["sources", "dependents"] as const;

/** Some families, with all that they depend on and all that depends on them, nearest first. */
export function lineage(families: Families, ids: readonly string[]): Set<string> {
  const seen = { sources: new Set(ids), dependents: new Set(ids) };
  // A family may lie both above one of them and below another, and is then walked both ways.
  const queue = ids.flatMap((id) => WAYS.map((way) => [id, way] as const));
  for (const [id, way] of queue) {
    for (const next of families.get(id)?.[way] ?? []) {
      if (!seen[way].has(next)) queue.push([next, way]);
      seen[way].add(next);
    }
  }
  return new Set(queue.map(([id]) => id));
}

/** The families to draw: all if they fit, or else the lineage of the `wanted` or the busiest. */
export function choose(families: Families, wanted: readonly string[]): Family[] {
  const all = [...families.values()];
  if (all.length <= MAX_NODES) return all;
  const chosen = new Set<string>();
  const take = (ids: readonly string[]): void =>
    lineage(families, ids).forEach((id) => chosen.size < MAX_NODES && chosen.add(id));
  const degree = ({ sources, dependents }: Family): number => sources.size + dependents.size;
  if (wanted.length) take(wanted);
  else {
    for (const { root } of [...all].sort((a, b) => degree(b) - degree(a))) {
      if (chosen.size < MAX_NODES && !chosen.has(root.id)) take([root.id]);
    }
  }
  return all.filter(({ root }) => chosen.has(root.id));
}
