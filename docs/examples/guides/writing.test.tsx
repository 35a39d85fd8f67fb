/** @jest-environment ./docs/examples/guides/browser.cjs */
import { act, fireEvent, render, screen, waitFor } from "@testing-library/react";
import { isAbortError } from "headwater";
import { bookById, books } from "./library";
import { BookCount, BookTitle } from "./loading";
import * as optimistic from "./optimistic";
import { requests, servePage, server, titles } from "./page";
import * as records from "./records";
import * as saving from "./saving";
import * as uploads from "./uploads";

servePage();
const type = (label, value) =>
  fireEvent.change(screen.getByLabelText(label), { target: { value } });

test("the README's shelf shows a new book at once, and drops it if it is refused", async () => {
  // The guides have a provider with the same id.
  jest.spyOn(console, "warn").mockImplementation(() => {});
  const { Shelf } = require("../readme");
  const { container } = render(<Shelf />);
  await screen.findByText(/Emma, by Jane Austen/);
  server.fail(403, { match: "POST" });
  fireEvent.click(screen.getByText("Add Sanditon"));
  expect(container.textContent).toContain("Sanditon, by Jane Austen");
  await waitFor(() => expect(container.textContent).not.toContain("Sanditon, by"));
});

describe("saving and deleting", () => {
  test("the form is pending until the list has the new book", async () => {
    render([<BookCount key="count" />, <saving.AddBook key="form" />]);
    await screen.findByText("5 books");
    const held = server.hold("GET");
    type("Title", "Sanditon");
    fireEvent.click(screen.getByText("Add"));
    await act(() => held.arrived);
    expect(screen.getByText("Add").disabled).toBe(true);
    held.release();
    await waitFor(() => expect(screen.getByLabelText("Title").value).toBe(""));
    screen.getByText("6 books");
    expect(requests()).toEqual(["GET /books", "POST /books", "GET /books"]);
  });

  test("the form shows the server's reason, and keeps what was typed", async () => {
    server.fail(422, { json: { reason: "That title is taken." } });
    render(<saving.AddBook />);
    type("Title", "Emma");
    fireEvent.click(screen.getByText("Add"));
    await screen.findByText("That title is taken.");
    expect(screen.getByLabelText("Title").value).toBe("Emma");
  });

  test("a rename refetches the book and the list, and a delete only the list", async () => {
    render([<BookCount key="count" />, <BookTitle key="title" id={2} />]);
    await Promise.all([screen.findByText("5 books"), screen.findByText("Emma")]);
    await act(() => saving.renameBook({ id: 2, title: "Renamed" }));
    await screen.findByText("Renamed");
    await waitFor(() => expect(titles(books)).toContain("Renamed"));
    await act(() => saving.deleteBook(2));
    await screen.findByText("4 books");
    expect(requests().slice(5)).toEqual(["DELETE /books/2", "GET /books"]);
  });

  test("a write through another client cleans only if it succeeds", async () => {
    await Promise.all([books.read(), bookById(2).read()]);
    const stale = () => [books.meta.stale, bookById(2).meta.stale];
    jest.spyOn(saving.client, "lend").mockRejectedValueOnce(new Error("Already lent"));
    await expect(saving.lendBook(2)).rejects.toThrow("Already lent");
    expect(stale()).toEqual([false, false]);
    await saving.lendBook(2);
    expect(stale()).toEqual([true, true]);
  });
});

