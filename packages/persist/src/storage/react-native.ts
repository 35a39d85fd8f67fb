import { HeadwaterError } from "@headwater/core";
import type { TextStorage } from "./text-storage";

/** What is needed of `@react-native-async-storage/async-storage`, in any of its versions. */
export interface AsyncStorageLike {
  getItem(key: string): Promise<string | null>;
  setItem(key: string, text: string): Promise<unknown>;
  removeItem(key: string): Promise<unknown>;
  getAllKeys(): Promise<readonly string[]>;
}

/** What is needed of an instance of `react-native-mmkv`. Its version 4 renamed `delete` to `remove`. */
export type MmkvLike = {
  getString(key: string): string | undefined;
  set(key: string, text: string): unknown;
  getAllKeys(): readonly string[];
} & ({ remove(key: string): unknown } | { delete(key: string): unknown });

function assertMethod(given: object | undefined, method: string, need: string): void {
  if (typeof (given as Record<string, unknown> | undefined)?.[method] === "function") return;
  const message = `${need}, but what it got has no "${method}" method`;
  throw new HeadwaterError("INVALID_OPTIONS", undefined, message);
}

/**
 * A storage on React Native's AsyncStorage.
 *
 * @example
 * persist({ storage: asyncStorage(AsyncStorage) });
 */
export function asyncStorage(storage: AsyncStorageLike): TextStorage {
  assertMethod(storage, "getItem", "asyncStorage needs AsyncStorage");
  assertMethod(storage, "getAllKeys", "asyncStorage needs AsyncStorage");
  return {
    get: (key) => storage.getItem(key),
    set: (key, text) => storage.setItem(key, text),
    delete: (key) => storage.removeItem(key),
    keys: () => storage.getAllKeys(),
  };
}

/**
 * A storage on an instance of MMKV.
 *
 * @example
 * persist({ storage: mmkvStorage(createMMKV()) });
 */
export function mmkvStorage(mmkv: MmkvLike): TextStorage {
  assertMethod(mmkv, "getString", "mmkvStorage needs an instance of MMKV");
  return {
    get: (key) => mmkv.getString(key),
    set: (key, text) => mmkv.set(key, text),
    delete: (key) => ("remove" in mmkv ? mmkv.remove(key) : mmkv.delete(key)),
    keys: () => mmkv.getAllKeys(),
  };
}
