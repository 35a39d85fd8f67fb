import { sourcesOf } from "@headwater/core";
import { type Counts, countStatuses, type Entry, rootOf, type Status, STATUSES } from "./entries";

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
  for (const { derived, ref, family } of entries) {
    const provider = derived && ref.deref();
    for (const source of provider ? sourcesOf(provider) : []) {
      const { id } = rootOf(source);
      if (id === family || !families.has(id)) continue;
      families.get(family)!.sources.add(id);
      families.get(id)!.dependents.add(family);
    }
  }
  return families;
}

/** The counts of a family's members, and the most urgent status among them. */
export function healthOf({ root, members }: Family): { status: Status; counts: Counts } {
  const counts = countStatuses(members);
  // A root that only serves to make children says nothing of their health.
  if (members.length > 1 && root.status === "idle") counts.idle--;
  return { counts, status: STATUSES.find((status) => counts[status])! };
}

/** The families to draw: all if they fit, or else the `wanted` and those nearest to them. */
export function choose(families: Families, wanted: readonly string[]): Family[] {
  if (families.size <= MAX_NODES) return [...families.values()];
  const degree = ({ sources, dependents }: Family): number => sources.size + dependents.size;
  const chosen = new Set<string>();
  const spread = (seeds: Iterable<string>): void => {
    const queue = new Set(seeds);
    for (const id of queue) {
      const family = families.get(id);
      if (chosen.size >= MAX_NODES) return;
      if (!family) continue;
      chosen.add(id);
      for (const near of [...family.sources, ...family.dependents]) queue.add(near);
    }
  };
  spread(wanted);
  if (!chosen.size) {
    for (const { root } of [...families.values()].sort((a, b) => degree(b) - degree(a))) {
      if (chosen.size < MAX_NODES && !chosen.has(root.id)) spread([root.id]);
    }
  }
  return [...families.values()].filter(({ root }) => chosen.has(root.id));
}

/** A family, with all that it depends on and all that depends on it. */
export function lineage(families: Families, id: string): Set<string> {
  const walk = (way: "sources" | "dependents"): Set<string> => {
    const reached = new Set([id]);
    for (const each of reached) families.get(each)?.[way].forEach((next) => reached.add(next));
    return reached;
  };
  return new Set([...walk("sources"), ...walk("dependents")]);
}
