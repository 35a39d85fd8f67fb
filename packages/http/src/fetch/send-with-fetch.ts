import { decode, splitUserInfo } from "../errors/credentials";
import {
  brokenJson,
  createFailure,
  type HttpResponse,
  type Redirect,
  type RequestFailure,
} from "../errors/failure";
import type { HttpRequest } from "../request/call";
import { headerText, mergeHeaders } from "../request/headers";
import { isBrowser, isElsewhere, isReactNative } from "../request/platform";
import { classOf, isStream } from "../request/request-body";
import { decodeBody, parseBody } from "../request/response-body";
import { countingUpload, download } from "./count-bytes";
import { encodeBody, mustBuffer } from "./fetch-body";
import { fetchFollowing } from "./follow-redirects";
import type { BodyForm, Reply, Send } from "./reply";
import { sendWithXhr, suitsXhr } from "./send-with-xhr";

/** Extra settings for `fetch`, such as `credentials` and `cache`. */
export interface FetchConfig extends Omit<RequestInit, "method" | "body"> {
  /** Yields the body in this form, in place of parsing it. */
  responseType?: "text" | "blob" | "arraybuffer";
}

/**
 * Sends a request, with up to `retries` extra attempts. Fails in the shape that axios does.
 * `ownFetch` is the app's replacement for the global one.
 */
export async function sendWithFetch(
  request: HttpRequest,
  config: FetchConfig,
  retries: number,
  ownFetch: Send | undefined,
): Promise<HttpResponse> {
  // Encoded once, so that a retry sends the same bytes even if the caller's object has changed.
  const payload = encodeBody(request.body, request.headers);
  if (mustBuffer(payload.body, request.url)) payload.body = await new Response(payload.body).blob();
  for (let attempt = 1; ; attempt++) {
    try {
      return await sendOnce(request, config, payload, ownFetch);
    } catch (failure) {
      const again = attempt <= retries && request.prepareRetry(failure as RequestFailure, attempt);
      if (!(await again)) throw failure;
    }
  }
}

async function sendOnce(
  request: HttpRequest,
  { responseType, ...settings }: FetchConfig,
  payload: ReturnType<typeof encodeBody>,
  ownFetch: Send | undefined,
): Promise<HttpResponse> {
  const { url, userInfo } = splitUserInfo(request.url);
  const init = initFor(request, settings, payload, userInfo);
  const config = { method: init.method, url: request.url, responseType };
  const facts: Pick<RequestFailure, "config" | "redirect"> = { config };
  const onTurn = (redirect: Redirect): void => void (facts.redirect = redirect);
  const hasBody = init.method !== "GET" && init.method !== "HEAD";
  const followsItself =
    request.isWrite && hasBody && !isBrowser() && (init.redirect ?? "follow") === "follow";
  const { onUploadProgress, onDownloadProgress } = request;
  const needsXhr = onUploadProgress ?? (isReactNative() && onDownloadProgress);
  const form = formFor(responseType);
  const plain = ownFetch ?? fetch;
  const send = onUploadProgress ? countingUpload(plain, onUploadProgress) : plain;

  let raw: Reply;
  try {
    if (needsXhr && !ownFetch && suitsXhr(init)) raw = await sendWithXhr(url, init, request, form);
    else raw = await (followsItself ? fetchFollowing(send, url, init, onTurn) : send(url, init));
  } catch (error) {
    throw networkFailure(error, facts);
  }
  // React Native follows redirects whatever it is told, and has no `redirected`.
  if (request.isWrite && (raw.redirected ?? isElsewhere(raw.url, url))) onTurn({ url: raw.url });
  const { status, statusText } = raw;
  const headers = mergeHeaders(raw.headers) as HttpResponse["headers"];
  const response: HttpResponse = { data: undefined, status, statusText, headers };
  const accepted = !request.validateStatus || (request.validateStatus(status) ?? true);
  let broken: unknown;
  try {
    ({ data: response.data, broken } = await readBody(raw, responseType, request));
  } catch (error) {
    // A refusal stands even if its body is cut short.
    if (accepted) throw networkFailure(error, { ...facts, accepted });
  }
  if (!accepted) {
    const code = status >= 400 && status < 500 ? "ERR_BAD_REQUEST" : "ERR_BAD_RESPONSE";
    throw createFailure(`Request failed with status code ${status}`, { code, response, ...facts });
  }
  if (broken) throw Object.assign(brokenJson(response, broken), facts);
  return response;
}

