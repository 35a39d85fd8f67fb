// A bare Map of promises: near the limit, with no state, no events and no canonical keys.
import { createElement, useEffect, useState } from "react";

export function family(fetch) {
  const cache = new Map();
  const setters = new Map();
  const load = (text, key) => {
    let promise = cache.get(text);
    if (!promise) cache.set(text, (promise = fetch(key)));
    return promise;
  };
  const read = (key) => load(JSON.stringify(key), key);
  return {
    read,
    hold(key) {
      const text = JSON.stringify(key);
      return () => load(text, key);
    },
    watch() {},
    refresh(key) {
      cache.delete(JSON.stringify(key));
      return read(key);
    },
    cleanAll: () => cache.clear(),
    useItem({ id, page }) {
      const [data, setData] = useState();
      useEffect(() => {
        setters.set(id, setData);
        read({ id, page }).then(setData);
      }, [id, page]);
      return data;
    },
    set: ({ id }, data) => setters.get(id)(data),
  };
}

export function chain(length, fetch) {
  const cache = new Map();
  const read = (level) => {
    if (!cache.has(level)) cache.set(level, level ? read(level - 1).then((n) => n + 1) : fetch());
    return cache.get(level);
  };
  return { read: () => read(length), refresh: () => (cache.clear(), read(length)) };
}

export function fan(width, fetch) {
  const sources = Array.from({ length: width }, (_, at) => fetch(at));
  const read = async () => (await Promise.all(sources)).reduce((sum, n) => sum + n);
  return { read, refresh: (at) => ((sources[at] = fetch(at)), read()) };
}

export const server = (fetch) => async (keys, render) => {
  const all = await Promise.all(keys.map(fetch));
  const Item = ({ id }) => all[id].title;
  return render(keys.map((key) => createElement(Item, { key: key.id, ...key })));
};
