export type { RedisClient } from "./link";
export type { ShareOptions } from "./options";
export { shareCache, type SharedCache } from "./share-cache";
