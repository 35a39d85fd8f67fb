import { defaultScope, providers } from "@headwater/core";
import { startRestServer } from "@headwater/mocks";
import { createElement } from "react";
import { author, authors, books, filter, shelf } from "./library.mjs";
import { openScreen } from "./screen.mjs";
import { Shelf } from "./shelf-view.mjs";

const api = await startRestServer();
const screen = await openScreen();
providers.getByTag("axios").config({ baseUrl: api.url });
console.log(`The mock API is at ${api.url}. Requests are listed as it received them.`);

let steps = 0;

/** Does something, lets it settle, and prints what it cost and what React then shows. */
async function step(title, action) {
  const before = api.requests.length;
  const outcome = await action();
  await defaultScope.settled();
  const requests = api.requests.slice(before).map(({ method, url }) => `${method} ${url}`);
  console.log(`\n${++steps}. ${title}`);
  console.log(
    `   ${requests.length} ${requests.length === 1 ? "request" : "requests"}${requests.length ? `: ${requests.join(", ")}` : ""}`,
  );
  if (typeof outcome === "string") console.log(`   = ${outcome}`);
  for (const line of screen.lines()) console.log(`   │ ${line}`);
}

try {
  await step("Read the books three times at once", async () => {
    const lists = await Promise.all([books.read(), books.read(), books.read()]);
    return lists.map((list) => `${list.length} books`).join(", ");
  });
  await step("Read the authors", async () =>
    (await authors.read()).map(({ name }) => name).join(", "),
  );
  await step(
    "Join both with a filter in memory, in a selector",
    async () => `${(await shelf.read()).length} books with their authors`,
  );
  await step("Render the selector with a React hook", () => screen.render(createElement(Shelf)));
  await step("Change the filter to books before 1820", () => filter.update({ before: 1820 }));
  await step("Add a book: the join follows, and the authors stay cached", () =>
    books.create({ title: "Persuasion", authorId: 1, year: 1817 }),
  );
  await step("Rename an author: the join follows, and the books stay cached", () =>
    author.query({ urlParams: { id: 2 } }).update({ name: "Mary Wollstonecraft Shelley" }),
  );
  console.log(`\n${steps} steps took ${api.requests.length} requests.`);
} finally {
  await api.close();
}
