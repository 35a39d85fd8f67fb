import { HeadwaterError } from "@headwater/core";
import { cancelRuns, inScope, throwIfAborted } from "@headwater/core/addon";
import { Fetch, type FetchOptions, type HttpOptions, type QueryString } from "@headwater/http";
import type { Id } from "../model/fields";
import type { AdapterCall } from "./adapter";

/** The options of `Fetch` that HTTP adapters pass on to it. */
export type HttpAdapterOptions = FetchOptions &
  Omit<HttpOptions, "url" | "etag" | "expirationTime" | "cleans" | "cleanSameUrl" | "fullResponse">;

/** A collection's path, such as `"admin/items"`, and what to add to it. */
export interface Target {
  path: string;
  id?: Id;
  queryString?: QueryString;
}

/** Sends an adapter's requests through `Fetch`, for its headers, auth, retries and errors. */
export class HttpClient {
  readonly #root: Fetch;
  #requests = 0;

  constructor(options: HttpAdapterOptions) {
    // The resource is the cache. With no id these stay out of snapshots, and they go when done.
    const own = { url: "/:segments+", gcTime: 0, share: false, cleanSameUrl: false };
    const forDevtools = { "~label": "resource requests" };
    this.#root = new Fetch({ ...options, ...own, ...forDevtools });
  }

  /** A child for this request alone, so that nothing is cached and cancelling it stops no other. */
  #child({ path, id, queryString }: Target, { scope }: AdapterCall): Fetch {
    const segments = [...path.split("/").filter(Boolean), ...(id === undefined ? [] : [id])];
    const query = { urlParams: { segments, request: ++this.#requests }, queryString };
    return inScope(scope, this.#root).query(query);
  }

  async read(target: Target, call: AdapterCall): Promise<unknown> {
    const { signal } = call;
    throwIfAborted(signal);
    const child = this.#child(target, call);
    const cancel = (): void => cancelRuns(child);
    signal.addEventListener("abort", cancel);
    try {
      return await child.read();
    } finally {
      signal.removeEventListener("abort", cancel);
    }
  }

  /** As `read`, but gives `null` for a 404 or 410. */
  readOrNull(target: Target, call: AdapterCall): Promise<unknown> {
    return this.read(target, call).catch((error: { status?: number } | undefined) => {
      if (error?.status === 404 || error?.status === 410) return null;
      throw error;
    });
  }

  write(
    kind: "create" | "update" | "delete",
    target: Target,
    body: unknown,
    call: AdapterCall,
  ): Promise<unknown> {
    return this.#child(target, call)[kind](body, { signal: call.signal, headers: call.headers });
  }
}

/** A response's list of records. Throws `INVALID_RESPONSE` for anything else, such as a web page. */
export function listIn(body: unknown, { name }: AdapterCall): object[] {
  if (Array.isArray(body) && body.every((each) => each && typeof each === "object")) return body;
  const cure = "Check the URL, and if the server wraps its lists, set fromList or pluralName";
  throw new HeadwaterError(
    "INVALID_RESPONSE",
    name,
    `the response is not a list of records. ${cure}`,
  );
}
