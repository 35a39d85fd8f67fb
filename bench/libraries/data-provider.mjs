// Data Provider 4 has one cache for the process, so it can't render for a server's users.
import { Provider, Selector, storeManager } from "@data-provider/core";
import { useData } from "@data-provider/react";
import { createElement } from "react";
import { Provider as ReduxProvider } from "react-redux";

function origin(fetch) {
  class Origin extends Provider {
    readMethod() {
      return fetch(this.queryValue);
    }
  }
  return new Origin();
}

export function family(fetch) {
  const overrides = new Map();
  const items = origin((key) => overrides.get(key.id) ?? fetch(key));
  return {
    read: (key) => items.query(key).read(),
    hold(key) {
      const item = items.query(key);
      return () => item.read();
    },
    watch(key) {
      const item = items.query(key);
      item.on("cleanCache", () => item.read());
    },
    refresh: (key) => (items.query(key).cleanCache(), items.query(key).read()),
    cleanAll: () => items.cleanCache(),
    useItem: (key) => useData(items.query(key)),
    set: (key, data) => (overrides.set(key.id, data), items.query(key).cleanCache()),
    wrap: (element) => createElement(ReduxProvider, { store: storeManager.store }, element),
  };
}

export function chain(length, fetch) {
  const source = origin(() => fetch());
  let top = source;
  for (let level = 0; level < length; level++) top = new Selector(top, (_query, n) => n + 1);
  return { read: () => top.read(), refresh: () => (source.cleanCache(), top.read()) };
}

export function fan(width, fetch) {
  const source = origin(({ at }) => fetch(at));
  const sources = Array.from({ length: width }, (_, at) => source.query({ at }));
  const total = new Selector(sources, (_query, all) => all.reduce((sum, n) => sum + n));
  return { read: () => total.read(), refresh: (at) => (sources[at].cleanCache(), total.read()) };
}
