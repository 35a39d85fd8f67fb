import type { Context } from "../engine/plugin";
import { createScope, type Scope } from "../scope/scope";

/**
 * A scope for one request to a framework's server. The framework's `fetch` becomes `context.fetch`,
 * unless the app's context has one, and serves each `Fetch` that has no `fetch` option.
 */
export function createRequestScope(
  fetch: (url: string, init: RequestInit) => Promise<Response>,
  given?: object,
): Scope {
  const context = { fetch, ...given };
  // `Fetch` looks under a name of ours, since `context.fetch` may mean anything in other scopes.
  Object.defineProperty(context, "~fetch", { value: context.fetch });
  return createScope({ context: context as Context });
}