function initFor(
  request: HttpRequest,
  settings: RequestInit,
  payload: ReturnType<typeof encodeBody>,
  userInfo: string | undefined,
): RequestInit {
  const method = request.method.toUpperCase();
  const headers = headersFor(request, payload.type, userInfo);
  const init: RequestInit & { duplex?: "half" } = {
    ...settings,
    method,
    headers,
    signal: request.signal,
  };
  if (method !== "GET" && method !== "HEAD") init.body = payload.body;
  if (isStream(payload.body)) init.duplex = "half";
  // Only `fetch` knows the boundary of a form that we made.
  if (payload.body !== request.body && classOf(payload.body) === "FormData")
    headers.delete("content-type");
  if (request.cache) init.cache ??= request.cache;
  // To a conditional request `fetch` adds "no-cache" unless this header is set, and Express answers
  // that with the whole body. In a browser the cache mode sets the header, with no preflight.
  const isConditional = headers.has("if-none-match") || headers.has("if-modified-since");
  if (isConditional && !isBrowser() && !headers.has("cache-control")) {
    headers.set("cache-control", "max-age=0");
  }
  // React Native ignores the cache mode, and the system's cache would answer for the last user.
  if (isReactNative() && !request.isWrite && !init.cache && !headers.has("cache-control")) {
    headers.set("cache-control", "no-cache");
  }
  return init;
}

function headersFor(request: HttpRequest, type?: string, userInfo?: string): Headers {
  const headers = new Headers({ accept: "application/json, text/plain, */*" });
  if (type) headers.set("content-type", type);
  for (const [name, value] of Object.entries(request.headers)) {
    if (value != null && value !== false) headers.set(name, headerText(name, value));
  }
  if (userInfo) {
    // fetch refuses credentials in a URL; axios sends them like this.
    const pair = new TextEncoder().encode(
      decode(userInfo.includes(":") ? userInfo : `${userInfo}:`),
    );
    headers.set("authorization", `Basic ${btoa(String.fromCharCode(...pair))}`);
  }
  return headers;
}

/** Text is decoded here, except where there is no `TextDecoder`, as in React Native before 0.85. */
function formFor(responseType: FetchConfig["responseType"]): BodyForm {
  if (responseType === "blob" || responseType === "arraybuffer") return responseType;
  return globalThis.TextDecoder ? "arraybuffer" : "text";
}

async function readBody(
  raw: Reply,
  responseType: FetchConfig["responseType"],
  { onDownloadProgress, parseJson }: HttpRequest,
): Promise<ReturnType<typeof parseBody>> {
  // A browser keeps a large Blob on disk, if it is the one to make it.
  if (responseType === "blob" && raw.blob && !(onDownloadProgress && raw.body)) {
    return { data: await raw.blob() };
  }
  const type = raw.headers.get("content-type") ?? undefined;
  const bytes = (): Promise<ArrayBuffer> => download(raw, onDownloadProgress);
  if (responseType === "arraybuffer") return { data: await bytes() };
  if (responseType === "blob") return { data: new Blob([await bytes()], { type }) };
  const text =
    formFor(responseType) === "text"
      ? (await raw.text!()).replace(/^\uFEFF/, "")
      : decodeBody(new Uint8Array(await bytes()), type);
  return responseType === "text" ? { data: text } : parseBody(text, type, parseJson);
}

/** Node says only "fetch failed", and keeps the reason in `cause`. */
function networkFailure(error: unknown, facts: Partial<RequestFailure>): RequestFailure {
  const outer = (Object(error) === error ? error : new Error(String(error))) as RequestFailure;
  const cause = (outer.cause ?? outer) as RequestFailure;
  let code = typeof cause.code === "string" ? cause.code : "ERR_NETWORK";
  if (cause.message === "redirect count exceeded") code = "ERR_FR_TOO_MANY_REDIRECTS";
  return createFailure(cause.message || outer.message, { code, cause, ...facts });
}
