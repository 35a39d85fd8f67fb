export { LocalStorage, SessionStorage } from "./storages";
export type { StorageOptions, StorageQuery } from "./storage-origin";
export type { StorageArea, StorageRoot } from "./storage-area";
