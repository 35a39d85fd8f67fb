import { Provider, Selector } from "@headwater/core";
import { withDataLoadedError } from "@headwater/react";
import type { ReactNode } from "react";
import { author, type Book, books, getJson } from "../shelf";

declare const View: (props: { author?: { name: string } }) => ReactNode;

// #region subclass
class Books extends Provider<Book[]> {
  override readMethod() {
    return getJson<Book[]>("/books");
  }
}

export const catalogue = new Books({ id: "catalogue" });
// #endregion

// #region selector
export const titled = new Selector(books, (query: { word: string }, list) =>
  list.filter((book) => book.title.includes(query.word)),
);
// #endregion

export function showWrapped() {
  // #region wrapped
  const Author = withDataLoadedError(
    ({ id }: { id: number }) => author.query({ id }),
    ["author"],
  )(View);
  // #endregion
}
