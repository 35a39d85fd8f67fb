export { DataScope, type DataScopeProps, Hydrate, type HydrateProps, useScoped } from "./scope";
export { type PagesResult, type ReadResult, usePages, useRead } from "./use-read";
export { useWrite, type WriteResult } from "./use-write";
export type {
  MaybeProvider,
  ReadStatus,
  ServerOptions,
  TrackedWriteOptions,
  UseReadOptions,
} from "@headwater/core/binding";
