import { Fetch } from "@headwater/http";
import { SERVER_DATA } from "./api";

export interface Conditions {
  latency: number;
  failureRate: number;
  failure: "refused" | "unavailable" | "unanswered";
  reachable: boolean;
}

/** How the mock server behaves. A real app has nothing like it. */
export const conditions = new Fetch<Conditions>({
  id: "conditions",
  url: "/conditions",
  retries: 0,
  staleTime: 0,
});

export const changeConditions = (changes: Partial<Conditions>) =>
  conditions.update(changes, { optimistic: true, queue: "conditions" });

const sessions = new Fetch({ id: "sessions", url: "/sessions", retries: 0 });

/** The app learns of it from its next request, which this brings about. */
export const expireLogins = () => sessions.delete(undefined, { cleans: [SERVER_DATA] });
