import type { PluginProvider } from "@headwater/core";
import { optionsOf, providerAt, scopeOf } from "@headwater/core/addon";

/** For an entity or one of its records, the ids of the roots that hold its copies. */
export const placeIdsOf = (provider: PluginProvider): readonly string[] | undefined =>
  optionsOf(provider)["~places"] as readonly string[] | undefined;

/** Those roots, as far as the provider's scope has used them. Looking makes no twin. */
export const placesOf = (provider: PluginProvider): PluginProvider[] =>
  placeIdsOf(provider)?.flatMap((id) => providerAt(scopeOf(provider), { id, keys: [] }) ?? []) ??
  [];
