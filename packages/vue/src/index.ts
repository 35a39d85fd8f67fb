export { provideScope, provideSnapshot, useScoped } from "./environment";
export { usePages, type PagesRefs, type PagesResult } from "./use-pages";
export { usePolling } from "./use-polling";
export { useData, useRead, type ReadResult, type StateRefs } from "./use-read";
export { useWrite, type WriteHandle, type WriteResult } from "./use-write";
export type {
  DataFor,
  MaybeProvider,
  ReadOptions,
  ReadStatus,
  TrackedWriteOptions,
  UseReadOptions,
} from "@headwater/core/binding";
