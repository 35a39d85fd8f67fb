"use client";

// Hooks
export {
  useData,
  useDataLoadedError,
  useDataLoadingError,
  useDataProvider,
  useError,
  useLoaded,
  useLoading,
  useRefresh,
} from "./hooks/state-hooks";
export { usePages, type PagesFor, type PagesResult } from "./hooks/use-pages";
export { usePolling } from "./hooks/use-polling";
export { useRead } from "./hooks/use-read";
export { useReads } from "./hooks/use-reads";
export { useResetErrors, useSuspenseData } from "./hooks/use-suspense-data";
export { useWrite, type WriteHandle, type WriteResult } from "./hooks/use-write";
export type { DataFor, EqualityFn, MaybeProvider, ReadState, StateFor } from "./hooks/value";
export type { ReadResult, StatusStateFor } from "./hooks/value";
export type { ReadStatus, UseReadOptions } from "@headwater/core/binding";
export type { ReadOptions, TrackedWriteOptions, WriteStatus } from "@headwater/core/binding";

// Scopes and server rendering
export { DataScope, type DataScopeProps } from "./scope/data-scope";
export { useScoped } from "./scope/environment";
export { Hydrate, type HydrateProps } from "./scope/hydrate";
export { receiveData } from "./stream/receive";

// Higher-order components
export {
  withDataLoadedErrorComponents,
  withDataLoadingErrorComponents,
  withDataProviderBranch,
} from "./hocs/branching";
export {
  withData,
  withDataLoadedError,
  withDataLoadingError,
  withDataProvider,
  withError,
  withLoaded,
  withLoading,
  withPolling,
  withRefresh,
} from "./hocs/injecting";
export type { Brancher, Injector } from "./hocs/injection";
