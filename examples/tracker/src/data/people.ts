import { batch } from "@headwater/core";
import { api, SERVER_DATA } from "./api";

export const teams = api.get("/teams");

// The batch keeps each person, so the answers that brought them needn't be kept too.
api.all("/users").config({ cache: false });

/** One child for each person. Those asked for together share a request. */
export const user = batch(
  async (queries: { id: number }[]) => {
    const ids = queries.map(({ id }) => id);
    const found = await api.get("/users", { query: { ids } }).read();
    return found.map((each, at) => each ?? new Error(`There is no user ${ids[at]}.`));
  },
  { id: "user", tags: SERVER_DATA, maxSize: 100 },
);
