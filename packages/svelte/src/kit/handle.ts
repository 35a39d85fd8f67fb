import { type Context, enableHotReload, requireScopes, type Scope } from "@headwater/core";
import { checkOptionNames } from "@headwater/core/addon";
import { createPageData, createRequestScope } from "@headwater/core/binding";
import type { Handle, RequestEvent } from "@sveltejs/kit";
import { withElement } from "./carriers";
import { announceAction } from "./invalidation";
import { enterRequest } from "./request";

export interface HandleOptions {
  /** Gives the context of a request's scope, when that is first used. It stays on the server. */
  context?: ((event: RequestEvent) => Partial<Context>) | undefined;
}

/** Calls `end` once the response has been made, which for a stream is when that ends. */
function whenSent(response: Response, end: () => void): Response {
  if (!response.body || response.headers.has("content-length")) {
    end();
    return response;
  }
  const { readable, writable } = new TransformStream();
  response.body.pipeTo(writable).then(end, end);
  return new Response(readable, response);
}

/**
 * A `handle` hook that gives each request a scope, and puts what universal `load` functions have
 * preloaded in the page. From now on the server's default scope refuses reads and writes.
 *
 * @example
 * export const handle = createHandle();
 */
export function createHandle(options?: HandleOptions): Handle {
  if (process.env.NODE_ENV !== "production") checkOptionNames("createHandle", options, "context");
  requireScopes();
  enableHotReload();

  return async ({ event, resolve }) => {
    const page = createPageData();
    let scope: Scope | undefined;
    const end = (): void => scope?.dispose();
    enterRequest(event, {
      page,
      scope: () =>
        (scope ??= createRequestScope(
          (url, init) => event.fetch(url, init),
          options?.context?.(event),
        )),
    });
    announceAction(event);
    try {
      const response = await resolve(event, {
        transformPageChunk: ({ html, done }) => (done ? withElement(html, page.snapshot()) : html),
      });
      return whenSent(response, end);
    } catch (error) {
      end();
      throw error;
    }
  };
}
