import { enableHotReload, ensure, HeadwaterError, type Source } from "@headwater/core";
import { checkOptionNames, isDisposed, isProvider } from "@headwater/core/addon";
import {
  createPageData,
  deliverSnapshot,
  type MaybeProvider,
  statusHandlerFor,
  type StatusHandlers,
} from "@headwater/core/binding";
import { isOnServer } from "../is-on-server";
import { elementSnapshot, parcelsIn, snapshotsIn, toLoadData } from "./carriers";
import { isInvalidating, noteLoad } from "./invalidation";
import { requestOf, type ServerEvent, type UniversalEvent } from "./request";

export interface PreloadOptions {
  /** By HTTP status, what to do when a read fails: `{ 404: () => error(404, "No such book") }`. */
  onStatus?: StatusHandlers | undefined;
}

type Named = Readonly<Record<string, MaybeProvider>>;
type OnFailure = (error: unknown) => unknown;

const isRecord = (given: unknown): given is Named =>
  !isProvider(given) && Object.prototype.toString.call(given) === "[object Object]";

function providersIn(given: unknown): Source[] {
  const providers: unknown[] = Array.isArray(given) ? given.filter(Boolean) : [given];
  if (providers.every(isProvider)) return providers;
  const message = "preload takes the event, then a provider, or a list or an object of them";
  throw new HeadwaterError("NOT_A_PROVIDER", undefined, message);
}

async function loadOnServer(
  event: ServerEvent | UniversalEvent,
  providers: Source[],
  onFailure: OnFailure,
): Promise<object> {
  const request = requestOf("preload", event);
  const scope = request.scope();
  const page = "locals" in event ? createPageData() : request.page;
  const load = async (twin: Source): Promise<unknown> => {
    try {
      await twin.read();
    } catch (error) {
      // Another `load` has ended the request, as by a redirect. SvelteKit would log this as a 500.
      return isDisposed(scope) || onFailure(error);
    }
    return page.add(twin);
  };
  await Promise.all(providers.map((provider) => load(scope.get(provider))));
  return "locals" in event ? toLoadData(page.snapshot()) : {};
}

async function loadInBrowser(
  event: UniversalEvent,
  providers: Source[],
  onFailure: OnFailure,
): Promise<object> {
  enableHotReload();
  // Untracked, or SvelteKit would run this `load` again for every change of the URL.
  const href = event.untrack(() => event.url.href);
  const checkpoint = noteLoad(href, providers);
  for (const snapshot of [elementSnapshot(), ...snapshotsIn(event.data, isInvalidating(href))]) {
    if (snapshot) deliverSnapshot(snapshot);
  }
  // All are cleaned before any is read, since a parent's clean would restart its child's read.
  const outdated = providers.map((provider) => checkpoint?.cleanOlder(provider));
  const load = async (provider: Source, at: number): Promise<unknown> =>
    outdated[at] ? provider.read() : ensure(provider);
  await Promise.all(providers.map((provider, at) => load(provider, at).catch(onFailure)));
  return {};
}

/**
 * Loads providers for a page, from a server or a universal `load`, which must return the result.
 * A falsy item of a list is passed over.
 *
 * @example
 * export const load = (event) => preload(event, [me, shelf]);
 */
export function preload(
  event: ServerEvent | UniversalEvent,
  providers: Source | readonly MaybeProvider[],
  options?: PreloadOptions,
): Promise<Record<never, never>>;
/**
 * Loads providers in a universal `load`, and hands them to the page as its `data`. In the browser
 * it answers from the cache, unless a form action or `invalidate` has come since.
 *
 * @example
 * export const load = (event) => preload(event, { book: bookById(event.params.id) });
 * // In the page: const book = useRead(() => data.book);
 */
export function preload<Providers extends Named>(
  event: UniversalEvent,
  providers: Providers,
  options?: PreloadOptions,
): Promise<Providers>;
export async function preload(
  event: ServerEvent | UniversalEvent,
  given: Source | readonly MaybeProvider[] | Named,
  options?: PreloadOptions,
): Promise<object> {
  if (process.env.NODE_ENV !== "production") checkOptionNames("preload", options, "onStatus");
  const isNamed = isRecord(given);
  const providers = providersIn(isNamed ? Object.values(given) : given);
  if (isNamed && "locals" in event) {
    const message = "a server `load` can't hand providers to the page, so give preload a list";
    throw new HeadwaterError("INVALID_OPTIONS", providers[0]?.id, message);
  }
  const onFailure: OnFailure = (error) => {
    const handler = statusHandlerFor(error, options?.onStatus);
    if (!handler) throw error;
    return handler();
  };
  const carried = await (isOnServer()
    ? loadOnServer(event, providers, onFailure)
    : loadInBrowser(event as UniversalEvent, providers, onFailure));
  // A universal `load`'s result replaces that of the server `load` beside it.
  const passedOn = Object.fromEntries(parcelsIn("data" in event ? event.data : null));
  return { ...passedOn, ...carried, ...(isNamed && given) };
}
