export { provideScope, provideSnapshot, useScoped } from "./environment";
export { prefetchReads } from "./prefetch";
export { useAsyncRead, type AsyncReadOptions } from "./use-async-read";
export { usePages, type PagesRefs, type PagesResult } from "./use-pages";
export { usePolling } from "./use-polling";
export { useData, useRead, type ReadResult, type StateRefs } from "./use-read";
export { useWrite, type WriteHandle, type WriteResult } from "./use-write";
export type {
  DataFor,
  MaybeProvider,
  ReadOptions,
  ReadStatus,
  ServerOptions,
  StatusHandlers,
  TrackedWriteOptions,
  UseReadOptions,
} from "@headwater/core/binding";
