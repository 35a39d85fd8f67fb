// #region components
// @vitest-environment jsdom
import { cleanup, fireEvent, render, screen } from "@testing-library/react";
import { providers } from "headwater";
import { http, HttpResponse } from "msw";
import { setupServer } from "msw/node";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { AddBook, BookCount } from "./app";
// #endregion
import { configure } from "@testing-library/react";
import { createScope } from "headwater";
import { createMemoryRouter, RouterProvider } from "react-router";
import { authors, books, routes, session, shelf } from "./app";

configure({ asyncUtilTimeout: 20_000 });

// #region components
const server = setupServer(http.get("/api/books", () => HttpResponse.json([{ id: 1 }, { id: 2 }])));

beforeAll(() => {
  server.listen({ onUnhandledRequest: "error" });
  providers.config({ retries: 0 }); // Retries would only slow a failure down.
});
afterEach(() => {
  cleanup(); // Unmount first, or the components would fetch again after the reset.
  localStorage.clear();
  providers.reset();
  server.resetHandlers();
});
afterAll(() => server.close());

test("the books are counted", async () => {
  render(<BookCount />);
  await screen.findByText("2 books");
});

test("a refused book shows the server's reason", async () => {
  const refusal = () => HttpResponse.json({ reason: "No title" }, { status: 422 });
  server.use(http.post("/api/books", refusal));
  render(<AddBook />);
  fireEvent.click(screen.getByText("Add"));
  expect((await screen.findByRole("alert")).textContent).toBe("No title");
});
// #endregion

// #region routes
test("a signed-in user sees their books, until they log out", async () => {
  await session.update({ user: "ada", token: "test" });
  render(<RouterProvider router={createMemoryRouter(routes, { initialEntries: ["/"] })} />);
  await screen.findByText("2 books");
  fireEvent.click(screen.getByText("Log out ada"));
  await screen.findByText("Sign in");
});
// #endregion

// #region selector
test("the shelf names each book's author", async () => {
  const scope = createScope();
  scope.mock(books, () => [{ id: 1, title: "Emma", authorId: 7 }]);
  scope.mock(authors, () => [{ id: 7, name: "Jane Austen" }]);

  expect(await scope.get(shelf).read()).toMatchObject([{ title: "Emma", author: "Jane Austen" }]);
  scope.dispose();
});
// #endregion
