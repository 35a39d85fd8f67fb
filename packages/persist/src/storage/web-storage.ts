import { memoryStorage, type TextStorage } from "./text-storage";

/**
 * A storage on `localStorage` (the default) or `sessionStorage`. Where that is missing or barred,
 * it uses memory. Merely naming `sessionStorage` can throw, so it may be given as a function.
 */
export function webStorage(
  area: Storage | (() => Storage | undefined) = () => window.localStorage,
): TextStorage {
  let found: Storage | undefined;
  try {
    found = typeof area === "function" ? area() : area;
    found!.getItem("headwater/");
  } catch {
    return memoryStorage();
  }
  const storage = found!;
  return {
    get: (key) => storage.getItem(key),
    set: (key, text) => storage.setItem(key, text),
    delete: (key) => storage.removeItem(key),
    keys: () => Array.from({ length: storage.length }, (_, at) => storage.key(at) ?? ""),
  };
}
