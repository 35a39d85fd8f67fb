import { Fetch } from "@headwater/http";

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
});

export const changeConditions = (changes: Partial<Conditions>) =>
  conditions.update(changes, { optimistic: true, queue: "conditions" });
