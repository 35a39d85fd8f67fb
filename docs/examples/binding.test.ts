/** @jest-environment ./docs/examples/jsdom-with-fetch.cjs */
import { createScope, providers } from "@headwater/core";
import { startRestServer } from "@headwater/mocks";
import { waitFor } from "@testing-library/dom";
import { book, BookTitle } from "./book-title";
import { api } from "./shelf";

customElements.define("book-title", BookTitle);

let server;
beforeEach(async () => (api.url = (server = await startRestServer()).url));
afterEach(() => (document.body.replaceChildren(), providers.reset(), server.close()));

function mount(scope?) {
  const element = new BookTitle(scope);
  element.setAttribute("book", "1");
  return document.body.appendChild(element);
}
const shows = (element, text) =>
  waitFor(() => expect(element.textContent).toBe(text), { timeout: 20_000 });

test("the element reads, follows its attribute, and unsubscribes when it is removed", async () => {
  const element = mount();
  await undefined;
  expect(element.textContent).toBe("pending");
  await shows(element, server.data.books[0].title);
  element.setAttribute("book", "2");
  await shows(element, server.data.books[1].title);
  const subscribers = () => ["1", "2"].map((id) => book.query(id).meta.subscribers);
  expect(subscribers()).toEqual([0, 1]);
  element.remove();
  expect([subscribers(), server.requests.length]).toEqual([[0, 0], 2]);
});

test("it writes, in its scope", async () => {
  const element = mount(createScope());
  await shows(element, server.data.books[0].title);
  void element.rename.run("Renamed");
  await shows(element, "Saving…");
  await shows(element, "Renamed");
  expect(book.query("1").state.loaded).toBe(false);
});
