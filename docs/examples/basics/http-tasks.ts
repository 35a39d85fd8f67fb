import { Fetch } from "@headwater/http";
import type { Book } from "../shelf";

export function findEmma() {
  // #region search
  const search = new Fetch<Book[]>({ id: "search", url: "/search", readVerb: "post" });
  const results = search.query({ body: { words: "emma", years: [1815, 1816] } });
  // #endregion
  return results;
}

// #region parse
export const loans = new Fetch<{ dueAt: Date }[]>({
  url: "/loans",
  parseJson: (text) =>
    JSON.parse(text, (key, value) => (key === "dueAt" ? new Date(value) : value)),
});
// #endregion

// #region fetch
declare module "@headwater/core" {
  interface Context {
    fetch?: typeof fetch;
  }
}

export const authors = new Fetch({
  url: "/authors",
  fetch: (url, init, { context }) => (context.fetch ?? fetch)(url, init),
});
// #endregion
