import type { ProviderOptions } from "@headwater/core";
import { isHttpError } from "../errors/http-error";
import type { FetchOptions } from "../fetch/fetch";
import type { HttpOptions } from "../origin/http-origin";
import { optimisticUpdater, type WriteKind } from "../origin/optimistic-patch";
import { type HttpWriteOptions, sendWrite } from "../origin/send-write";
import type { Sender } from "../origin/sender";
import { mergeHeaders } from "../request/headers";
import { warnOfParams } from "./check-params";
import type { OpenApi } from "./client";
import { Endpoint, requestSettingsOf } from "./endpoint";
import { membersOf } from "./parameters";
import { bodyFor, headersFor, type OpenApiQuery, type RequestSettings, urlFor } from "./request";

/** The options of `Fetch`, but for those that the document decides. They apply to every path. */
export interface OpenApiOptions
  extends
    Omit<ProviderOptions<unknown, OpenApiQuery>, "initialState" | "parse">,
    Omit<HttpOptions<OpenApiQuery>, "url" | "queryStringConfig" | "fullResponse" | `${string}Verb`>,
    FetchOptions,
    Pick<RequestSettings, "parameterStyle"> {}

interface WriteParams extends OpenApiQuery {
  body?: unknown;
  contentType?: string;
}

function send(
  root: Endpoint,
  method: string,
  kind: WriteKind,
  params: WriteParams,
  options: HttpWriteOptions | undefined,
): Promise<unknown> {
  const { path, body, contentType = "application/json" } = params;
  // A write's parameters are held to the same rules as a read's.
  root.getChildQueryMethod(params);
  const settings = requestSettingsOf(root);
  const target = membersOf(path).length ? root.query({ path }) : root;
  const type = body === undefined ? undefined : { "content-type": contentType };
  const own = {
    ...options,
    headers: mergeHeaders(type, headersFor(settings, params), options?.headers),
  };
  if (own.optimistic === true && target === root) {
    // The root is written to so that all its children are cleaned, but `get` gives a child.
    const updater = optimisticUpdater(kind, body, false, root);
    own.optimistic = (edit) => edit(root.query({}), updater);
  }
  return sendWrite(target as unknown as Sender, kind, body, own, {
    method,
    url: (origin) => urlFor(requestSettingsOf(origin), params, origin.id),
    body: bodyFor(settings, body, contentType),
  });
}

/**
 * Providers and writes for an API, typed by the `paths` that `openapi-typescript` generates.
 *
 * @example
 * const api = openApi<paths>({ id: "api", baseUrl: "/api" });
 * await api.get("/issues/{id}", { path: { id: 7 } }).read();
 * await api.patch("/issues/{id}", { path: { id: 7 }, body: { title: "Slow search" } });
 */
export function openApi<Paths extends object>(options: OpenApiOptions = {}): OpenApi<Paths> {
  const roots = new Map<string, Endpoint>();
  function all(url: string): Endpoint {
    if (!roots.has(url)) {
      roots.set(url, new Endpoint({ ...options, url, id: options.id && `${options.id} ${url}` }));
    }
    return roots.get(url)!;
  }
  const writer =
    (method: string, kind: WriteKind = "update") =>
    (path: string, params?: WriteParams, writeOptions?: HttpWriteOptions): Promise<unknown> => {
      // Not async: a `write` around this one knows it by its promise.
      try {
        if (process.env.NODE_ENV !== "production")
          warnOfParams(all(path), params, "body contentType");
        return send(all(path), method, kind, params ?? {}, writeOptions);
      } catch (error) {
        return Promise.reject(error);
      }
    };
  const api = {
    all,
    get(path: string, params?: OpenApiQuery): Endpoint {
      if (process.env.NODE_ENV !== "production") warnOfParams(all(path), params);
      return all(path).query(params ?? {});
    },
    post: writer("post", "create"),
    put: writer("put"),
    patch: writer("patch"),
    delete: writer("delete", "delete"),
    isError: (error: unknown, method: string, path: string, status: number): boolean =>
      isHttpError(error, status) &&
      error.method === method.toUpperCase() &&
      `${error.providerId}(`.startsWith(`${all(path).id}(`),
  };
  return api as unknown as OpenApi<Paths>;
}
