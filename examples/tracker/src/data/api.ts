import { authHeaders, logOut } from "./session";

/** The tag of the origins that hold the server's data. They are saved for offline use. */
export const SERVER_DATA = "server-data";

/** What every request to the API has in common. */
export const api = {
  baseUrl: "/api",
  headers: authHeaders,
  retries: 1,
  // A connection can go silent, and the list would then load for ever.
  timeout: 30_000,
  async authErrorHandler(): Promise<never> {
    await logOut();
    throw new Error("Your session has ended.");
  },
};
