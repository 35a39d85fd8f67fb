import type { PluginProvider, Scope } from "@headwater/core";
import { isDerive, isDerived, parentOf } from "@headwater/core/addon";
import { familyLabel, learnLabel } from "./label";
import { observedMeta, observedState } from "./observed";
import { placeIdsOf } from "./places";

/** In the order of urgency. An `idle` entry has never loaded. */
export const STATUSES = ["failed", "loading", "stale", "fresh", "idle"] as const;
export type Status = (typeof STATUSES)[number];
export type Counts = Record<Status, number>;

/** What the panel keeps of a provider between two looks. */
export interface Entry {
  readonly id: string;
  /** The id of its root provider. */
  readonly family: string;
  readonly derived: boolean;
  readonly kind: "origin" | "selector" | "entity";
  /** A `derive` has no reads of its own to hold or fail. */
  readonly hasReads: boolean;
  /** Its id and tags, in lower case. */
  readonly searchText: string;
  readonly ref: WeakRef<PluginProvider>;
  status: Status;
  subscribers: number;
  pendingWrites: number;
  updatedAt: number | undefined;
}

export function rootOf(provider: PluginProvider): PluginProvider {
  let root = provider;
  for (let parent = parentOf(root); parent; parent = parentOf(root)) root = parent;
  return root;
}

/** Quotes go, so that a query is found whether it is typed as its id or as its label has it. */
export const searchable = (text: string): string => text.toLowerCase().replaceAll('"', "");

const known = /* @__PURE__ */ new WeakMap<PluginProvider, Entry>();

/** A provider's entry, brought up to date. It is the same object each time. */
export function entryOf(provider: PluginProvider): Entry {
  let entry = known.get(provider);
  if (!entry) {
    const { id, tags } = provider;
    const root = rootOf(provider);
    const family = root.id;
    learnLabel(root);
    entry = {
      id,
      family,
      derived: isDerived(provider),
      kind: isDerived(provider) ? "selector" : placeIdsOf(provider) ? "entity" : "origin",
      hasReads: !isDerive(provider),
      searchText: searchable(`${id} ${familyLabel(family)} ${tags.join(" ")}`),
      ref: new WeakRef(provider),
      status: "idle",
      subscribers: 0,
      pendingWrites: 0,
      updatedAt: undefined,
    };
    known.set(provider, entry);
  }
  const { stale, subscribers, pendingWrites, updatedAt } = observedMeta(provider);
  const { loading, loaded, error } = observedState(provider);
  if (loading) entry.status = "loading";
  else if (error) entry.status = "failed";
  else entry.status = !stale ? "fresh" : loaded ? "stale" : "idle";
  entry.subscribers = subscribers;
  entry.pendingWrites = pendingWrites;
  entry.updatedAt = updatedAt;
  return entry;
}

/** Every entry of a scope, oldest first. */
export const survey = (scope: Scope): Entry[] =>
  (scope.providers.elements as PluginProvider[]).map(entryOf);

export function countStatuses(entries: readonly Entry[]): Counts {
  const counts = { failed: 0, loading: 0, stale: 0, fresh: 0, idle: 0 };
  for (const { status } of entries) counts[status]++;
  return counts;
}

/** A test of whether a searchable text holds every word of `search`. */
export function matcher(search: string): (text: string) => boolean {
  const words = searchable(search)
    .split(/[\s,]+/)
    .filter(Boolean);
  return (text) => words.every((word) => text.includes(word));
}
