import { engine } from "../engine/shared";

/**
 * From now on, a read or write in the default scope fails with `SCOPE_REQUIRED`, so that a server
 * can't leak one user's data to the next. A module of providers may then be evaluated more than
 * once, as Next.js does, and keep its ids. Returns a function that lifts the rule, for tests.
 */
export function requireScopes(): () => void {
  engine.defaultScope.refusal = "SCOPE_REQUIRED";
  return () => void (engine.defaultScope.refusal = undefined);
}
