// Providers and selectors
export { Provider, type EventListener } from "./provider/provider";
export type { InitialState, ProviderOptions } from "./provider/options";
export type { Meta } from "./provider/meta";
export type { NamedQueryType, QueriesOf, Retyped } from "./provider/provider";
export type { ReadArguments } from "./provider/read-arguments";
export { origin, type Fetcher, type ParsedOptions } from "./provider/origin";
export type { RetryOptions } from "./provider/retries";
export { ensure, type EnsureOptions } from "./provider/ensure";
export { enableHotReload } from "./provider/hot-reload";
export { setAppState, type AppState, type DeclaredAppState } from "./engine/app-state";
export { fromQueryOptions, type QueryOptions } from "./provider/from-query-options";
export { Selector } from "./selector/selector";
export type { Resolved, SelectorConstructor, SelectorOptions } from "./selector/selector-types";
export { catchDependency, type CaughtDependency } from "./selector/dependency";
export { derive, type DeriveArguments, type DeriveGet, type DeriveOptions } from "./derive/derive";
export { select, type Get, type SelectArguments } from "./selector/select";
export { together } from "./engine/wave";
export { eventNames } from "./engine/events";
export type { CleanOptions, DataOf, Source } from "./engine/source";
export type { Change, State } from "./engine/state";
export { HeadwaterError, isAbortError } from "./values/errors";
export type { Register, RegisteredError } from "./values/register";
export { parseData, type Parsed, type Parser } from "./values/parse";

// Groups and Redux
export { providers, type Providers } from "./groups/providers";
export type { ResetOptions } from "./engine/idle";
export type { Group } from "./groups/group";
export { storeManager, type HostStore, type StoreManager } from "./store/store-manager";
export type { StoreAction, StoreState } from "./store/actions";

// Scopes and snapshots
export { createScope, defaultScope, type Scope } from "./scope/scope";
export { requireScopes } from "./scope/require-scopes";
export { autoRefresh, type AutoRefreshOptions } from "./scope/auto-refresh";
export { hydrate, type HydrateOptions } from "./snapshot/hydrate";
export { deserialize, serialize } from "./snapshot/serialize";
export { addSerializer, type Serializer } from "./snapshot/add-serializer";
export type { DehydrateOptions } from "./snapshot/dehydrate";
export type { Address, Snapshot, SnapshotEntry } from "./snapshot/format";

// Writes and lists
export type { Edit, WriteEdit, WriteOptions } from "./writes/write-options";
export { write, type WriteArguments } from "./writes/write";
export { batch, type BatchFetcher, type BatchOptions } from "./lists/batch";
export { paginate, type Feed, type ItemFeed, type PaginateOptions } from "./lists/paginate";
export type { ItemOptions } from "./lists/items";
export { entity, type Entity, type EntityOptions } from "./entities/entity";

// What a scope is busy with, and what fails in it
export { activity } from "./activity/activity";
export type { Activity, ActivityQuery } from "./activity/tally";
export { type Failure, onError, type OnErrorOptions } from "./activity/on-error";

// Plugins, and the context that they and origins see
export { addPlugin } from "./addon/add-plugin";
export type { Context, ScopeHandle, WriteRecord } from "./engine/plugin";
export type { Plugin, PluginProvider } from "./provider/plugin";

export * from "./deprecated";
