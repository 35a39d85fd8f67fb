// For tests that lay out a saved cache by hand, and decide when its storage answers.
import { origin, serialize } from "@headwater/core";
import { deferred, settle, type testStorage, unique } from "./support";

type Storage = ReturnType<typeof testStorage>;
type Matcher = (method: string, key: string) => unknown;

export const PREFIX = "headwater/cache/default/";
export const CLEARED = `${PREFIX}cleared`;
export const SCANNED = `${PREFIX}scanned`;
export const LOGOUT = "headwater/logout/default";

/** The key of a root's entry in some version, or of its mark if the slot is `"cleaned"`. */
export const keyOf = (id: string, slot: number | string = 1) =>
  `${PREFIX}1/${slot}/${JSON.stringify([id])}`;

export const entryOf = (id: string, fields?: object) =>
  serialize({ id, keys: [], queries: [], data: "saved", updatedAt: Date.now() - 10, ...fields });

/** The key and the text of the entry of the child `{ n }`. */
export function childEntry(id: string, n: number, fields?: object, version = 1): [string, string] {
  const keys = [JSON.stringify({ n })];
  return [
    `${PREFIX}1/${version}/${JSON.stringify([id, ...keys])}`,
    entryOf(id, { keys, queries: [{ n }], span: 0, ...fields }),
  ];
}

export const makeSource = (options?: object) =>
  origin(() => "fetched", { id: unique("source"), ...options });

export const copyOf = (count: number, at: number) => JSON.stringify({ version: 1, count, at });

export const recordsIn = (texts: Map<string, string>) =>
  [...texts.keys()].filter((key) => key.startsWith(`${LOGOUT}/`));

/** Leaves the storage with this record of a logout, and no other. */
export function recordLogout({ texts }: Storage, count: number, at: number): void {
  for (const key of recordsIn(texts)) texts.delete(key);
  texts.set(LOGOUT, copyOf(count, at)).set(`${LOGOUT}/1/${count}/${at}`, "1");
}

/** One tab's way to a storage, with a `before` of its own. For `keys`, that is given the prefix. */
export function viewOf(storage: Storage): Storage {
  const view = { ...storage, before: (..._call: unknown[]): unknown => undefined };
  for (const method of ["get", "set", "delete", "keys"]) {
    view[method] = async (...given: unknown[]) => {
      await view.before(method, ...given);
      return storage[method](...given);
    };
  }
  return view;
}

/** Holds back the calls that match. Gives a function that lets those calls go on. */
export function hold(storage: Storage, matches: Matcher) {
  const gate = deferred();
  storage.before = (method, key = "") => matches(method, key) && gate.promise;
  return () => (gate.resolve(), settle());
}

/** Fails the calls that match. Gives a function that mends the storage. */
export function refuse(storage: Storage, matches: Matcher) {
  storage.before = (method, key = "") => matches(method, key) && Promise.reject(new Error("busy"));
  return () => void (storage.before = () => {});
}

/** Gives a list that gains the key of each later call of this method. */
export function watch(storage: Storage, watched: string) {
  const keys: string[] = [];
  storage.before = (method, key = "") => method === watched && keys.push(key);
  return keys;
}
