/** @jest-environment ./docs/examples/jsdom-with-fetch.cjs */
import { providers } from "@headwater/core";
import { startRestServer } from "@headwater/mocks";
import { act, cleanup, render, renderHook, screen, waitFor } from "@testing-library/react";
import { api } from "../shelf";
import { Books, useFeed, useRename } from "./hooks";

const options = { timeout: 20_000 };
let server;
beforeEach(async () => (api.url = (server = await startRestServer()).url));
afterEach(() => (cleanup(), providers.reset(), server.close()));

test("the list shows a rename while it is pending", async () => {
  render(<Books />);
  await screen.findByText(server.data.books[0].title, {}, options);
  const { result } = renderHook(() => useRename(1));
  server.hold("PATCH");
  await act(async () => void result.current.rename("Renamed"));
  expect(screen.getAllByRole("listitem")[0].textContent).toBe("Renamed");
  expect(result.current.pending).toBe(true);
});

test("the feed reads a second page", async () => {
  const { result } = renderHook(useFeed);
  await waitFor(() => expect(result.current.hasMore).toBe(true), options);
  await act(() => result.current.readMore());
  expect(result.current.pages.flatMap(({ items }) => items)).toEqual(server.data.books.slice(0, 4));
});
