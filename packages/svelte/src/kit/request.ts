import { defaultScope, HeadwaterError, type Scope } from "@headwater/core";
import type { PageData } from "@headwater/core/binding";
import { isOnServer } from "../is-on-server";

/** The event of a server `load`, an action or an endpoint. */
export interface ServerEvent {
  readonly locals: object;
}

/** The event of a universal `load`, which runs on the server and in the browser. */
export interface UniversalEvent {
  readonly url: URL;
  readonly data: object | null;
  untrack<Result>(work: () => Result): Result;
}

/** What the `handle` hook keeps for one request. */
export interface RequestState {
  /** Gives the request's scope, which is made on first use. */
  scope(): Scope;
  /** What universal `load` functions have preloaded. */
  readonly page: PageData;
}

/**
 * A universal `load` and a component have no `locals`, but SvelteKit gives both the request's own
 * URL object. Unlike `AsyncLocalStorage`, that is there on every runtime.
 */
const requests = /* @__PURE__ */ new WeakMap<object, RequestState>();

export function enterRequest(event: ServerEvent & { url: URL }, request: RequestState): void {
  requests.set(event.locals, request).set(event.url, request);
}

/** The request that an event, or a page, belongs to. `caller` is named if there is none. */
export function requestOf(caller: string, owner: { locals?: object; url?: object }): RequestState {
  const request = requests.get(owner?.locals ?? owner?.url ?? {});
  if (request) return request;
  const message =
    `${caller} found no request. Give it SvelteKit's own event or page, and add ` +
    "`export const handle = createHandle()` to src/hooks.server.ts";
  throw new HeadwaterError("SCOPE_REQUIRED", undefined, message);
}

/**
 * The request's scope on the server, and the default scope in the browser. What is read through it
 * stays out of the page.
 *
 * @example
 * await getScope(event).get(books).create({ title });
 */
export const getScope = (event: ServerEvent | UniversalEvent): Scope =>
  isOnServer() ? requestOf("getScope", event).scope() : defaultScope;