describe("optimistic updates", () => {
  test("a refused rename is taken back, and another book's stays", async () => {
    render(<optimistic.TitleField book={(await books.read())[1]} />);
    server.hold("PATCH /api/books/3");
    server.fail(403, { match: "PATCH /api/books/2" });
    type("Title", "Refused");
    fireEvent.blur(screen.getByLabelText("Title"));
    optimistic.renameBook({ id: 3, title: "Pending" }).catch(() => {});
    expect(titles(books).slice(1, 3)).toEqual(["Refused", "Pending"]);
    await screen.findByRole("alert");
    expect(titles(books).slice(1, 3)).toEqual(["Emma", "Pending"]);
  });

  test("a new row has a stand-in id until the list is refetched", async () => {
    await books.read();
    const adding = optimistic.addBook({ title: "Sanditon", authorId: 1 });
    expect(books.state.data.at(-1).id).toBe(-1);
    await adding;
    expect(books.state.data).toHaveLength(6);
    expect((await books.read()).map(({ id }) => id)).toEqual([1, 2, 3, 4, 5, 6]);
  });

  test("confirm swaps the stand-in for the saved row, with no refetch", async () => {
    await books.read();
    const adding = optimistic.addAndConfirm({ title: "Sanditon", authorId: 1 });
    expect(books.state.data.at(-1).id).toBeLessThan(0);
    await adding;
    expect((await books.read()).map(({ id }) => id)).toEqual([1, 2, 3, 4, 5, 6]);
    expect(requests()).toEqual(["GET /books", "POST /books"]);
  });

  test("edit.each reaches a filtered list", async () => {
    const byAusten = books.query({ queryString: { authorId: 1 } });
    await byAusten.read();
    const deleting = optimistic.deleteBook(1);
    expect(titles(byAusten)).toEqual(["Emma"]);
    await deleting;
  });
});

describe("one record in many places", () => {
  const byAusten = records.books.query({ queryString: { authorId: 1 } });
  const places = [records.books, byAusten, records.bookById(2)];
  const readAll = () => Promise.all(places.map((each) => each.read()));

  test("a rename shows everywhere at once, and costs one request", async () => {
    await readAll();
    const shown = () => places.map(({ state: { data } }) => (data[1] ?? data).title);
    const renaming = records.renameBook({ id: 2, title: "Renamed" });
    expect(shown()).toEqual(["Renamed", "Renamed", "Renamed"]);
    await renaming;
    await readAll();
    expect(shown()).toEqual(["Renamed", "Renamed", "Renamed"]);
    expect(requests().slice(3)).toEqual(["PATCH /books/2"]);
  });

  test("a refused delete puts the row back in its place", async () => {
    await readAll();
    server.fail(403);
    const deleting = records.deleteBook(1);
    expect([titles(records.books)[0], titles(byAusten)[0]]).toEqual(["Emma", "Emma"]);
    await expect(deleting).rejects.toMatchObject({ status: 403 });
    expect(titles(byAusten)).toEqual(["Pride and Prejudice", "Emma"]);
  });

  test("a page shows the list's copy while it loads", async () => {
    await records.books.read();
    server.hold();
    render(<records.BookPage id={2} />);
    expect(screen.getByRole("heading").textContent).toBe("Emma");
  });
});

describe("uploads", () => {
  const file = new File(["pixels"], "cover.png", { type: "image/png" });

  test("a file is the body, its progress shows, and the book is cleaned", async () => {
    await bookById(2).read();
    server.route("POST", () => ({ status: 204 }));
    const held = server.hold("POST");
    render(<uploads.CoverPicker id={2} />);
    fireEvent.change(screen.getByLabelText("Cover"), { target: { files: [file] } });
    expect(await server.received("POST /api/books/2/cover")).toMatchObject({
      text: "pixels",
      headers: { "content-type": "image/png" },
    });
    screen.getByRole("progressbar");
    held.release();
    await waitFor(() => expect(screen.queryByRole("progressbar")).toBe(null));
    expect(bookById(2).meta.stale).toBe(true);
  });

  test("a form is sent in parts, and can be cancelled", async () => {
    jest.spyOn(globalThis, "FormData").mockImplementation(() => new globalThis.NodeFormData());
    server.hold("POST");
    const { done, cancel } = uploads.startUpload(2, file, "First edition");
    const { headers, text } = await server.received("POST");
    expect(headers["content-type"]).toMatch(/^multipart\/form-data; boundary=/);
    expect(text).toMatch(/pixels[^]*First edition/);
    cancel();
    expect(await done.catch(isAbortError)).toBe(true);
  });
});
