import { isHttpError } from "@headwater/http";
import { openApi } from "@headwater/http/openapi";
import type { paths } from "./api-types";
import type { Problem } from "./model";
import { authHeaders, expireSession, session } from "./session";

/** The tag of the origins that hold the server's data. They are saved for offline use. */
export const SERVER_DATA = "server-data";

export const api = openApi<paths>({
  id: "api",
  baseUrl: "/api",
  tags: SERVER_DATA,
  headers: authHeaders,
  staleTime: 60_000,
  retries: 1,
  // A connection can go silent, and the list would then load for ever.
  timeout: 30_000,
  async authErrorHandler(): Promise<never> {
    await expireSession();
    throw new Error("Your session has ended.");
  },
});

/** The API's own explanation of a failure, if it gave one. */
export const reasonFor = (error: Error): string =>
  (isHttpError<Problem | undefined>(error) && error.data?.message) || error.message;

export async function logIn(name: string): Promise<void> {
  await session.update(await api.post("/login", { body: { name } }));
}
