// #region readme
import { Fetch } from "@headwater/http";
import { shareCache } from "@headwater/redis";
import { createClient } from "redis";
// #endregion

// #region readme
const books = new Fetch({ id: "books", url: "https://api.example.com/books", tags: "public" });

const client = await createClient({ url: process.env.REDIS_URL }).connect();
const shared = await shareCache({ client, tags: ["public"], ttl: 60_000, prefix: "shop" });
// #endregion
