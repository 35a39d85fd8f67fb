import { type Context, createScope, type DataOf, HeadwaterError } from "@headwater/core";
import { requireScopes, type Scope, serialize, type Source } from "@headwater/core";
import { checkOptionNames, isProvider } from "@headwater/core/addon";
import { createPageData, createRequestScope, type MaybeProvider } from "@headwater/core/binding";
import { statusHandlerFor, type StatusHandlers } from "@headwater/core/binding";
import { headers } from "next/headers.js";
import { after, connection } from "next/server.js";
import { cache, createElement, type ReactElement, type ReactNode } from "react";
import { Preloaded } from "./client";

export interface HeadwaterOptions {
  /**
   * Gives the context of a request's scope, which stays on the server. If it has a `fetch`, that
   * serves each `Fetch` that has no `fetch` option.
   */
  context?: (() => Partial<Context> | PromiseLike<Partial<Context>>) | undefined;
  /** By HTTP status, what to do about a failure: `{ 401: () => redirect("/login"), 404: notFound }`. */
  onStatus?: StatusHandlers | undefined;
}

export interface PreloadProps {
  /** They are read in parallel. A falsy one is passed over. */
  providers: readonly MaybeProvider[];
  /** Comes before the `onStatus` of `createHeadwater`. */
  onStatus?: StatusHandlers | undefined;
  children?: ReactNode;
}

/** What a server uses. Within one render, all of it shares one scope. */
export interface Headwater {
  /** A Server Component that reads providers, and hands their data to the hooks below it. */
  Preload(props: PreloadProps): Promise<ReactElement>;
  /** A provider's data, for a Server Component or `generateMetadata`. It stays out of the page. */
  read<P extends Source>(provider: P): Promise<DataOf<P>>;
  /** Calls `work` with the request's scope, as a Server Action does to write. */
  withScope<Result>(work: (scope: Scope) => Result | PromiseLike<Result>): Promise<Result>;
}

async function openScope({ context: contextOf }: HeadwaterOptions): Promise<Scope> {
  // Next can't tell that a read depends on the request, and would make it once, at build time.
  await connection();
  const context = (await contextOf?.()) as (Context & { fetch?: unknown }) | undefined;
  const scope =
    typeof context?.fetch === "function"
      ? createRequestScope(context.fetch as typeof fetch, context)
      : createScope(context && { context });
  after(() => scope.dispose());
  return scope;
}

function assertProviders(caller: string, given: unknown): asserts given is readonly Source[] {
  if (Array.isArray(given) && given.every(isProvider)) return;
  const message =
    `${caller} takes providers. A Server Component can't use those that a "use client" file ` +
    "exports, so declare them in a file without that directive";
  throw new HeadwaterError("NOT_A_PROVIDER", undefined, message);
}

/**
 * Sets Headwater up for a Next.js server. From now on, its default scope refuses reads and writes.
 *
 * @example
 * export const { Preload, read, withScope } = createHeadwater({
 *   context: async () => ({ token: (await cookies()).get("session")?.value }),
 *   onStatus: { 401: () => redirect("/login"), 404: notFound },
 * });
 */
export function createHeadwater(options: HeadwaterOptions = {}): Headwater {
  if (process.env.NODE_ENV !== "production") {
    checkOptionNames("createHeadwater", options, "context onStatus");
  }
  requireScopes();
  // React keeps this for one render. An action is outside any, so the render that follows an action
  // never finds what that action has read.
  const requestScope = cache(() => openScope(options));

  /** A handler that returns has no result to give in its place, so the failure stands. */
  async function withScope<Result>(
    work: (scope: Scope) => Result | PromiseLike<Result>,
  ): Promise<Result> {
    const scope = await requestScope();
    try {
      return await work(scope);
    } catch (error) {
      await statusHandlerFor(error, options.onStatus)?.();
      throw error;
    }
  }

  async function read<P extends Source>(provider: P): Promise<DataOf<P>> {
    assertProviders("read", [provider]);
    return withScope((scope) => scope.get(provider).read()) as Promise<DataOf<P>>;
  }

  async function Preload({ providers, onStatus, children }: PreloadProps): Promise<ReactElement> {
    const wanted: unknown = Array.isArray(providers) ? providers.filter(Boolean) : providers;
    assertProviders("Preload", wanted);
    const scope = await requestScope();
    const page = createPageData();
    const load = async (twin: Source): Promise<unknown> => {
      try {
        await twin.read();
      } catch (error) {
        const handler = statusHandlerFor(error, { ...options.onStatus, ...onStatus });
        if (!handler) throw error;
        // If the handler returns, the page goes without this data, and the browser reads it.
        return handler();
      }
      return page.add(twin);
    };
    await Promise.all(wanted.map((provider) => load(scope.get(provider))));
    const immediate = (await headers()).has("next-action");
    const text = serialize({ ...page.snapshot(), ...(immediate && { immediate }) });
    return createElement(Preloaded, { parcel: [text] }, children);
  }

  return { Preload, read, withScope };
}
