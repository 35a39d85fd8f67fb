import { HeadwaterError } from "@headwater/core";

type Awaitable<Value> = Value | PromiseLike<Value>;

/** Where the saved cache and the outbox keep text. All our keys begin with `headwater/`. */
export interface TextStorage {
  get(key: string): Awaitable<string | null | undefined>;
  /** Must not resolve before the text would survive the end of the page. */
  set(key: string, text: string): Awaitable<unknown>;
  delete(key: string): Awaitable<unknown>;
  /** The keys that begin with `prefix`. It may give others too. */
  keys(prefix: string): Awaitable<Iterable<string>>;
  /** Optional, for speed: as `keys`, but each with its text. */
  entries?(prefix: string): Awaitable<Iterable<readonly [string, unknown]>>;
  /** Optional, for speed: sets each key that has text, and deletes each that has none. */
  update?(changes: ReadonlyMap<string, string | undefined>): Awaitable<unknown>;
  /** `true` if what it holds ends with the page. */
  readonly volatile?: boolean;
}

/** A storage that lasts as long as the page or process: for tests, and where there is no other. */
export function memoryStorage(): TextStorage {
  const texts = new Map<string, string>();
  return {
    volatile: true,
    get: (key) => texts.get(key),
    set: (key, text) => void texts.set(key, text),
    delete: (key) => void texts.delete(key),
    keys: (prefix) => [...texts.keys()].filter((key) => key.startsWith(prefix)),
  };
}

export function assertStorage(storage: TextStorage | undefined, taker: string): void {
  const methods = ["get", "set", "delete", "keys"] as const;
  const missing = methods.find((method) => typeof storage?.[method] !== "function");
  if (!missing) return;
  const cure = "use indexedDb(name) or webStorage(localStorage), or asyncStorage or mmkvStorage";
  const message = `the storage given to ${taker} has no "${missing}" method; ${cure}`;
  throw new HeadwaterError("INVALID_OPTIONS", undefined, message);
}

/** The error for what a storage threw. */
export const storageFailure = (what: string, cause: unknown): HeadwaterError =>
  new HeadwaterError("STORAGE_FAILED", undefined, `${what}: ${cause}`, { cause });

export async function keysUnder(storage: TextStorage, prefix: string): Promise<string[]> {
  const keys = [...(await storage.keys(prefix))];
  return keys.filter((key) => typeof key === "string" && key.startsWith(prefix));
}

/** What is stored under a prefix. A key that can't be read is left out, if `onError` returns. */
export async function entriesUnder(
  storage: TextStorage,
  prefix: string,
  onError: (error: unknown) => void,
): Promise<Map<string, unknown>> {
  try {
    // Another's key, such as another user's outbox entry, must never pass for one of these.
    const all = storage.entries && [...(await storage.entries(prefix))];
    if (all) return new Map(all.filter(([key]) => key.startsWith(prefix)));
  } catch {
    // One unreadable value fails the whole range. Key by key, it costs only itself.
  }
  return textsAt(storage, await keysUnder(storage, prefix), onError);
}

/** What is stored at some keys. A key that can't be read is left out, if `onError` returns. */
export async function textsAt(
  storage: TextStorage,
  keys: Iterable<string>,
  onError: (error: unknown) => void,
): Promise<Map<string, unknown>> {
  const found = new Map<string, unknown>();
  const readOne = async (key: string): Promise<void> => {
    try {
      const text = await storage.get(key);
      if (text !== undefined && text !== null) found.set(key, text);
    } catch (error) {
      onError(error);
    }
  };
  await Promise.all([...keys].map(readOne));
  return found;
}

/** Applies changes in the order given, and stops at the first that fails. */
export async function applyChanges(
  storage: TextStorage,
  changes: ReadonlyMap<string, string | undefined>,
): Promise<void> {
  if (!changes.size) return;
  if (storage.update) return void (await storage.update(changes));
  for (const [key, text] of changes) {
    await (text === undefined ? storage.delete(key) : storage.set(key, text));
  }
}

export const deleteKeys = (storage: TextStorage, keys: readonly string[]): Promise<void> =>
  applyChanges(storage, new Map(keys.map((key) => [key, undefined])));

/** A name as one part of a key: it has no `/`, and no two names give the same. */
export const keyPart = (name: string): string => name.replace(/[%/]/g, encodeURIComponent);
