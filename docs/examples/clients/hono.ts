// #region recipe
import { origin, type ReadArguments } from "@headwater/core";
import { hc, parseResponse } from "hono/client";
import type { App } from "./hono-server";
// #endregion

export function connect(url: string) {
  // #region recipe
  const client = hc<App>(url);

  const book = origin(
    ({ query: id, signal }: ReadArguments<number>) =>
      parseResponse(client.books[":id"].$get({ param: { id: `${id}` } }, { init: { signal } })),
    { id: "book" },
  );
  // #endregion
  return book;
}
