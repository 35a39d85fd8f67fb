/** @jest-environment ./docs/examples/guides/browser.cjs */
import { act, fireEvent, render, renderHook, screen, waitFor } from "@testing-library/react";
import { setAppState } from "headwater";
import { createMemoryRouter, RouterProvider } from "react-router";
import * as fetching from "./fetching";
import * as freshness from "./freshness";
import * as joins from "./joins";
import { bookById, books } from "./library";
import * as lists from "./lists";
import * as loading from "./loading";
import { deleteBook } from "./optimistic";
import { requests, servePage, server, titles } from "./page";
import * as routers from "./routers";
import * as search from "./search";

servePage();
const click = async (text) => fireEvent.click(await screen.findByText(text));

describe("fetching data", () => {
  test("two components share one request", async () => {
    render([1, 2].map((key) => <fetching.BookTitle key={key} id={2} />));
    expect(await screen.findAllByText("Emma")).toHaveLength(2);
    expect(requests()).toEqual(["GET /books/2"]);
  });

  test("equal queries share their data", async () => {
    expect(await fetching.readByAuthor()).toBe(await fetching.readByAuthor());
    expect(requests()).toEqual(["GET /books?authorId=1"]);
  });

  test("an origin gives what its function returns, and fails with what it throws", async () => {
    expect(await fetching.author.query(1).read()).toMatchObject({ name: "Jane Austen" });
    await expect(fetching.author.query(9).read()).rejects.toThrow("answered 404");
  });

  test("null reads nothing", async () => {
    const { rerender } = render(<fetching.Preview />);
    screen.getByText("Choose a book");
    rerender(<fetching.Preview id={2} />);
    await screen.findByText("Emma");
    expect(requests()).toEqual(["GET /books/2"]);
  });
});

describe("loading and errors", () => {
  test("a first load fails and is tried again, and a failed refetch keeps the data", async () => {
    server.fail(403, { times: 1 });
    render(<loading.BookCount />);
    screen.getByText("Loading…");
    await click("Forbidden. Try again");
    await screen.findByText("5 books");
    server.fail(403);
    act(() => books.cleanCache());
    screen.getByText("5 books (updating)");
    await screen.findByText("5 books (may be out of date)");
  });

  test("a 404 is told apart", async () => {
    render(<loading.BookTitle id={9} />);
    await screen.findByText("There is no such book.");
  });

  test("the busy sign and the toasts hear of every read and write", async () => {
    const toast = jest.fn();
    const stop = loading.showToasts(toast);
    render(<loading.BusySign />);
    const held = server.hold();
    server.fail(403);
    const failures = [books.read().catch(() => {})];
    await screen.findByText("Loading…");
    failures.push(books.create({}).catch(() => {}));
    await screen.findByText("Saving…");
    held.release();
    await act(() => Promise.all(failures));
    stop();
    expect(toast.mock.calls.flat().sort()).toEqual([
      "Couldn't load: Forbidden",
      "Not saved: Forbidden",
    ]);
  });

  test("a suspended failure reaches the boundary, whose button tries again", async () => {
    const recover = server.fail(403);
    await act(async () => render(<loading.Page />));
    const button = await screen.findByText("Try again");
    recover();
    await act(async () => fireEvent.click(button));
    await screen.findByText("5 books");
  });
});

describe("keeping data fresh", () => {
  const { todos } = freshness;

  test("coming back refetches only data that is older than staleTime", async () => {
    jest.useFakeTimers({ advanceTimers: true });
    render(<freshness.RefreshButton />);
    await act(() => todos.read());
    const comeBack = () =>
      act(async () => (setAppState({ visible: false }), setAppState({ visible: null })));
    await comeBack();
    expect(todos.state.loading).toBe(false);
    await act(() => jest.advanceTimersByTimeAsync(31_000));
    expect(requests()).toHaveLength(1);
    await comeBack();
    await server.received("GET", 2);
    expect(todos.state.data).toHaveLength(3);
  });

  test.each([
    ["cleanOne", [false, true, false]],
    ["cleanAll", [true, true, false]],
    ["cleanTag", [false, false, true]],
  ])("%s reaches what its comment says, and fetches nothing unseen", async (name, stale) => {
    const all = [bookById(1), bookById(2), todos];
    await Promise.all(all.map((each) => each.read()));
    freshness[name]();
    expect(all.map(({ meta }) => meta.stale)).toEqual(stale);
    expect(all.some(({ state }) => state.loading)).toBe(false);
  });

  test("the button refetches", async () => {
    render(<freshness.RefreshButton />);
    await act(() => todos.read());
    await click("Refresh");
    expect(await server.received("GET", 2)).toMatchObject({ path: "/api/todos" });
  });

  test("polling goes on until all is done", async () => {
    jest.useFakeTimers({ advanceTimers: true });
    render(<freshness.Progress />);
    await act(() => todos.read());
    for (const todo of server.data.todos) todo.completed = true;
    await act(() => jest.advanceTimersByTimeAsync(2000));
    await act(() => todos.read());
    screen.getByText("0 left");
    await act(() => jest.advanceTimersByTimeAsync(10_000));
    expect([todos.state.loading, requests().length]).toEqual([false, 2]);
  });
});

