import { HeadwaterError, type HostStore, storeManager } from "@headwater/core";
import { combineReducers, legacy_createStore, type StoreEnhancer } from "redux";

export interface ReduxDevtoolsOptions {
  /** Show one action for each tick, which suits an app with thousands of entries. */
  batch?: boolean | undefined;
  /** The name of the instance in the extension. Default: `"Headwater"`. */
  name?: string | undefined;
  /** Any other option goes to the extension, such as `maxAge` or `trace`. */
  [option: string]: unknown;
}

const CONNECTION: unique symbol = /* @__PURE__ */ Symbol.for("headwater.devtools.disconnect");
type Page = { __REDUX_DEVTOOLS_EXTENSION__?(options: object): StoreEnhancer };
type Connected = { [CONNECTION]?: () => void };

/**
 * Shows the default scope's actions and states in the Redux DevTools extension, whose time travel
 * then drives the app. Returns a function that disconnects. With no extension, it does nothing.
 */
export function connectReduxDevtools(options: ReduxDevtoolsOptions = {}): () => void {
  const extension = (globalThis as Page).__REDUX_DEVTOOLS_EXTENSION__;
  if (!extension) return () => {};
  // Hot reloading calls this again.
  (storeManager.store as Connected)[CONNECTION]?.();
  if (storeManager.hosted) {
    const cure =
      "the states are in the app's own store, so give that store the extension's enhancer";
    throw new HeadwaterError("INVALID_OPTIONS", undefined, cure);
  }
  const { batch = false, ...rest } = options;
  const { store: own, namespace, reducer } = storeManager;
  const enhancer = extension({ name: "Headwater", serialize: true, ...rest });
  const store: HostStore & Connected = legacy_createStore(
    combineReducers({ [namespace]: reducer }),
    enhancer,
  );
  storeManager.setStore(store, namespace, { batch });
  return (store[CONNECTION] = () => {
    if (storeManager.store === (store as unknown)) storeManager.setStore(own);
  });
}
