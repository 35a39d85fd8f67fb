import {
  activity,
  type Edit,
  entity,
  onError,
  origin,
  write,
  type WriteOptions,
  type WriteRecord,
} from "@headwater/core";

interface Book {
  id: number;
  title: string;
}

declare const save: () => Promise<Book>;
const books = origin<Book[], { shelf?: string }>(() => []);
const bookEntity = entity<Book>({ key: (book) => book.id, in: [books] });

// The action types the answer, and the provider types the data and the query.
export const saved: Promise<Book> = write(save, {
  optimistic(edit) {
    edit.each(books, (list, query) => (query.shelf?.length ? list.slice(1) : list));
    edit.remove(bookEntity.byId(7));
    // @ts-expect-error An updater must give the provider's data.
    edit.each(books, () => "none");
    // @ts-expect-error The query has no such key.
    edit.each(books, (list, query) => (query.colour ? [] : list));
    // @ts-expect-error Only an entity's record can be removed.
    edit.remove(books);
  },
  confirm(edit, answer) {
    edit(books, (list) => [...list, answer]);
    // @ts-expect-error The answer is one book.
    edit(books, () => answer);
  },
  removes: [books.query({ shelf: "old" })],
  waitForReload: true,
  meta: { toast: false },
});

// @ts-expect-error The action doesn't give this answer.
void write(save, { confirm: (_edit, _answer: string) => {} });
// @ts-expect-error A tag can't be removed.
void write(save, { removes: ["books"] });

// What an app made for the earlier types still fits.
export const edit: Edit = () => {};
export const record: WriteRecord = { status: "pending", name: undefined, edited: [] };
const options: WriteOptions = { optimistic: (_edit: Edit) => {} };
void write(save, options);

export const reads: number | undefined = activity.query({ tags: ["a"] }).state.data?.reads;
export const inputs: unknown[] | undefined = activity.state.data?.writes.map(({ input }) => input);
// @ts-expect-error It is narrowed only by tags and name.
activity.query({ id: 1 });

export const stop: () => void = onError(({ error, provider, write }) => {
  void [error.message, provider?.id, write?.meta];
  // @ts-expect-error A failed fetch has no write.
  void write.name;
});

// A literal in an updater's result keeps its type.
type Job = { id: number; status: "open" | "done" };
const jobs = origin<Job[]>(() => []);
const job = entity<Job>({ key: ({ id }) => id, in: [jobs] });
void write(save, {
  optimistic(edit) {
    edit(job.byId(1), (old) => ({ ...old, status: "done" }));
    edit(jobs, (list) => [...list, { id: -1, status: "open" }]);
    edit.each(jobs, (list) => [...list, { id: -1, status: "open" }]);
    // @ts-expect-error A job has no such status.
    edit(job.byId(1), (old) => ({ ...old, status: "lost" }));
  },
});
