import type { NuxtEvent } from "./nuxt-app";

/** These describe the page's own request. Nitro passes them on unless they are given as empty. */
const NOT_PASSED_ON = [
  "content-length",
  "content-type",
  "if-match",
  "if-modified-since",
  "if-none-match",
  "if-range",
  "if-unmodified-since",
  "range",
];

/**
 * What `useRequestFetch` is built on, which answers with a `Response`. As in `useFetch`, only the
 * app's own routes get the visitor's headers: Nitro would send the cookies to any host.
 */
export const requestFetch =
  (event: NuxtEvent) =>
  (url: string, init?: RequestInit): Promise<Response> => {
    if (!/^\/(?!\/)/.test(url)) return fetch(url, init);
    // Nitro spreads the headers, which would lose those of a `Headers` object.
    const headers = Object.fromEntries(NOT_PASSED_ON.map((name) => [name, ""]));
    new Headers(init?.headers).forEach((value, name) => (headers[name] = value));
    return event.fetch(url, { ...init, headers });
  };
