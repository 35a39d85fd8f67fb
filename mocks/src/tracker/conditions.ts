/** How the tracker's API behaves. The example's control panel sets these. */
export interface Conditions {
  /** Milliseconds before each answer and each event. */
  latency: number;
  /** The share of writes that fail, from 0 to 1. */
  failureRate: number;
  /** How they fail: with 409, with 503, or applied but with the connection cut before the answer. */
  failure: "refused" | "unavailable" | "unanswered";
  /** With `false`, every connection to the API is cut. */
  reachable: boolean;
}

export const CALM: Conditions = { latency: 0, failureRate: 0, failure: "refused", reachable: true };

const upTo = (most: number) => (value: unknown) =>
  typeof value === "number" && value >= 0 && value <= most;

const CHECKS = new Map<string, (value: unknown) => boolean>([
  ["latency", upTo(60_000)],
  ["failureRate", upTo(1)],
  ["failure", (value) => ["refused", "unavailable", "unanswered"].includes(value as string)],
  ["reachable", (value) => typeof value === "boolean"],
]);

/** What is wrong with these changes to the conditions, if anything. */
export function faultIn(changes: unknown): string | undefined {
  if (typeof changes !== "object" || !changes) return "The body must be an object of conditions.";
  const wrong = Object.entries(changes).find(([name, value]) => !CHECKS.get(name)?.(value));
  return wrong && `${wrong[0]} can't be ${JSON.stringify(wrong[1])}.`;
}
