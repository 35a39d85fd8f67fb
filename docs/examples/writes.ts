import { activity, derive, entity, onError } from "@headwater/core";
import { Fetch } from "@headwater/http";
import type { Book } from "./shelf";

export const books = new Fetch<Book[]>({ id: "catalogue", url: "/books", tags: "shop" });
export const book = new Fetch<Book>({ id: "catalogue-book", url: "/books/:id", tags: "shop" });
export const bookById = (id: number) => book.query({ urlParams: { id } });
export const bookEntity = entity<Book>({ key: ({ id }) => id, in: [books, book] });

// #region confirm
export const rename = (id: number, title: string) =>
  bookById(id).update<Book>(
    { title },
    {
      optimistic: (edit) => edit(bookEntity.byId(id), (old) => ({ ...old, title })),
      confirm: (edit, saved) => edit(bookEntity.byId(id), () => saved),
      queue: `book ${id}`,
    },
  );
// #endregion

// #region each
export const add = (draft: Book) =>
  books.create(draft, {
    optimistic: (edit) =>
      edit.each(books, (list, { queryString }) =>
        (queryString?.authorId ?? draft.authorId) === draft.authorId ? [...list, draft] : list,
      ),
    waitForReload: true,
  });
// #endregion

// #region remove
export const remove = (id: number) =>
  bookById(id).delete(undefined, {
    optimistic: (edit) => edit.remove(bookEntity.byId(id)),
    removes: [bookById(id)],
  });
// #endregion

// #region activity
export const headerText = derive(({ get }) => {
  const { reads, writes } = get(activity);
  return writes.length ? "Saving…" : reads ? "Loading…" : "";
});
// #endregion

// #region onError
export const showToasts = (toast: (text: string) => void) =>
  onError(({ error, provider, write }) => {
    if (write?.meta === "form") return; // The form shows this one beside its fields.
    if (write) toast(`Not saved: ${error.message}`);
    else if (provider?.state.loaded) toast("Showing older data");
  });
// #endregion
