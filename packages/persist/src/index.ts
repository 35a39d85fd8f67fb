export { persist, type PersistOptions, type SavedCache } from "./cache/persist";
export type { Migrate } from "./cache/restore";

export { outbox } from "./outbox/outbox";
export type {
  EntryList,
  Outbox,
  OutboxArguments,
  OutboxControls,
  OutboxEntry,
  OutboxHandler,
  OutboxOptions,
} from "./outbox/outbox-types";
export type { OutboxFailure } from "./outbox/outbox-format";

export { syncTabs, type SyncTabsOptions } from "./tabs/sync-tabs";

export { indexedDb } from "./storage/indexed-db";
export {
  asyncStorage,
  type AsyncStorageLike,
  mmkvStorage,
  type MmkvLike,
} from "./storage/react-native";
export { memoryStorage, type TextStorage } from "./storage/text-storage";
export { webStorage } from "./storage/web-storage";
