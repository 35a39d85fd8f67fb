import { Axios } from "@headwater/axios";
import type { Context, Source } from "@headwater/core";
import { Fetch, isHttpError, type QueryString } from "@headwater/http";
import type { AxiosError, AxiosResponse } from "axios";
import { z } from "zod";

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(proof: Same<Actual, Expected>): void;
};

interface Book {
  id: number;
  title: string;
}
interface BookParams {
  id: number;
}

const books = new Axios<Book[]>({
  id: "books",
  url: "/books",
  axiosConfig: { withCredentials: true },
});
typeOf(books.read()).is<Promise<Book[]>>(true);
typeOf(books.query({ queryString: { q: "a", page: [1, 2] } }).read()).is<Promise<Book[]>>(true);
typeOf(books.create<Book>({ title: "Emma" })).is<Promise<Book>>(true);
typeOf(new Fetch({ url: "/" }).read()).is<Promise<unknown>>(true);
books satisfies Source<Book[]>;
// @ts-expect-error a misspelt option
new Axios({ ulr: "/books" });
// @ts-expect-error the other transport's settings
new Fetch({ axiosConfig: {} });
// @ts-expect-error a misspelt query key
books.query({ urlParam: { id: 1 } });
// @ts-expect-error an object can't go in a path
books.query({ urlParams: { id: {} } });
// @ts-expect-error nor in a query string
books.query({ queryString: { where: { id: 1 } } });
// @ts-expect-error it has no fields to send
books.query({ queryString: new URLSearchParams() });

// An interface will do for either part.
declare const params: BookParams;
typeOf(books.query({ urlParams: params, queryString: params })).is<typeof books>(true);
typeOf(books.query<Book>({ queryString: params }).read()).is<Promise<Book>>(true);
books.addQuery("like", (queryString: Book) => ({ queryString }));
books
  .withQuery("like", (queryString: Book) => ({ queryString }))
  .queries.like({ id: 1, title: "" });
books.queryValue.queryString?.page satisfies QueryString[string];

const book = new Fetch<Book, { urlParams: BookParams; queryString?: { full?: boolean } }>({
  url: "/books/:id",
  headers: ({ query }) => ({ "x-id": query.urlParams.id }),
  cleans: [books, "lists"],
});
book.query({ urlParams: { id: 1 } }).query({ queryString: { full: true } });
// @ts-expect-error the id is a number
book.query({ urlParams: { id: "1" } });
// @ts-expect-error no such parameter
book.query({ queryString: { ful: true } });

// `parse` gives the data its type.
const schema = z.object({ id: z.number(), year: z.coerce.date() });
typeOf(new Axios({ parse: schema }).read()).is<Promise<{ id: number; year: Date }>>(true);
typeOf(new Fetch({ parse: async (raw) => String(raw) }).read()).is<Promise<string>>(true);
typeOf(new Axios({ parse: (raw: { items: Book[] }) => raw.items }).read()).is<Promise<Book[]>>(
  true,
);
// @ts-expect-error the schema gives something else
new Axios<Book[]>({ parse: schema });

// A retyped child can still write.
const one = books.query<Book>({ urlParams: { id: 1 } });
typeOf(one.read()).is<Promise<Book>>(true);
one.update({ title: "Emma" }, { optimistic: true, headers: { "If-Match": "1" }, queue: "book" });
const named = books.withQuery("byId", (id: number) => ({ urlParams: { id } }), { parse: schema });
typeOf(named.queries.byId(1).read()).is<Promise<{ id: number; year: Date }>>(true);
named.queries.byId(1).delete(undefined, {
  optimistic: (edit) => edit(books, (list) => list.filter(({ id }) => id !== 1)),
});

// Hooks may annotate what they know.
new Axios<Book[]>({
  fullResponse: true,
  validateResponse: (response: AxiosResponse<Book[]>) => response.data,
  errorHandler: (error: AxiosError) => Promise.reject(error.toJSON()),
  authErrorHandler: (provider, retry) => (provider.addHeaders({ a: "1" }), retry()),
});

class Versioned extends Axios<Book[], { queryString?: { v: number } }, { version: number }> {
  override get baseTags() {
    return ["versioned", `v${this.options.version}`];
  }
}
new Versioned({ url: "/books", version: 2 });

// A read may have a body, which the query's type can describe.
books.query({ body: { anything: [1] } });
const search = new Fetch<Book[], { body: { words: string } }>({ url: "/search", readVerb: "post" });
search.query({ body: { words: "emma" } });
// @ts-expect-error the words are text
search.query({ body: { words: 1 } });

new Fetch({ fetch });
new Fetch({ fetch: (url, init, { context }) => fetch(url, (context satisfies Context, init)) });
// @ts-expect-error it must give a Response
new Fetch({ fetch: async () => ({ id: 1 }) });
// @ts-expect-error axios has adapters instead
new Axios({ fetch });
new Axios({ parseJson: (text) => JSON.parse(text.trim()) });
new Axios({ retryIf: (error, attempt) => error.status !== 501 && attempt < 2 });

books.create(new FormData(), {
  onUploadProgress: (progress) =>
    typeOf(progress).is<{ loaded: number; total: number | undefined }>(true),
  onDownloadProgress: ({ loaded }) => loaded.toFixed(),
});

declare const thrown: unknown;
if (isHttpError<{ field: string }>(thrown, 422)) {
  typeOf(thrown.data).is<{ field: string }>(true);
  thrown.status.toFixed();
}
if (isHttpError<{ field: string }>(thrown)) {
  typeOf(thrown.data).is<{ field: string } | undefined>(true);
}
if (isHttpError(thrown, [404, 410])) typeOf(thrown.data).is<unknown>(true);
// An error with another status is still an HttpError.
new Fetch({ retryIf: (error) => !isHttpError(error, 501) && error.code !== "TIMEOUT" });