describe("search and filters", () => {
  test("typing makes one request, and the old results stay until it is answered", async () => {
    render(<search.Search />);
    await screen.findByText("Moby-Dick");
    const held = server.hold();
    for (const value of ["E", "Em", "Emma"]) {
      fireEvent.change(screen.getByLabelText("Search"), { target: { value } });
    }
    await waitFor(() => expect(requests()).toEqual(["GET /books?q=", "GET /books?q=Emma"]));
    expect(screen.getAllByRole("listitem")).toHaveLength(5);
    held.release();
    await waitFor(() => expect(screen.getAllByRole("listitem")).toHaveLength(1));
  });

  test("a local filter has its result in the same render", async () => {
    const { rerender } = render(<search.MatchCount text="" />);
    await screen.findByText("5 found");
    rerender(<search.MatchCount text="emma" />);
    screen.getByText("1 found");
    expect(requests()).toEqual(["GET /books"]);
  });

  test("a stored filter changes the list with no request", async () => {
    expect(await search.shownBooks.read()).toHaveLength(5);
    search.chooseAuthor(3);
    expect(titles(search.shownBooks)).toEqual(["Moby-Dick"]);
    expect([localStorage.getItem("filters"), ...requests()]).toEqual([
      '{"authorId":3}',
      "GET /books",
    ]);
  });
});

describe("joins", () => {
  test("both lists load at once, and a change refetches only its own", async () => {
    const held = server.hold();
    render(<joins.Shelf />);
    await server.received("GET", 2);
    held.release();
    await screen.findByText("Emma, by Jane Austen");
    await act(() => books.create({ title: "Mathilda", authorId: 2 }));
    await screen.findByText("Mathilda, by Mary Shelley");
    expect(requests().slice(2)).toEqual(["POST /books", "GET /books"]);
  });

  test("one request follows from another", async () => {
    expect((await joins.bookWithAuthor.query(3).read()).author.name).toBe("Mary Shelley");
    expect(requests()).toEqual(["GET /books/3", "GET /authors/2"]);
  });

  test("rows show before their authors", async () => {
    const held = server.hold("/api/authors/:id");
    const stop = joins.rows.subscribe(() => {});
    await waitFor(() => expect(joins.rows.state.data?.[1]).toEqual({ title: "Emma", author: "…" }));
    held.release();
    await waitFor(() => expect(joins.rows.state.data[1].author).toBe("Jane Austen"));
    stop();
  });

  test("a batch asks for each author once, in one request", async () => {
    expect((await joins.writers.read()).map(({ id }) => id)).toEqual([1, 1, 2, 2, 3]);
    expect(requests()).toEqual(["GET /books", "GET /authors?id=1&id=2&id=3"]);
  });
});

describe("routers", () => {
  function open(route, path = "/") {
    const home = { path: "/", element: <routers.BookLink book={{ id: 2, title: "Open" }} /> };
    const router = createMemoryRouter([home, route], { initialEntries: [path] });
    render(<RouterProvider router={router} />);
  }

  test("hovering, the loader and the page share one request, and the page stays live", async () => {
    open(routers.bookRoute);
    fireEvent.mouseEnter(screen.getByText("Open"));
    await server.received("GET");
    await click("Open");
    expect((await screen.findByRole("heading")).textContent).toBe("Emma");
    expect(requests()).toEqual(["GET /books/2"]);
    await act(() => bookById(2).update({ title: "Renamed" }));
    await screen.findByText("Renamed");
  });

  test("a failed loader shows the route's error", async () => {
    open(routers.bookRoute, "/books/9");
    await screen.findByText("This book couldn't be loaded.");
  });

  test("a loader that doesn't wait opens the page at once", async () => {
    const held = server.hold();
    open({ ...routers.bookRoute, loader: routers.startLoading }, "/books/2");
    expect((await screen.findByRole("heading")).textContent).toBe("");
    held.release();
    await screen.findByText("Emma");
    expect(requests()).toEqual(["GET /books/2"]);
  });
});

describe("long lists", () => {
  test("the feed grows to its end, and a write refetches its pages", async () => {
    render(<lists.AllBooks />);
    await click("Load more");
    await screen.findByText("Frankenstein");
    await click("Load more");
    await screen.findByText("Moby-Dick");
    expect(screen.queryByText("Load more")).toBe(null);
    await act(() => bookById(5).update({ title: "The Whale" }));
    await screen.findByText("The Whale");
    expect(server.requestsTo("GET")).toHaveLength(6);
  });

  test("edit.each reaches every page of the feed", async () => {
    await lists.feed.read();
    await lists.feed.readMore();
    const shown = () => lists.feed.items.state.data.map(({ id }) => id);
    const deleting = deleteBook(3);
    expect(shown()).toEqual([1, 2, 4]);
    await deleting;
  });

  test("a filter has a feed of its own", async () => {
    const { result } = renderHook(() => lists.useBooksBy(3));
    await waitFor(() => expect(result.current).toMatchObject([{ title: "Moby-Dick" }]));
  });

  test("a page stays until the next has come", async () => {
    render(<lists.BookTable />);
    await screen.findByText("Pride and Prejudice, Emma");
    fireEvent.click(screen.getByText("Next page"));
    screen.getByText("Pride and Prejudice, Emma");
    await screen.findByText("Frankenstein, The Last Man");
  });
});
