/** @jest-environment ./docs/examples/jsdom-with-fetch.cjs */
import { providers } from "@headwater/core";
import { startRestServer } from "@headwater/mocks";
import { act, cleanup, renderHook } from "@testing-library/react";
import { api, books } from "../shelf";
import { useRename } from "./hooks";

let server;
beforeEach(async () => (api.url = (server = await startRestServer()).url));
afterEach(() => (cleanup(), providers.reset(), server.close()));

test("the list shows a rename while it is pending", async () => {
  await books.read();
  const { result } = renderHook(() => useRename(1));
  server.hold("PATCH");
  await act(async () => void result.current.rename("Renamed"));
  expect(books.state.data[0].title).toBe("Renamed");
  expect(result.current.pending).toBe(true);
});
