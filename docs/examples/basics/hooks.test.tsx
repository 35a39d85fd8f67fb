/** @jest-environment ./docs/examples/jsdom-with-fetch.cjs */
import { providers } from "@headwater/core";
import { startRestServer } from "@headwater/mocks";
import { act, cleanup, render, renderHook, screen, waitFor } from "@testing-library/react";
import { api, books } from "../shelf";
import { BookCount, Books, useBook, useFeed, useFirstBooks, useRename } from "./hooks";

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
  expect(result.current.items).toEqual(server.data.books.slice(0, 4));
});

test("the count shows a spinner, a failure, and the data after a retry", async () => {
  const log = jest.spyOn(console, "error").mockImplementation(() => {});
  api.url = `${server.url}/missing`;
  const { container } = render(<BookCount />);
  expect(container.textContent).toBe("Loading…");
  const retry = await screen.findByRole("button", {}, options);
  api.url = server.url;
  act(() => retry.click());
  await screen.findByText(`${server.data.books.length} books`, {}, options);
  log.mockRestore();
});

test("a book shows from its row while it loads", async () => {
  await books.read();
  server.hold("GET");
  expect(renderHook(() => useBook(1)).result.current).toEqual(server.data.books[0]);
});

test("polling goes on until there is a book", async () => {
  books.setData([]);
  const { result } = renderHook(useFirstBooks);
  await waitFor(() => expect(result.current).toEqual(server.data.books), options);
});
