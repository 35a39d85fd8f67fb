import { Fetch, isHttpError } from "@headwater/http";
import type { Book } from "../shelf";

export function findEmma() {
  // #region search
  const search = new Fetch<Book[]>({ id: "search", url: "/search", readVerb: "post" });
  const results = search.query({ body: { words: "emma", years: [1815, 1816] } });
  // #endregion
  return results;
}

export async function upload(file: File, bar: { value: number }) {
  const files = new Fetch({ url: "/files" });
  // #region progress
  await files.create(file, {
    onUploadProgress: ({ loaded, total }) => (bar.value = total ? loaded / total : 0),
  });
  // #endregion
}

export async function add(
  books: Fetch<Book[]>,
  title: string,
  showErrors: (fields: object) => void,
) {
  // #region error
  try {
    await books.create({ title });
  } catch (error) {
    if (!isHttpError<{ fields: Record<string, string> }>(error, 422)) throw error;
    showErrors(error.data.fields);
  }
  // #endregion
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
