export interface Book {
  id: number;
  title: string;
}

/** Where the API is. An app would know; the test sets it. */
export const server = { url: "" };

async function request<Data>(path: string, init: RequestInit): Promise<Data> {
  const headers = { "Content-Type": "application/json" };
  const response = await fetch(server.url + path, { ...init, headers });
  if (!response.ok) throw new Error(response.statusText);
  return response.json() as Promise<Data>;
}

/** The client that an app already has. */
export const api = {
  books: (signal?: AbortSignal) => request<Book[]>("/books", { signal }),
  book: (id: number, signal?: AbortSignal) => request<Book>(`/books/${id}`, { signal }),
  rename: ({ id, title }: Book) =>
    request<Book>(`/books/${id}`, { method: "PATCH", body: JSON.stringify({ title }) }),
};

export const renamed = (list: Book[], { id, title }: Book) =>
  list.map((book) => (book.id === id ? { ...book, title } : book));
