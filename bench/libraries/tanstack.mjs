import { QueryClient, QueryClientProvider, QueryObserver, useQuery } from "@tanstack/react-query";
import { createElement } from "react";

// Fresh until it is invalidated, as in the other libraries.
const newClient = () => new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } });
const optionsFor = (fetch) => (key) => ({ queryKey: ["item", key], queryFn: () => fetch(key) });

export function family(fetch) {
  const client = newClient();
  const optionsOf = optionsFor(fetch);
  return {
    read: (key) => client.query(optionsOf(key)),
    hold(key) {
      const options = client.defaultQueryOptions(optionsOf(key));
      return () => client.query(options);
    },
    watch: (key) => new QueryObserver(client, optionsOf(key)).subscribe(() => {}),
    async refresh(key) {
      await client.invalidateQueries({ queryKey: ["item", key], exact: true });
      await client.query(optionsOf(key));
      // The cached copy, which is the one that shares structure.
      return client.getQueryData(["item", key]);
    },
    cleanAll: () => client.invalidateQueries({ queryKey: ["item"] }),
    useItem: (key) => useQuery(optionsOf(key)).data,
    set: (key, data) => client.setQueryData(["item", key], data),
    wrap: (element) => createElement(QueryClientProvider, { client }, element),
  };
}

export function server(fetch) {
  const optionsOf = optionsFor(fetch);
  const Item = (key) => useQuery(optionsOf(key)).data.title;
  return async (keys, render) => {
    const client = newClient();
    await Promise.all(keys.map((key) => client.query(optionsOf(key))));
    const rows = keys.map((key) => createElement(Item, { key: key.id, ...key }));
    const html = render(createElement(QueryClientProvider, { client }, rows));
    client.clear();
    return html;
  };
}
