export { injectPages, injectRead, type PagesResult, type ReadResult } from "./inject-read";
export { injectWrite, type WriteResult } from "./inject-write";
export { injectScoped, provideScope, provideSnapshot } from "./scope";
export type {
  MaybeProvider,
  ReadStatus,
  ServerOptions,
  TrackedWriteOptions,
  UseReadOptions,
} from "@headwater/core/binding";
