import { Axios } from "@headwater/axios";
import { providers } from "@headwater/core";
import { Fetch, isHttpError } from "@headwater/http";
import type { Book } from "../shelf";

declare const sign: <Request>(request: Request) => Request;
declare const books: Fetch<Book[]>;
declare const session: { token: string };

export function showTypedQuery() {
  // #region typed-query
  new Fetch<Book, { urlParams: { id: number }; queryString?: { full?: boolean } }>({
    url: "/books/:id",
  });
  // #endregion
}

export async function showWrite() {
  const book = new Fetch<Book>({ url: "/books/:id" });
  // #region write
  const saved = await book
    .query({ urlParams: { id: 2 } })
    .update<Book>({ title: "Emma" }, { optimistic: true, cleans: [books] });
  // #endregion
}

export function showHeaders() {
  // #region headers
  new Fetch({ url: "/loans", headers: () => ({ authorization: `Bearer ${session.token}` }) });
  // #endregion
}

export async function showErrors() {
  // #region errors
  try {
    await books.create({ title: "" });
  } catch (error) {
    if (!isHttpError<{ reason: string }>(error, [409, 422])) throw error;
    console.log(error.status, error.data.reason);
  }
  // #endregion
}

export function showRetries() {
  // #region retries
  new Fetch({
    url: "/reports",
    retries: 5,
    retryIf: (error) => !isHttpError(error, 501),
    timeout: 20_000, // for all the attempts together
  });
  // #endregion
}

export function showHttpCache() {
  // #region http-cache
  new Fetch({ url: "/countries.json", fetchConfig: { cache: "default" } });
  new Axios({ url: "/countries.json", axiosConfig: { fetchOptions: { cache: "default" } } });
  // #endregion
}

export function showInterceptor() {
  // #region interceptor
  providers.getByTag("axios").onNewProvider((provider) => {
    if (provider instanceof Axios) provider.client.interceptors.request.use(sign);
  });
  // #endregion
}
