/** @jest-environment ./docs/examples/jsdom-with-fetch.cjs */
import { startRestServer } from "@headwater/mocks";
import { configureStore } from "@reduxjs/toolkit";
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { act, renderHook, waitFor } from "@testing-library/react";
import { Provider } from "react-redux";
import { server as address } from "./api";

const WRAPPERS = {
  "tanstack-query": () => {
    const client = new QueryClient();
    return (props) => <QueryClientProvider client={client} {...props} />;
  },
  "rtk-query": ({ library }) => {
    const store = configureStore({
      reducer: { [library.reducerPath]: library.reducer },
      middleware: (defaults) => defaults().concat(library.middleware),
    });
    return (props) => <Provider store={store} {...props} />;
  },
};

const until = (check) => waitFor(check, { timeout: 20_000 });

test.each(["tanstack-query", "swr", "rtk-query", "with-origin", "with-fetch"])(
  "%s shows a rename at once, takes back a refused one, and refreshes after an accepted one",
  async (name) => {
    const server = await startRestServer();
    address.url = server.url;
    const example = require(`./${name}`);
    const { useBooks, useBook, useRename } = example;
    const { result, unmount } = renderHook(
      () => ({ titles: [useBooks()?.[0].title, useBook(1)?.title], rename: useRename() }),
      { wrapper: WRAPPERS[name]?.(example) },
    );
    const shows = (...titles) => until(() => expect(result.current.titles).toEqual(titles));
    const rename = (title) =>
      act(() => void result.current.rename({ id: 1, title }).catch(() => {}));
    try {
      const { title } = server.data.books[0];
      await shows(title, title);

      server.fail(403, { match: "PATCH", times: 1 });
      const held = server.hold("PATCH");
      rename("Refused");
      await shows("Refused", title);
      held.release();
      await shows(title, title);

      rename("Accepted");
      await shows("Accepted", "Accepted");
    } finally {
      unmount();
      await server.close();
    }
  },
);
