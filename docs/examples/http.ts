import { createScope } from "@headwater/core";
import { Fetch, type HttpOptions } from "@headwater/http";

interface Session {
  token: string;
  refreshToken: string;
}

interface Book {
  id: number;
  title: string;
}

/** An API behind a bearer token that expires. An app would declare these at module level. */
export function declareApi(baseUrl: string) {
  const refresh = new Fetch({ baseUrl, url: "/refresh" });

  // Sharing the very same `refreshAuth` function is what makes providers share a refresh.
  const api: HttpOptions = {
    baseUrl,
    timeout: 30_000,
    headers: ({ context }) => ({ Authorization: `Bearer ${(context as Session).token}` }),
    async refreshAuth({ context }) {
      const { refreshToken } = context as Session;
      Object.assign(context, await refresh.create<Session>({ refreshToken }));
    },
  };

  const books = new Fetch<Book[]>({ ...api, id: "books", url: "/books", etag: true });
  const book = new Fetch<Book>({ ...api, id: "book", url: "/books/:id", cleans: [books] });
  return { books, book: book.withQuery("byId", (id: number) => ({ urlParams: { id } })) };
}

/** Renames a book for one user, and returns that user's titles afterwards. */
export async function rename(
  { books, book }: ReturnType<typeof declareApi>,
  session: Session,
  id: number,
  title: string,
): Promise<string[]> {
  const scope = createScope({ context: session });
  try {
    await scope.get(book).queries.byId(id).update({ title });
    return (await scope.get(books).read()).map((each) => each.title);
  } finally {
    scope.dispose();
  }
}
