/** @jest-environment ./docs/examples/guides/browser.cjs */
import { act, fireEvent, render, screen, waitFor } from "@testing-library/react";
import { createMemoryRouter, RouterProvider } from "react-router";
import { requests, servePage, server } from "./page";
import { logOut, myBooks } from "./session";
import { routes } from "./sign-in";

let router;

servePage();
beforeEach(async () => {
  await logOut();
  server.auth = true;
  router = createMemoryRouter(routes);
  render(<RouterProvider router={router} />);
});

async function signInAs(user) {
  fireEvent.change(await screen.findByLabelText("User"), { target: { value: user } });
  fireEvent.click(screen.getByText("Sign in"));
  await screen.findByText(`Log out ${user}`);
}

function storeInAnotherTab(value) {
  localStorage.setItem("session", JSON.stringify(value));
  fireEvent(window, new StorageEvent("storage", { key: "session", storageArea: localStorage }));
}

test("a logout forgets the data and fetches nothing, and the next user gets their own", async () => {
  await signInAs("ada");
  screen.getByText("5 books");
  fireEvent.click(screen.getByText("Log out ada"));
  await screen.findByText("Sign in");
  expect(myBooks.state.data).toBeUndefined();
  await signInAs("ben");
  expect(myBooks.state.data[0].owner).toBe("ben");
  expect(requests()).toEqual(["POST /login", "GET /books", "POST /login", "GET /books"]);
});

test("a user who is signed in is sent on from the form", async () => {
  await signInAs("ada");
  await act(() => router.navigate("/sign-in"));
  await screen.findByText("Log out ada");
  expect(router.state.location.pathname).toBe("/");
});

test("a logout in another tab ends the session here too", async () => {
  await signInAs("ada");
  storeInAnotherTab({});
  await screen.findByText("Sign in");
  expect(myBooks.state.data).toBeUndefined();
});

test("a user who signed in through another tab is forgotten at their logout too", async () => {
  await signInAs("ada");
  storeInAnotherTab({});
  await screen.findByText("Sign in");
  storeInAnotherTab(server.login("ben"));
  expect((await myBooks.read())[0].owner).toBe("ben");
  storeInAnotherTab({});
  await waitFor(() => expect(myBooks.state.data).toBeUndefined());
});

test("requests that find the token expired share one renewal, and are sent again", async () => {
  await signInAs("ada");
  server.expireTokens();
  const reads = [1, 2].map((authorId) => myBooks.query({ queryString: { authorId } }).read());
  expect((await act(() => Promise.all(reads))).flat()).toHaveLength(4);
  expect(server.requestsTo("POST /api/refresh")).toHaveLength(1);
  screen.getByText("Log out ada");
});

test("a refused renewal logs the user out", async () => {
  await signInAs("ada");
  server.fail(401);
  act(() => myBooks.cleanCache());
  await screen.findByText("Sign in");
  expect(myBooks.state.data).toBeUndefined();
});

test("a refused sign-in shows its error", async () => {
  server.fail(401);
  fireEvent.click(await screen.findByText("Sign in"));
  await screen.findByText("Couldn't sign in.");
  expect(requests()).toEqual(["POST /login"]);
});
