import { applyMiddleware, compose, type Middleware as ReduxMiddleware } from "redux";
import { assertFunction } from "../values/refusal";

/** What middleware is given: Redux's `getState` and `dispatch`, and the store's id. */
export interface MiddlewareApi<State = unknown> {
  readonly id: string;
  getState(): State;
  dispatch(action: unknown): unknown;
}

/** Redux's middleware signature. */
export type Middleware<State = unknown> = (api: MiddlewareApi<State>) => (next: Send) => Send;

/** Middleware typed by us or by Redux, whatever state and `dispatch` that one expects. */
export type AnyMiddleware<State> = Middleware<State> | ForeignMiddleware;

// Not a plain signature, so that a function written in place takes its types from `Middleware`.
type ForeignMiddleware = { readonly length: number; bind: unknown };

type Send = (action: unknown) => unknown;

/** One `addMiddleware` call. */
interface Added {
  readonly middleware: Middleware;
}

/** Shared by every loaded copy of this package. `list` is replaced, never changed. */
const everywhere = (): { list: readonly Added[] } =>
  ((globalThis as Record<symbol, { list: Added[] } | undefined>)[
    Symbol.for("headwater.middleware")
  ] ??= { list: [] });

/** Runs `middleware` in all stores, now and to come, ahead of their own. Returns its remover. */
export function addMiddleware(middleware: AnyMiddleware<unknown>): () => void {
  assertFunction(middleware, "middleware", undefined);
  const added = { middleware: middleware as Middleware };
  const shared = everywhere();
  shared.list = [...shared.list, added];
  return () => void (shared.list = shared.list.filter((other) => other !== added));
}

/** Runs whatever `addMiddleware` holds at the time. Each one is set up only once per store. */
const sharedMiddleware: Middleware = (api) => (next) => {
  const shared = everywhere();
  const links = new WeakMap<Added, { send: Send; next: Send }>();
  let list: readonly Added[] | undefined;
  let send = next;

  function linkTo(added: Added, following: Send): Send {
    let link = links.get(added);
    if (!link) {
      link = { send: added.middleware(api)((action) => link!.next(action)), next: following };
      links.set(added, link);
    }
    link.next = following;
    return link.send;
  }

  return (action) => {
    if (list !== shared.list) {
      const wrappers = shared.list.map((added) => linkTo.bind(null, added));
      send = compose<Send>(...wrappers)(next);
      list = shared.list;
    }
    return send(action);
  };
};

/** A `dispatch` that passes actions through all middleware, and then to `dispatch`. */
export function withMiddleware(api: MiddlewareApi, own: readonly unknown[]): Send {
  const named = [sharedMiddleware, ...(own as Middleware[])].map(
    (each): ReduxMiddleware =>
      (given) =>
        each({ ...given, id: api.id }),
  );
  return applyMiddleware(...named)((() => api) as never)(undefined as never).dispatch as Send;
}
