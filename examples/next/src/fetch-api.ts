import { headers } from "next/headers";

/** Sends a request for `/api/…` on to the API, with the visitor's cookies. */
export const fetchApi: typeof fetch = async (path, init) => {
  const sent = new Headers(init?.headers);
  sent.set("cookie", (await headers()).get("cookie") ?? "");
  return fetch(`${process.env.API_URL}${path}`, { ...init, headers: sent });
};
