import { Axios } from "@headwater/axios";
import { providers } from "@headwater/core";
import { Fetch } from "@headwater/http";
import type { Book } from "../shelf";

declare const sign: <Request>(request: Request) => Request;

export function showTypedQuery() {
  // #region typed-query
  new Fetch<Book, { urlParams: { id: number }; queryString?: { full?: boolean } }>({
    url: "/books/:id",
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
