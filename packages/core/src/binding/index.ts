// `@headwater/core/binding`: what the bindings for UI frameworks share.
export { initialStateOf } from "../snapshot/initial-state";
export { deliverSnapshot, providerIn, type Environment } from "./environment";
export { scopeEnvironment, snapshotEnvironment } from "./environment";
export type { DataFor, MaybeProvider, StateFor, ValueFor } from "./state-for";
export { cleanFailedLoads, firstLoad, watchLoaded, type FirstLoad } from "./first-load";
export { firstStateFrom, snapshotStates, type SnapshotStates } from "./first-state";
export { logFailures } from "./log-failures";
export { pagesActions, pagesStatus } from "./pages";
export type { PagesActions, PagesSource, PagesStatus } from "./pages";
export { poll, pollingArguments } from "./poll";
export { refreshOrigins } from "./refresh";
export { startPoll } from "./start-poll";
export { createReader, falsyState, stateToShow } from "./reader";
export type { Falsy, Reader, ReadOptions, Trail } from "./reader";
export { createWriteTracker, type WriteTracker } from "./write-tracker";
export type { TrackedWriteOptions, WriteAction, WriteStatus } from "./write-tracker";
