// #region share
import { createScope } from "@headwater/core";
import { Fetch } from "@headwater/http";
import { shareCache } from "@headwater/redis";
import { createClient } from "redis";
// #endregion

declare module "@headwater/core" {
  interface Context {
    language?: string;
  }
}

export async function showShare() {
  // #region share
  const books = new Fetch({ id: "books", url: "https://api.example.com/books", tags: "public" });

  const client = createClient({ url: process.env.REDIS_URL });
  client.connect().catch(() => {}); // not awaited, so that the server starts while Redis is down
  const shared = await shareCache({ client, tags: ["public"], ttl: 60_000, prefix: "shop" });

  const scope = createScope(); // one for each request
  await scope.get(books).read(); // from Redis, if any server has fetched it
  // #endregion

  // #region clean
  books.cleanCache(); // in every scope, on every server
  await shared.flush(); // Redis no longer serves the old books.
  // #endregion

  // #region vary
  await shareCache({ client, tags: ["public"], vary: ({ language }) => language ?? "en" });
  // #endregion
}
