// Who is using which UI state, so that it can be cleared when the last of them has gone.
import { useEffect, useInsertionEffect, useState, version } from "react";
import { pathAction } from "../paths/path-actions";
import { own } from "../values/plain";
import type { LooseStore } from "./own-store";

/** Stands for every key of a namespace. */
type Key = string | undefined;

interface Namespace {
  readonly users: Map<Key, Set<object>>;
  readonly retained: Set<Key>;
}

const stores = /* @__PURE__ */ new WeakMap<LooseStore, Map<string, Namespace>>();

/** The users whose effects have run, and are yet to be cleaned up. */
const mounted = /* @__PURE__ */ new WeakSet<object>();

function namespaceOf(store: LooseStore, name: string): Namespace {
  if (!stores.has(store)) stores.set(store, new Map());
  const namespaces = stores.get(store)!;
  if (!namespaces.has(name)) namespaces.set(name, { users: new Map(), retained: new Set() });
  return namespaces.get(name)!;
}

function join(store: LooseStore, name: string, key: Key, user: object): void {
  const { users } = namespaceOf(store, name);
  users.set(key, (users.get(key) ?? new Set()).add(user));
}

function leave(store: LooseStore, name: string, key: Key, user: object): void {
  const users = stores.get(store)?.get(name)?.users;
  if (users?.get(key)?.delete(user) && !users.get(key)!.size) users.delete(key);
}

const isUser = (store: LooseStore, name: string, key: Key, user: object): boolean =>
  !!stores.get(store)?.get(name)?.users.get(key)?.has(user);

/** Clears what a user of `key` has left, unless it has another user or is retained. */
function sweep(store: LooseStore, name: string, key: Key): void {
  const { users, retained } = namespaceOf(store, name);
  const isKept = (each: Key): boolean => users.has(each) || retained.has(each);
  if (!users.size && !retained.size) stores.get(store)!.delete(name);
  // Read from the state, which is simply empty if the scope has been disposed of.
  const values = own(store.state.data, name);
  if (!values || isKept(undefined)) return;
  const present = Object.keys(values);
  const unused = present.filter((each) => (key ?? each) === each && !isKept(each));
  const paths = unused.length === present.length ? [[name]] : unused.map((each) => [name, each]);
  for (const path of paths) store.dispatch(pathAction("delete", path));
}

/** Before 19.2, React skips an insertion effect's cleanup when it unmounts a suspended tree. */
const skipsCleanups = (): boolean => /^(18|19\.[01])\./.test(version);

/** Keeps a key, or with none a whole namespace, for as long as the component is mounted. */
export function useClaim(store: LooseStore, name: string, key: Key, retain: boolean): void {
  const [user] = useState({});
  // Insertion effects count the users: StrictMode doesn't repeat them, and all of one commit's have
  // run before its other effects, so state passes from a component to the one that replaces it.
  useInsertionEffect(() => {
    join(store, name, key, user);
    return () => {
      leave(store, name, key, user);
      // A hidden Activity has no effect left to sweep, and an insertion effect may change no state.
      if (!mounted.has(user)) void Promise.resolve().then(() => sweep(store, name, key));
    };
  }, [store, name, key, user]);

  useEffect(() => {
    if (retain) namespaceOf(store, name).retained.add(key);
  }, [store, name, key, retain]);

  useEffect(() => {
    mounted.add(user);
    join(store, name, key, user);
    return () => {
      mounted.delete(user);
      sweep(store, name, key);
      // Hiding an Activity also comes here, and must keep the state.
      if (!skipsCleanups()) return;
      // This effect has the last word, unless it is run again at once.
      void Promise.resolve().then(() => {
        if (mounted.has(user) || !isUser(store, name, key, user)) return;
        leave(store, name, key, user);
        sweep(store, name, key);
      });
    };
  }, [store, name, key, user]);
}
