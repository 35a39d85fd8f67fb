import { batch, derive } from "@headwater/core";
import { Fetch } from "@headwater/http";
import { api, SERVER_DATA } from "./api";
import type { Team, User } from "./model";

const usersByIds = new Fetch<(User | null)[]>({ ...api, url: "/users", cache: false });

/** One child for each person. Those asked for together share a request. */
export const user = batch(
  async (queries: { id: number }[]) => {
    const ids = queries.map(({ id }) => id);
    const found = await usersByIds.query({ queryString: { ids: ids.join() } }).read();
    return found.map((each, at) => each ?? new Error(`There is no user ${ids[at]}.`));
  },
  { id: "user", tags: SERVER_DATA, maxSize: 100 },
);

const teams = new Fetch<Team[]>({ ...api, id: "teams", url: "/teams", tags: SERVER_DATA });

/** A team, with the people who can be given its issues. */
export const team = derive<Team, { id: number }>(
  ({ get, query }) => get(teams).find(({ id }) => id === query.id)!,
  { id: "team" },
);
