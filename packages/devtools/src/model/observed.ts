// Looking at a `derive` calls its function. The panel must not be the first to look: a root may be
// only a template, whose function would fail, or make children of its sources, with no query.
import type { PluginProvider, State } from "@headwater/core";
import { isUnevaluated, metaOf, sourcesOf } from "@headwater/core/addon";
import { placesOf } from "./places";

const NO_STATE: State = { data: undefined, loading: false, loaded: false, error: null };
const NO_META = { stale: true, subscribers: 0, pendingWrites: 0, updatedAt: undefined };

export const observedState = (provider: PluginProvider): State =>
  isUnevaluated(provider) ? NO_STATE : provider.state;

export const observedMeta = (
  provider: PluginProvider,
): ReturnType<typeof metaOf> | typeof NO_META =>
  isUnevaluated(provider) ? NO_META : metaOf(provider);

/** What it reads or, for an entity, where its records come from. */
export const observedSources = (provider: PluginProvider): PluginProvider[] =>
  isUnevaluated(provider) ? [] : [...sourcesOf(provider), ...placesOf(provider)];
