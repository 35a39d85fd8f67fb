import { configureStore } from "@reduxjs/toolkit";
import { createApi, fakeBaseQuery } from "@reduxjs/toolkit/query/react";
import { createElement } from "react";
import { Provider } from "react-redux";

const apiFor = (fetch) =>
  createApi({
    baseQuery: fakeBaseQuery(),
    tagTypes: ["Item"],
    keepUnusedDataFor: 3600,
    endpoints: (build) => ({
      item: build.query({
        queryFn: async (key) => ({ data: await fetch(key) }),
        providesTags: (_data, _error, { id }) => [{ type: "Item", id }],
      }),
    }),
  });

const storeFor = (api) =>
  configureStore({
    reducer: { [api.reducerPath]: api.reducer },
    middleware: (defaults) => defaults().concat(api.middleware),
  });

export function family(fetch) {
  const api = apiFor(fetch);
  const store = storeFor(api);
  const start = (key, options) => store.dispatch(api.endpoints.item.initiate(key, options));
  const read = (key) => start(key, { subscribe: false }).unwrap();
  return {
    read,
    hold: (key) => () => read(key),
    watch: (key) => start(key),
    refresh: (key) => start(key, { subscribe: false, forceRefetch: true }).unwrap(),
    cleanAll: () => store.dispatch(api.util.invalidateTags(["Item"])),
    useItem: (key) => api.useItemQuery(key).data,
    set: (key, data) => store.dispatch(api.util.updateQueryData("item", key, () => data)),
    wrap: (element) => createElement(Provider, { store }, element),
  };
}

export function server(fetch) {
  const api = apiFor(fetch);
  const Item = (key) => api.useItemQuery(key).data.title;
  return async (keys, render) => {
    const store = storeFor(api);
    await Promise.all(keys.map((key) => store.dispatch(api.endpoints.item.initiate(key))));
    const rows = keys.map((key) => createElement(Item, { key: key.id, ...key }));
    const html = render(createElement(Provider, { store }, rows));
    store.dispatch(api.util.resetApiState());
    return html;
  };
}
