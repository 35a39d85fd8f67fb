export { setScope, setSnapshot, useScoped } from "./environment";
export { usePages, type PagesFor, type PagesResult } from "./use-pages";
export { usePolling } from "./use-polling";
export { useRead, type ReadResult } from "./use-read";
export { useWrite, type WriteHandle, type WriteResult } from "./use-write";
export type {
  MaybeGetter,
  MaybeProvider,
  ReadOptions,
  ReadStatus,
  StateFor,
  TrackedWriteOptions,
  UseReadOptions,
} from "@headwater/core/binding";
