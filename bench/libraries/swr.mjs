// SWR reads through its hooks, so it takes part only in the React scenarios.
import { createElement } from "react";
import useSWR, { mutate, SWRConfig, unstable_serialize } from "swr";

export const family = (fetch) => ({
  useItem: (key) => useSWR(key, fetch).data,
  set: (key, data) => mutate(key, data, { revalidate: false }),
});

export function server(fetch) {
  const Item = (key) => useSWR(key, fetch).data.title;
  return async (keys, render) => {
    const load = async (key) => [unstable_serialize(key), await fetch(key)];
    const fallback = Object.fromEntries(await Promise.all(keys.map(load)));
    const rows = keys.map((key) => createElement(Item, { key: key.id, ...key }));
    return render(createElement(SWRConfig, { value: { fallback } }, rows));
  };
}
