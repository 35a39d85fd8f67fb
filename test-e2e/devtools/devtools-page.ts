import { createRequire } from "node:module";
import { join } from "node:path";
import type { Page } from "playwright-core";

/** A small app with no framework, in which every status occurs. Tests reach its parts as `app`. */
export const LIBRARY_APP = `
import * as core from "@headwater/core";
import { mountDevtools } from "@headwater/devtools";
const { origin, select } = core;

let rows = [
  { id: 1, title: "Emma", author: "Jane Austen", read: true, added: new Date(0) },
  { id: 2, title: "Frankenstein", author: "Mary Shelley", read: false, added: new Date(0) },
];
const books = origin(() => rows, { id: "books", tags: "catalogue" });
const book = origin(({ query }) => ({ id: query.id, title: "Volume " + query.id }), { id: "book", maxEntries: Infinity });
const authors = origin(() => ["Jane Austen", "Mary Shelley"], { id: "authors", tags: "catalogue" });
const prefs = origin(() => ({ hideRead: false }), { id: "prefs" });
const reviews = origin(() => Promise.reject(new Error("503 Service Unavailable")), { id: "reviews" });
const loans = origin(() => new Promise(() => {}), { id: "loans" });
const shelf = select(async ({ get }) => (await get([books, authors, prefs]))[0], { id: "shelf" });
const unread = select(async ({ get }) => (await get(shelf)).filter((each) => !each.read).length, { id: "unread" });
const featured = select(async ({ get }) => (await get([book.query({ id: 1 }), authors]))[0], { id: "featured" });

shelf.subscribe(({ data, loading, error }) => {
  document.querySelector("output").textContent = error ? "Failed" : loading ? "Loading" : data?.map((each) => each.title).join(", ");
});
for (const each of [unread, reviews, loans]) each.subscribe(() => {});
await featured.read();
featured.cleanCache();

const add = (title) => {
  const row = { id: rows.length + 1, title, read: false };
  const optimistic = (edit) => edit(books, (list) => [...list, row]);
  return core.write(() => new Promise((done) => setTimeout(done, 20)).then(() => (rows = [...rows, row])), { name: "add a book", optimistic });
};
const fill = (size) => Promise.all(Array.from({ length: size }, (_, id) => book.query({ id }).read()));
window.app = { ...core, mountDevtools, books, book, prefs, shelf, add, fill, unmount: mountDevtools() };
`;

export const LIBRARY_HTML =
  '<!doctype html><html lang="en"><title>Library</title><main><h1>Library</h1><output></output> <input aria-label="Note"></main><script type="module" src="/app.js"></script>';

/** The parts of the devtools, by role and name. */
export function devtoolsOf(page: Page) {
  const panel = page.getByRole("complementary", { name: "Headwater devtools" });
  const inspector = panel.getByRole("region", { name: "Selected entry" });
  const show = (name: string) => panel.getByRole("tab", { name }).click();
  return {
    panel,
    inspector,
    show,
    open: () => panel.getByRole("button", { name: /^Open the/ }).click(),
    search: (text: string) => panel.getByRole("searchbox").fill(text),
    press: (name: string) => inspector.getByRole("button", { name, exact: true }).click(),
    part: (name: string) => inspector.getByRole("group", { name, exact: true }),
    nodes: panel.getByRole("group", { name: "Dependency graph" }).getByRole("button"),
    rows: panel.getByRole("rowgroup").getByRole("row"),
    async select(id: string) {
      await show("Entries");
      await panel.getByRole("searchbox").fill(id);
      await panel.getByRole("grid").getByTitle(id, { exact: true }).click();
    },
  };
}

/** What axe-core finds in the devtools, of any impact. */
export async function violationsIn(page: Page): Promise<string[]> {
  const { source } = createRequire(join(__dirname, "../package.json"))("axe-core");
  await page.evaluate(source);
  return page.evaluate(`axe.run("headwater-devtools").then(({ violations, passes }) => {
    if (!passes.some(({ id }) => id === "button-name")) throw new Error("axe saw no devtools");
    return violations.flatMap(({ id, impact, nodes }) => nodes.map((node) => [impact, id, node.html, node.failureSummary].join(" ")));
  })`);
}
